package org.vespec.runtime.generated;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** For each key a double-ended queue of records with some whole numbers each. Record 0 is the oldest. */
public final class RecordQueue extends KeyedState {
    private static final long[] EMPTY = {};

    private final PlannedRule owner;
    private final int fields;

    /** Each has room for a power of two of records; the mask is that less 1. */
    private long[][] rings = {};

    private int[] masks = {};
    private int[] heads = {};
    private int[] sizes = {};
    private long total;

    /** {@code keys} is null if the only key is 0. */
    public RecordQueue(PlannedRule owner, @Nullable KeySet keys, int fields) {
        this.owner = owner;
        this.fields = fields;
        if (keys == null) {
            growTo(1);
        } else {
            keys.attach(this);
        }
    }

    public int size(int key) {
        return sizes[key];
    }

    /** The records of all keys. */
    public long total() {
        return total;
    }

    /** Adds a newest record, whose fields must then be set. */
    public void push(int key) {
        if (sizes[key] > masks[key]) {
            grow(key);
        }
        sizes[key]++;
        total++;
    }

    public long get(int key, int record, int field) {
        return rings[key][start(key, record) + field];
    }

    public void set(int key, int record, int field, long value) {
        rings[key][start(key, record) + field] = value;
    }

    public void setNewest(int key, int field, long value) {
        set(key, sizes[key] - 1, field, value);
    }

    public void dropOldest(int key) {
        heads[key] = (heads[key] + 1) & masks[key];
        dropNewest(key);
    }

    public void dropNewest(int key) {
        sizes[key]--;
        total--;
    }

    /** The newer records then count one less. It takes time in proportion to the older ones. */
    public void remove(int key, int record) {
        for (int to = record; to > 0; to--) {
            System.arraycopy(rings[key], start(key, to - 1), rings[key], start(key, to), fields);
        }
        dropOldest(key);
    }

    private int start(int key, int record) {
        return ((heads[key] + record) & masks[key]) * fields;
    }

    private void grow(int key) {
        long[] full = rings[key];
        int records = Math.max(2, 2 * sizes[key]);
        owner.reserve(Long.BYTES * ((long) records * fields - full.length));
        rings[key] = Arrays.copyOf(full, records * fields);
        System.arraycopy(full, 0, rings[key], full.length, heads[key] * fields);
        masks[key] = records - 1;
    }

    @Override
    void growTo(int capacity) {
        int known = rings.length;
        rings = Arrays.copyOf(rings, capacity);
        Arrays.fill(rings, known, capacity, EMPTY);
        masks = Arrays.copyOf(masks, capacity);
        Arrays.fill(masks, known, capacity, -1);
        heads = Arrays.copyOf(heads, capacity);
        sizes = Arrays.copyOf(sizes, capacity);
    }
}
