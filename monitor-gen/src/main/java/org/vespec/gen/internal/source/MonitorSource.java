package org.vespec.gen.internal.source;

import java.util.List;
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
        for (String start : List.of("\nfinal class ", "\nabstract class ", "\npublic final class ")) {
            int found = text.indexOf(start, offset);
            if (found >= 0) {
                return found;
            }
        }
        return text.length();
    }
}
