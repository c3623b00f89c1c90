package org.vespec.lang.internal.diagnostic;

/**
 * An error or a warning about a spec.
 *
 * @param length how many characters to underline
 * @param hint what to do about it, or empty
 */
public record Diagnostic(boolean isError, Position position, int length, String message, String hint) {
    private static final int CONTEXT = 100;

    public static Diagnostic error(Position position, int length, String message) {
        return new Diagnostic(true, position, length, message, "");
    }

    public static Diagnostic warning(Position position, int length, String message) {
        return new Diagnostic(false, position, length, message, "");
    }

    public Diagnostic withHint(String advice) {
        return new Diagnostic(isError, position, length, message, advice);
    }

    /** The message, with the round of the loop that it is about. */
    public String fullMessage() {
        Round round = position.round();
        return round == null ? message : message + " (" + round.description() + ")";
    }

    /** The message, the source line with a caret, and the hint; no line end after the last line. */
    public String render() {
        String line = position.file().lineText(position.line());
        int at = position.offset() - position.file().startOf(position.line());
        int from = Math.max(0, at - CONTEXT);
        String shown = line.substring(from, Math.min(line.length(), at + CONTEXT));
        int underlined = Math.max(1, Math.min(length, from + shown.length() - at));
        return position + (isError ? ": error: " : ": warning: ") + fullMessage()
                + "\n    " + shown.replaceAll("[\\p{Cc}&&[^\t]]", "?")
                + "\n    " + line.substring(from, at).replaceAll("[^\t]", " ") + "^" + "~".repeat(underlined - 1)
                + (hint.isEmpty() ? "" : "\n    hint: " + hint);
    }
}
