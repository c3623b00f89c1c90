package org.vespec.analysis.internal.text;

import java.util.Locale;

/** The forms of standard output. */
public enum OutputFormat {
    TEXT,
    JSONL;

    /** As the user writes it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
