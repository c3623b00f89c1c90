package org.vespec.analysis.internal.result;

import java.io.Serializable;
import org.vespec.analysis.internal.text.TimeText;

/**
 * How close the train came to a time limit, in nanoseconds.
 *
 * @param step of a {@code when} sentence, from 1; 0 for {@code tolerate} and {@code every}
 * @param slowest the longest time that was within the limit, or {@link #NONE}
 */
public record TimeMargin(int step, long slowest, long limit) implements Serializable {
    public static final long NONE = -1;

    TimeMargin plus(TimeMargin other) {
        return slowest >= other.slowest ? this : other;
    }

    /** {@code slowest 287 ms of 300 ms}. */
    @Override
    public String toString() {
        return (step == 0 ? "longest " : "slowest ") + TimeText.duration(slowest) + " of " + TimeText.duration(limit);
    }
}
