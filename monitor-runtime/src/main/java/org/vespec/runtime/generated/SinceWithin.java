package org.vespec.runtime.generated;

/** {@code f S[0, high] g}. Only the latest g matters, so it keeps the time until which that one counts. */
public final class SinceWithin extends TimePerKey {
    private final long high;

    SinceWithin(long high) {
        this.high = high;
    }

    public boolean step(int key, long now, boolean left, boolean right) {
        long kept = left ? times[key] : NONE;
        long until = right ? Numbers.later(now, high) : kept;
        times[key] = until;
        return now <= until;
    }
}
