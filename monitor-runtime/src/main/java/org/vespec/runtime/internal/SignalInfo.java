package org.vespec.runtime.internal;

import java.util.Map;

/**
 * A signal that a monitor decodes.
 *
 * @param unit empty if it has none
 * @param valueNames the names of an enumeration's values, or empty
 * @param description empty if it has none
 * @param timeout it is unknown once it has had no sample for longer than this, in nanoseconds; 0 if it never is
 * @param encoding how its bits become a raw value, such as UNSIGNED, SIGNED or REAL; empty in format 1
 * @param bits 0 for a computed signal, and in format 1
 */
public record SignalInfo(
        String name,
        long port,
        String unit,
        Content content,
        Map<Long, String> valueNames,
        String description,
        long timeout,
        String encoding,
        int bits) {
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
