package org.vespec.runtime.internal;

import java.util.Map;

/**
 * A signal that a monitor decodes.
 *
 * @param unit empty if it has none
 * @param valueNames the names of an enumeration's values, or empty
 */
public record SignalInfo(String name, long port, String unit, Content content, Map<Long, String> valueNames) {
    /** What a sample holds. Format 1 tells only Booleans from the rest, which count as real. */
    public enum Content {
        BOOLEAN,
        WHOLE,
        REAL,
        TEXT
    }

    public boolean isBoolean() {
        return content == Content.BOOLEAN;
    }
}
