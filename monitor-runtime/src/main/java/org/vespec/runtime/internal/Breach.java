package org.vespec.runtime.internal;

import java.math.BigDecimal;

/**
 * How a requirement was broken.
 *
 * @param words such as "Breaker did not come within 2 s of PantoUp"
 * @param step the step of a {@code when} sentence that failed, from 1; 0 for other sentences
 * @param windowStart with {@code windowEnd}, the time in which the sentence wanted something else; they are equal if
 *     that is a single moment, and 0 on input without times
 */
public record Breach(String words, int step, long windowStart, long windowEnd) {
    /** The words, and the window with its ends written so, unless it is a single moment. */
    public String explanation(String start, String end) {
        return windowStart == windowEnd ? words : words + " (" + start + " to " + end + ")";
    }

    /** The same, with times in seconds. */
    public String explanation() {
        return explanation(seconds(windowStart), seconds(windowEnd));
    }

    private static String seconds(long nanos) {
        BigDecimal seconds = BigDecimal.valueOf(nanos, 9).stripTrailingZeros();
        return seconds.setScale(Math.max(1, seconds.scale())).toPlainString() + " s";
    }
}
