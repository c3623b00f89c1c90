package org.vespec.lang.internal.diagnostic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects the errors and warnings of one run. */
public final class Diagnostics {
    private static final int MOST = 50;
    private static final int LONGEST_QUOTE = 60;

    /** Ends a run that cannot or need not go on. Its reason has been collected. */
    public static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1;

        private Stop() {
            super(null, null, false, false);
        }
    }

    private final List<Diagnostic> found = new ArrayList<>();
    private final List<Diagnostic> closing = new ArrayList<>();
    private final Set<String> seen = new HashSet<>();
    private final Map<String, Round> firstRounds = new HashMap<>();
    private final Set<Position> mutedLines = new HashSet<>();
    private final Set<SourceFile> mutedFiles = new HashSet<>();
    private int errors;
    private int shownErrors;
    private int warnings;

    /** Users' text as it stands in a message: in quotes, short, and harmless to a terminal. */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("'");
        for (int i = 0; i < Math.min(text.length(), LONGEST_QUOTE); i++) {
            quoted.append(Character.isISOControl(text.charAt(i)) ? ' ' : text.charAt(i));
        }
        return quoted + (text.length() > LONGEST_QUOTE ? "...'" : "'");
    }

    public void error(Span span, String message) {
        error(span, message, "");
    }

    public void error(Span span, String cause, String hint) {
        add(new Diagnostic(true, span.start(), span.length(), span.start().cellPrefix() + cause, hint));
    }

    /** Collects an error, and gives the exception that ends the run. */
    public Stop fatal(Span span, String message, String hint) {
        error(span, message, hint);
        return new Stop();
    }

    public void warning(Span span, String cause, String hint) {
        add(new Diagnostic(false, span.start(), span.length(), span.start().cellPrefix() + cause, hint));
    }

    /** Collects all that another run has found. */
    public void adopt(Diagnostics other) {
        other.found.forEach(this::add);
    }

    /** Goes on as if it had itself done what another run has. */
    public void continueFrom(Diagnostics other) {
        adopt(other);
        closing.addAll(other.closing);
        mutedLines.addAll(other.mutedLines);
        mutedFiles.addAll(other.mutedFiles);
    }

    private void add(Diagnostic diagnostic) {
        Position position = diagnostic.position();
        errors += diagnostic.isError() ? 1 : 0;
        if (isMuted(position) || !isNew(diagnostic)) {
            return;
        }
        if (diagnostic.isError() ? ++shownErrors <= MOST : ++warnings <= MOST) {
            found.add(diagnostic);
        } else if (diagnostic.isError()) {
            closing.add(Diagnostic.error(position, diagnostic.length(), "stopped here, after " + MOST + " errors"));
            throw new Stop();
        } else if (warnings == MOST + 1) {
            closing.add(Diagnostic.warning(position, diagnostic.length(), "no more warnings are shown from here on"));
        }
    }

    /** A place in a loop is reported for its first faulty round only. */
    private boolean isNew(Diagnostic diagnostic) {
        Position position = diagnostic.position();
        Round round = position.round();
        return seen.add(position + diagnostic.message())
                && (round == null
                        || round.equals(
                                firstRounds.computeIfAbsent(position + " " + diagnostic.isError(), place -> round)));
    }

    /** Whether a further error here would not be shown, so that no work need go into its hint. */
    public boolean isReported(Span place) {
        Round first = firstRounds.get(place.start() + " true");
        return isMuted(place.start())
                || first != null && !first.equals(place.start().round());
    }

    private boolean isMuted(Position position) {
        return mutedFiles.contains(position.file()) || mutedLines.contains(startOfLine(position));
    }

    private static Position startOfLine(Position position) {
        return new Position(position.file(), position.file().startOf(position.line()));
    }

    /** Nothing more is shown on the lines of text that have an error by now, since it would follow from that one. */
    public void muteFaultyLines() {
        for (Diagnostic diagnostic : found) {
            if (diagnostic.isError()) {
                mutedLines.add(startOfLine(diagnostic.position()));
            }
        }
    }

    /** The same for a file whose error leaves all its structure in doubt. */
    public void muteFile(SourceFile file) {
        mutedFiles.add(file);
    }

    public boolean isMuted(SourceFile file) {
        return mutedFiles.contains(file);
    }

    /** With those that are not shown. */
    public int errorCount() {
        return errors;
    }

    /** File by file, each from top to bottom. */
    public List<Diagnostic> inOrder() {
        List<Diagnostic> all = new ArrayList<>(found);
        if (all.size() > 1) {
            List<SourceFile> files =
                    found.stream().map(one -> one.position().file()).distinct().toList();
            all.sort(Comparator.<Diagnostic>comparingInt(
                            one -> files.indexOf(one.position().file()))
                    .thenComparingInt(one -> one.position().offset()));
        }
        all.addAll(closing);
        return List.copyOf(all);
    }
}
