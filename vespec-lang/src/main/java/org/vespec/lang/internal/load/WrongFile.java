package org.vespec.lang.internal.load;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Diagnostic;
import org.vespec.lang.internal.diagnostic.Position;
import org.vespec.lang.internal.diagnostic.SourceFile;

/** Tells a file that is no spec at all from a faulty one, so that it draws one error and not fifty. */
public final class WrongFile {
    private static final String ORDER = "on the command line the spec comes before the recordings";

    private WrongFile() {}

    /** For a file that has failed as a spec. Null if it may be one all the same. */
    public static @Nullable Diagnostic explain(SourceFile file) {
        String name = file.name().toLowerCase(Locale.ROOT);
        Position start = new Position(file, 0);
        if (name.endsWith(".vespec")) {
            return null;
        }
        if (name.endsWith(".log") || startsWithRecord(file.text())) {
            return Diagnostic.error(start, 1, "this is a recording, not a spec").withHint(ORDER);
        }
        if (name.endsWith(".csv") || name.endsWith(".tsv")) {
            return Diagnostic.error(start, 1, "this is a table, not a spec")
                    .withHint(ORDER + ", and a signal list is imported by a spec");
        }
        return null;
    }

    private static boolean startsWithRecord(String text) {
        return text.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .limit(1)
                .anyMatch(line -> line.matches("\\d[\\p{XDigit}xXTZ.,;:+\\-\\s]*(#.*)?"));
    }
}
