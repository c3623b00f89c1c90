package org.vespec.runtime.generated;

import java.util.Arrays;

/** Which sleeping rules the current packet concerns: those that were woken, and those whose deadline has passed. */
final class Agenda {
    private static final int GROUP = Long.SIZE;

    private int rules;
    private long[] awake = new long[0];
    private int awakeCount;
    private long[] deadlines = new long[0];

    /** No later than the first deadline of each group of rules, and of all; it is not raised when a rule is served. */
    private long[] groupDeadlines = new long[0];

    private long firstDeadline = Long.MAX_VALUE;

    void addRule() {
        if (rules++ % GROUP == 0) {
            awake = Arrays.copyOf(awake, awake.length + 1);
            groupDeadlines = Arrays.copyOf(groupDeadlines, awake.length);
            deadlines = Arrays.copyOf(deadlines, awake.length * GROUP);
            Arrays.fill(deadlines, rules - 1, deadlines.length, Long.MAX_VALUE);
        }
    }

    void wake(int rule) {
        long bit = 1L << rule;
        if ((awake[rule / GROUP] & bit) == 0) {
            awake[rule / GROUP] |= bit;
            awakeCount++;
        }
    }

    void sleepUntil(int rule, long deadline) {
        deadlines[rule] = deadline;
        groupDeadlines[rule / GROUP] = Math.min(groupDeadlines[rule / GROUP], deadline);
        firstDeadline = Math.min(firstDeadline, deadline);
    }

    /** Removes and returns the first rule in {@code [from, to)} that needs checking, or -1. */
    int take(long now, int from, int to) {
        if (now > firstDeadline) {
            wakeOverdue(now);
        }
        return awakeCount == 0 ? -1 : takeAwake(from, to);
    }

    private int takeAwake(int from, int to) {
        for (int rule = from; rule < to; rule = (rule / GROUP + 1) * GROUP) {
            long rest = awake[rule / GROUP] >>> rule;
            if (rest != 0) {
                int found = rule + Long.numberOfTrailingZeros(rest);
                if (found >= to) {
                    return -1;
                }
                awake[found / GROUP] &= ~(1L << found);
                awakeCount--;
                return found;
            }
        }
        return -1;
    }

    private void wakeOverdue(long now) {
        firstDeadline = Long.MAX_VALUE;
        for (int group = 0; group < groupDeadlines.length; group++) {
            if (now > groupDeadlines[group]) {
                long first = Long.MAX_VALUE;
                for (int rule = group * GROUP; rule < (group + 1) * GROUP; rule++) {
                    if (now > deadlines[rule]) {
                        deadlines[rule] = Long.MAX_VALUE;
                        wake(rule);
                    }
                    first = Math.min(first, deadlines[rule]);
                }
                groupDeadlines[group] = first;
            }
            firstDeadline = Math.min(firstDeadline, groupDeadlines[group]);
        }
    }
}
