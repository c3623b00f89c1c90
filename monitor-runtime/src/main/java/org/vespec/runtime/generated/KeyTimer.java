package org.vespec.runtime.generated;

import java.util.Arrays;

/**
 * At most one time for each key, and the key whose time comes first. Most times are put off again and again and never
 * come, so putting one off is a single store: the heap learns of it only when the old time has come.
 */
final class KeyTimer extends KeyedState {
    private static final long NEVER = Long.MAX_VALUE;

    private long[] times = {};

    /** The time by which the heap has placed each key, no later than its true one; NEVER if it is not in the heap. */
    private long[] placedBy = {};

    private int[] heap = {};
    private int[] places = {};
    private int size;

    void set(int key, long time) {
        times[key] = time;
        if (time < placedBy[key]) {
            int place = placedBy[key] == NEVER ? size++ : places[key];
            placedBy[key] = time;
            rise(key, place);
        }
    }

    /** No later than the first time. */
    long first() {
        return size == 0 ? NEVER : placedBy[heap[0]];
    }

    /** Clears the first time that lies before {@code now}, and returns its key; or else -1. */
    int takeDue(long now) {
        while (now > first()) {
            int key = heap[0];
            boolean isDue = times[key] == placedBy[key];
            placedBy[key] = isDue ? NEVER : times[key];
            sink(placedBy[key] == NEVER ? heap[--size] : key);
            if (isDue) {
                return key;
            }
        }
        return -1;
    }

    private void rise(int key, int from) {
        int place = from;
        while (place > 0 && isBefore(key, heap[(place - 1) / 2])) {
            put(heap[(place - 1) / 2], place);
            place = (place - 1) / 2;
        }
        put(key, place);
    }

    private void sink(int key) {
        int place = 0;
        for (int child = 1; child < size; child = 2 * place + 1) {
            int first = child + 1 < size && isBefore(heap[child + 1], heap[child]) ? child + 1 : child;
            if (!isBefore(heap[first], key)) {
                break;
            }
            put(heap[first], place);
            place = first;
        }
        put(key, place);
    }

    private boolean isBefore(int key, int other) {
        return placedBy[key] < placedBy[other] || placedBy[key] == placedBy[other] && key < other;
    }

    private void put(int key, int place) {
        heap[place] = key;
        places[key] = place;
    }

    @Override
    void growTo(int capacity) {
        int known = times.length;
        times = Arrays.copyOf(times, capacity);
        placedBy = Arrays.copyOf(placedBy, capacity);
        Arrays.fill(placedBy, known, capacity, NEVER);
        heap = Arrays.copyOf(heap, capacity);
        places = Arrays.copyOf(places, capacity);
    }
}
