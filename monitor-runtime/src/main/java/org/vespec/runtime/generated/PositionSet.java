package org.vespec.runtime.generated;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A set of positions that finds the neighbouring member in a few steps however far away it is: a bit for each position,
 * and above that the same kind of set for the words that are not empty.
 */
final class PositionSet {
    private static final int WORD_SHIFT = 6;

    private long[] words = {};
    private @Nullable PositionSet occupied;

    boolean contains(int position) {
        return (words[position >> WORD_SHIFT] >>> position & 1) != 0;
    }

    void add(int position) {
        long before = words[position >> WORD_SHIFT];
        words[position >> WORD_SHIFT] = before | 1L << position;
        if (occupied != null && before == 0) {
            occupied.add(position >> WORD_SHIFT);
        }
    }

    void remove(int position) {
        long after = words[position >> WORD_SHIFT] & ~(1L << position);
        words[position >> WORD_SHIFT] = after;
        if (occupied != null && after == 0) {
            occupied.remove(position >> WORD_SHIFT);
        }
    }

    /** The first member at or after a position that is not negative; {@code size}, above all members, if none is. */
    int next(int from, int size) {
        if (from >= size) {
            return size;
        }
        long rest = words[from >> WORD_SHIFT] >>> from;
        if (rest != 0) {
            return from + Long.numberOfTrailingZeros(rest);
        }
        int word = occupied == null ? words.length : occupied.next((from >> WORD_SHIFT) + 1, words.length);
        return word == words.length ? size : (word << WORD_SHIFT) + Long.numberOfTrailingZeros(words[word]);
    }

    /** The last member at or before a position that is below the capacity, or -1. */
    int previous(int from) {
        if (from < 0) {
            return -1;
        }
        long rest = words[from >> WORD_SHIFT] << ~from;
        if (rest != 0) {
            return from - Long.numberOfLeadingZeros(rest);
        }
        int word = occupied == null ? -1 : occupied.previous((from >> WORD_SHIFT) - 1);
        return word < 0 ? -1 : (word << WORD_SHIFT) + Long.SIZE - 1 - Long.numberOfLeadingZeros(words[word]);
    }

    /** Forgets the first positions, renumbers the rest from 0, and makes room for {@code capacity} of them. */
    void slide(int dropped, int capacity) {
        int length = (capacity + Long.SIZE - 1) >> WORD_SHIFT;
        if (length != words.length) {
            words = Arrays.copyOf(words, length);
            if (length > 1) {
                occupied = new PositionSet();
                occupied.slide(0, length);
            }
        }
        int wholeWords = dropped >> WORD_SHIFT;
        for (int word = 0; word < length; word++) {
            words[word] = wordAt(word + wholeWords) >>> dropped | wordAt(word + wholeWords + 1) << 1 << ~dropped;
            if (occupied != null && words[word] == 0) {
                occupied.remove(word);
            } else if (occupied != null) {
                occupied.add(word);
            }
        }
    }

    /** Forgets all positions but these, which rise, and renumbers them from 0. */
    void retain(int[] kept) {
        int capacity = words.length << WORD_SHIFT;
        for (int position = 0; position < kept.length; position++) {
            if (contains(kept[position])) {
                add(position);
            } else {
                remove(position);
            }
        }
        for (int stale = next(kept.length, capacity); stale < capacity; stale = next(stale, capacity)) {
            remove(stale);
        }
    }

    private long wordAt(int word) {
        return word < words.length ? words[word] : 0;
    }
}
