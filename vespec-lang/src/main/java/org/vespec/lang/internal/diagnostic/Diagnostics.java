package org.vespec.lang.internal.diagnostic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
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
    private int errors;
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
        String message = span.start().cellPrefix() + cause;
        if (!seen.add(span.start() + message)) {
            return;
        }
        if (++errors > MOST) {
            closing.add(Diagnostic.error(span.start(), span.length(), "stopped here, after " + MOST + " errors"));
            throw new Stop();
        }
        found.add(new Diagnostic(true, span.start(), span.length(), message, hint));
    }

    /** Collects an error, and gives the exception that ends the run. */
    public Stop fatal(Span span, String message, String hint) {
        error(span, message, hint);
        return new Stop();
    }

    public void warning(Span span, String cause, String hint) {
        String message = span.start().cellPrefix() + cause;
        if (!seen.add(span.start() + message)) {
            return;
        }
        if (++warnings <= MOST) {
            found.add(new Diagnostic(false, span.start(), span.length(), message, hint));
        } else if (warnings == MOST + 1) {
            closing.add(Diagnostic.warning(span.start(), span.length(), "no more warnings are shown from here on"));
        }
    }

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
