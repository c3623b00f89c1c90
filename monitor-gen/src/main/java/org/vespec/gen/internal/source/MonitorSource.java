package org.vespec.gen.internal.source;

import java.util.NavigableMap;
import org.vespec.lang.internal.diagnostic.Position;

/**
 * The source of a monitor's class.
 *
 * @param className with its package
 * @param origins the tokens of the user's Java, by their offset in the text
 */
public record MonitorSource(String className, String text, NavigableMap<Integer, Origin> origins) {
    /** Where a token stands in the spec, how long it is there, and how long in the generated source. */
    public record Origin(Position position, int length, int generatedLength) {}

    /** Where the first class at or after an offset begins, or the end of the text. Only classes start a line. */
    public int classAtOrAfter(int offset) {
        int part = text.indexOf("\nabstract class ", offset);
        int last = text.indexOf("\npublic final class ", offset);
        return part >= 0 ? part : last >= 0 ? last : text.length();
    }
}
