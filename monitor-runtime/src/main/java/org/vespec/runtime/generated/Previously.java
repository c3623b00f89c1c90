package org.vespec.runtime.generated;

/** {@code (*)[low, high] f}. It keeps the time of the previous packet if f held there. */
public final class Previously extends TimePerKey {
    private final long low;
    private final long high;

    Previously(long low, long high) {
        this.low = low;
        this.high = high;
    }

    @SuppressWarnings("ShortCircuitBoolean") // Branches on bus data are mispredicted.
    public boolean step(int key, long now, boolean operand) {
        long before = times[key];
        times[key] = operand ? now : NONE;
        return before != NONE & now - before >= low & now - before <= high;
    }
}
