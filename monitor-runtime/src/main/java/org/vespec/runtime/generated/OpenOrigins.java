package org.vespec.runtime.generated;

import java.util.Arrays;

/**
 * Origins that wait for a verdict, each in two queues: that of its key, and that of all keys. All have one time bound,
 * so the oldest of all is the first whose deadline passes. Every operation takes constant time.
 */
final class OpenOrigins extends KeyedState {
    /** Entry 0 stands for none, and closes the ring of all origins. */
    static final int NONE = 0;

    private static final int BYTES_EACH = 2 * Long.BYTES + 4 * Integer.BYTES;

    private final EachRule rule;
    private long[] times = new long[1];

    /** Negated if the origin is violated when its operator turns out true. */
    private long[] packets = new long[1];

    private int[] keys = new int[1];
    private int[] older = new int[1];
    private int[] newer = new int[1];

    /** The next of the same key, or the next free entry. */
    private int[] following = new int[1];

    private int[] firstOfKey = {};
    private int[] lastOfKey = {};
    private int free = NONE;
    private int size;

    OpenOrigins(EachRule rule) {
        this.rule = rule;
    }

    int size() {
        return size;
    }

    int oldest() {
        return newer[NONE];
    }

    int oldestOf(int key) {
        return firstOfKey[key];
    }

    long time(int origin) {
        return times[origin];
    }

    long packet(int origin) {
        return Math.abs(packets[origin]);
    }

    int key(int origin) {
        return keys[origin];
    }

    /** The value of the operator that satisfies the rule at this origin. */
    boolean wanted(int origin) {
        return packets[origin] > 0;
    }

    void add(int key, long packet, long time, boolean wanted) {
        if (free == NONE) {
            grow();
        }
        int origin = free;
        free = following[origin];
        times[origin] = time;
        packets[origin] = wanted ? packet : -packet;
        keys[origin] = key;
        following[origin] = NONE;
        if (firstOfKey[key] == NONE) {
            firstOfKey[key] = origin;
        } else {
            following[lastOfKey[key]] = origin;
        }
        lastOfKey[key] = origin;
        older[origin] = older[NONE];
        newer[origin] = NONE;
        newer[older[NONE]] = origin;
        older[NONE] = origin;
        size++;
    }

    /** Removes an origin that is the oldest of its key. It stays readable until the next is added. */
    void remove(int origin) {
        firstOfKey[keys[origin]] = following[origin];
        newer[older[origin]] = newer[origin];
        older[newer[origin]] = older[origin];
        following[origin] = free;
        free = origin;
        size--;
    }

    private void grow() {
        int known = times.length;
        int capacity = 2 * known;
        rule.reserve((long) BYTES_EACH * known);
        times = Arrays.copyOf(times, capacity);
        packets = Arrays.copyOf(packets, capacity);
        keys = Arrays.copyOf(keys, capacity);
        older = Arrays.copyOf(older, capacity);
        newer = Arrays.copyOf(newer, capacity);
        following = Arrays.copyOf(following, capacity);
        for (int entry = capacity - 1; entry >= known; entry--) {
            following[entry] = free;
            free = entry;
        }
    }

    @Override
    void growTo(int capacity) {
        firstOfKey = Arrays.copyOf(firstOfKey, capacity);
        lastOfKey = Arrays.copyOf(lastOfKey, capacity);
    }
}
