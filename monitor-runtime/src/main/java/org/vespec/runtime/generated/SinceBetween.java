package org.vespec.runtime.generated;

import java.util.Arrays;

/** {@code f S[low, high] g}. Each g makes it true for a stretch of time; stretches that touch are kept as one. */
public final class SinceBetween extends KeyedState {
    private static final long[] EMPTY = {};

    private final EachRule rule;
    private final long low;
    private final long high;

    /** For each key a ring of pairs, the times of the first and the last g of a stretch, oldest first. */
    private long[][] rings = {};

    private int[] heads = {};
    private int[] sizes = {};

    SinceBetween(EachRule rule, long low, long high) {
        this.rule = rule;
        this.low = low;
        this.high = high;
    }

    public boolean step(int key, long now, boolean left, boolean right) {
        long[] ring = rings[key];
        int head = heads[key];
        int size = left ? sizes[key] : 0;
        while (size > 0 && now - ring[head + 1] > high) {
            head = (head + 2) & (ring.length - 1);
            size -= 2;
        }
        if (right) {
            if (size == 0 || now - ring[(head + size - 1) & (ring.length - 1)] > high - low) {
                if (size == ring.length) {
                    ring = grow(key, head);
                }
                ring[(head + size) & (ring.length - 1)] = now;
                size += 2;
            }
            ring[(head + size - 1) & (ring.length - 1)] = now;
        }
        heads[key] = head;
        sizes[key] = size;
        return size > 0 && now - ring[head] >= low;
    }

    private long[] grow(int key, int head) {
        long[] full = rings[key];
        int length = Math.max(4, 2 * full.length);
        rule.reserve((long) Long.BYTES * (length - full.length));
        rings[key] = Arrays.copyOf(full, length);
        System.arraycopy(full, 0, rings[key], full.length, head);
        return rings[key];
    }

    @Override
    void growTo(int capacity) {
        int known = rings.length;
        rings = Arrays.copyOf(rings, capacity);
        Arrays.fill(rings, known, capacity, EMPTY);
        heads = Arrays.copyOf(heads, capacity);
        sizes = Arrays.copyOf(sizes, capacity);
    }
}
