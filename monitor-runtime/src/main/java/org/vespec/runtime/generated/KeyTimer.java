package org.vespec.runtime.generated;

import java.util.Arrays;

/**
 * At most one time for each key, and the key whose time comes first; of equal times, the lower key. Most times are the
 * present plus one bound, so they arrive in order and a queue holds them. The others go to a heap, which learns that a
 * time was put off or cleared only when the old one has come.
 */
final class KeyTimer extends KeyedState {
    private static final long NEVER = Long.MAX_VALUE;

    private final KeyQueue inOrder = new KeyQueue();
    private long[] times = {};

    /** The time by which the heap has placed each key; NEVER if it is not in the heap. */
    private long[] placedBy = {};

    private int[] heap = {};
    private int[] places = {};
    private int size;

    void set(int key, long time) {
        if (time == times[key]) {
            return;
        }
        times[key] = time;
        inOrder.remove(key);
        if (time != NEVER && (inOrder.last() == KeyQueue.NONE || isBefore(times, inOrder.last(), key))) {
            inOrder.add(key);
        } else if (time < placedBy[key]) {
            int place = placedBy[key] == NEVER ? size++ : places[key];
            placedBy[key] = time;
            rise(key, place);
        }
    }

    /** No later than the first time. */
    long first() {
        return Math.min(firstInHeap(), inOrder.first() == KeyQueue.NONE ? NEVER : times[inOrder.first()]);
    }

    /** Clears the first time that lies before {@code now}, and returns its key; or else -1. */
    int takeDue(long now) {
        int key = inOrder.first();
        if (heapHasDue(now) && (key == KeyQueue.NONE || isBefore(times, heap[0], key))) {
            key = heap[0];
        }
        if (key == KeyQueue.NONE || now <= times[key]) {
            return -1;
        }
        set(key, NEVER);
        return key;
    }

    private long firstInHeap() {
        return size == 0 ? NEVER : placedBy[heap[0]];
    }

    /** Brings the top of the heap up to date. */
    private boolean heapHasDue(long now) {
        while (now > firstInHeap()) {
            int key = heap[0];
            long time = inOrder.contains(key) ? NEVER : times[key];
            if (time == placedBy[key]) {
                return true;
            }
            placedBy[key] = time;
            sink(time == NEVER ? heap[--size] : key);
        }
        return false;
    }

    private void rise(int key, int from) {
        int place = from;
        while (place > 0 && isBefore(placedBy, key, heap[(place - 1) / 2])) {
            put(heap[(place - 1) / 2], place);
            place = (place - 1) / 2;
        }
        put(key, place);
    }

    private void sink(int key) {
        int place = 0;
        for (int child = 1; child < size; child = 2 * place + 1) {
            int first = child + 1 < size && isBefore(placedBy, heap[child + 1], heap[child]) ? child + 1 : child;
            if (!isBefore(placedBy, heap[first], key)) {
                break;
            }
            put(heap[first], place);
            place = first;
        }
        put(key, place);
    }

    private static boolean isBefore(long[] by, int key, int other) {
        return by[key] < by[other] || by[key] == by[other] && key < other;
    }

    private void put(int key, int place) {
        heap[place] = key;
        places[key] = place;
    }

    @Override
    void growTo(int capacity) {
        int known = times.length;
        inOrder.growTo(capacity);
        times = Arrays.copyOf(times, capacity);
        Arrays.fill(times, known, capacity, NEVER);
        placedBy = Arrays.copyOf(placedBy, capacity);
        Arrays.fill(placedBy, known, capacity, NEVER);
        heap = Arrays.copyOf(heap, capacity);
        places = Arrays.copyOf(places, capacity);
    }
}
