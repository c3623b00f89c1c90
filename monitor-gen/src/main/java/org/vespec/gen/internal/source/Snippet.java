package org.vespec.gen.internal.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.vespec.gen.internal.lower.JavaText;
import org.vespec.lang.internal.diagnostic.Position;
import org.vespec.lang.internal.model.JavaCode;
import org.vespec.lang.internal.model.JavaForm;
import org.vespec.lang.internal.model.Symbol;

/**
 * A piece of the user's Java, rewritten token by token for the generated class: names become those of the fields,
 * {@code System.out} goes where {@code print} goes, and reading the packet takes no copy of it. Line breaks are kept.
 */
final class Snippet {
    /** What became of one token. */
    record Piece(String text, Position position, int length) {}

    private final JavaCode code;
    private final String[] texts;
    private final List<String> prologue = new ArrayList<>();
    private boolean printsToStream;

    /** {@code calls} gives the method to call in place of a built-in function. */
    Snippet(JavaCode code, boolean isExpression, JavaNames names, Map<String, String> calls) {
        this.code = code;
        this.texts = code.tokens().stream()
                .map(token -> token.symbol() != null
                        ? names.of(token.symbol())
                        : calls.getOrDefault(token.text(), token.text()))
                .toArray(String[]::new);
        for (Symbol symbol : code.symbols()) {
            if (symbol.kind() == Symbol.Kind.PACKET_BYTES && !readInPlace(symbol)) {
                prologue.add("byte[] " + names.of(symbol) + " = packetBytes()");
            } else if (symbol.kind() == Symbol.Kind.PACKET_LENGTH
                    && isExpression
                    && uses(symbol).stream().noneMatch(use -> JavaText.isWritten(code, use, use))) {
                uses(symbol).forEach(use -> texts[use] = "packetLength()");
            } else if (symbol.kind() == Symbol.Kind.PACKET_LENGTH) {
                prologue.add("int " + names.of(symbol) + " = packetLength()");
            }
        }
        redirectSystemOut();
        usePlainFormat();
    }

    /** Declarations that must come first. */
    List<String> prologue() {
        return prologue;
    }

    boolean printsToStream() {
        return printsToStream;
    }

    /** Without the white space and comments at either end. */
    List<Piece> pieces() {
        int first = JavaText.neighbour(code, -1, 1);
        int last = JavaText.neighbour(code, texts.length, -1);
        List<Piece> pieces = new ArrayList<>();
        Position position = code.start();
        for (int i = 0; i <= last; i++) {
            int length = JavaText.textAt(code, i).length();
            if (i >= first) {
                pieces.add(new Piece(texts[i], position, length));
            }
            position = position.plus(length);
        }
        return pieces.isEmpty() ? List.of(new Piece("", code.start(), 0)) : pieces;
    }

    private List<Integer> uses(Symbol symbol) {
        List<Integer> uses = new ArrayList<>();
        for (int i = 0; i < texts.length; i++) {
            if (symbol.equals(code.tokens().get(i).symbol())) {
                uses.add(i);
            }
        }
        return uses;
    }

    /** Rewrites {@code data[i]} and {@code data.length}, provided that the code does nothing else with the array. */
    private boolean readInPlace(Symbol bytes) {
        String[] rewritten = texts.clone();
        for (int use : uses(bytes)) {
            int open = next(use);
            if (reads(open, ".", "length")) {
                rewritten[use] = "";
                rewritten[open] = "";
                rewritten[next(open)] = "packetLength()";
            } else if (reads(open, "[") && !JavaText.isWritten(code, use, closing(open))) {
                rewritten[use] = "byteAt";
                rewritten[open] = "(";
                rewritten[closing(open)] = ")";
            } else {
                return false;
            }
        }
        System.arraycopy(rewritten, 0, texts, 0, texts.length);
        return true;
    }

    private int closing(int open) {
        int at = open;
        for (int depth = 1; depth > 0 && at < texts.length - 1; ) {
            at++;
            depth += reads(at, "[") ? 1 : reads(at, "]") ? -1 : 0;
        }
        return at;
    }

    private void redirectSystemOut() {
        for (int i = 0; i < texts.length; i++) {
            int qualifier = reads(i, "java", ".", "lang", ".", "System", ".", "out")
                    ? 6
                    : reads(i, "System", ".", "out") && code.tokens().get(i).symbol() == null ? 2 : 0;
            if (qualifier > 0) {
                int at = i;
                for (int dropped = 0; dropped < qualifier; dropped++, at = next(at)) {
                    texts[at] = "";
                }
                texts[at] = "out()";
                printsToStream = true;
            }
        }
    }

    /** Only in the common Java are the patterns known to be ones that the monitor's own method takes. */
    private void usePlainFormat() {
        for (int i = 0; i < texts.length && !(code.form() instanceof JavaForm.Opaque); i++) {
            if (reads(i, "String", ".", "format")) {
                texts[i] = "";
                texts[next(i)] = "";
            }
        }
    }

    private boolean reads(int from, String... words) {
        int at = from;
        for (String word : words) {
            if (!JavaText.textAt(code, at).equals(word)) {
                return false;
            }
            at = next(at);
        }
        return true;
    }

    private int next(int index) {
        return JavaText.neighbour(code, index, 1);
    }
}
