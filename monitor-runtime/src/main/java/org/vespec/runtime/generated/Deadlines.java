package org.vespec.runtime.generated;

import java.util.Arrays;

/**
 * When one operator's windows close, over all keys. The windows have one length, so they close in the order in which
 * they opened, and a queue serves where a heap would cost more with each key.
 */
final class Deadlines {
    private final NetworkSet networks;
    private final int timedNode;
    private long[] times = new long[16];
    private int[] keys = new int[16];
    private int head;
    private int tail;

    Deadlines(NetworkSet networks, int timedNode) {
        this.networks = networks;
        this.timedNode = timedNode;
    }

    long first() {
        return head == tail ? Long.MAX_VALUE : times[head];
    }

    /** Returns the key. */
    int removeFirst() {
        return keys[head++];
    }

    void add(long time, int key) {
        if (tail > head && times[tail - 1] == time && keys[tail - 1] == key) {
            return;
        }
        if (tail == times.length) {
            makeRoom();
        }
        times[tail] = time;
        keys[tail++] = key;
    }

    /** Drops the deadlines of windows that were decided early, so that a long bound alone takes no memory. */
    private void makeRoom() {
        int kept = 0;
        for (int i = head; i < tail; i++) {
            if (networks.networkOf(keys[i]).timedNodes[timedNode].deadline() <= times[i]) {
                times[kept] = times[i];
                keys[kept++] = keys[i];
            }
        }
        head = 0;
        tail = kept;
        if (2 * kept > times.length) {
            networks.rule.reserve((long) (Long.BYTES + Integer.BYTES) * times.length);
            times = Arrays.copyOf(times, 2 * times.length);
            keys = Arrays.copyOf(keys, times.length);
        }
    }
}
