package org.vespec.runtime.generated;

/** {@code f S[low, inf] g}. Only the earliest g since f last failed matters, so it keeps the time of that one. */
public final class SinceAtLeast extends TimePerKey {
    private final long low;

    SinceAtLeast(long low) {
        this.low = low;
    }

    public boolean step(int key, long now, boolean left, boolean right) {
        long kept = left ? times[key] : NONE;
        long earliest = kept == NONE && right ? now : kept;
        times[key] = earliest;
        return earliest != NONE && now - earliest >= low;
    }
}
