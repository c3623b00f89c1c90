package org.vespec.adapters.internal.mvb;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How often each port's poll had no reply. A recorder that loses frames without saying so hits all ports alike, while
 * a fault of the train hits some of them far more, or for long.
 */
public final class MissingReplies {
    private static final int PORTS = 1 << 12;

    /** Fewer ports, or fewer polls of each, may as well be one device with a fault. */
    private static final int FEWEST_PORTS = 8;

    private static final int FEWEST_POLLS = 8;

    /** Long replies are lost more often than short ones, so a healthy port may lose this much more than the median. */
    private static final double SPREAD = 1.5;

    /** A port stands out if chance would do that to one of so many healthy recordings. */
    private static final double ODDS = 100;

    private final long[] polls = new long[PORTS];
    private final long[] missing = new long[PORTS];
    private final int[] run = new int[PORTS];
    private final int[] longestRun = new int[PORTS];

    /** How often the port answered again after a miss. One silence, of the port or of the whole bus, counts once. */
    private final long[] scattered = new long[PORTS];

    MissingReplies() {}

    void add(int port, boolean isMissing) {
        polls[port]++;
        if (isMissing) {
            missing[port]++;
            longestRun[port] = Math.max(longestRun[port], ++run[port]);
        } else if (run[port] > 0) {
            scattered[port]++;
            run[port] = 0;
        }
    }

    /** Polls for process data, less those whose reply a marked loss or a damaged frame may hide. */
    public long polls() {
        return sum(polls);
    }

    public long missing() {
        return sum(missing);
    }

    /** The ports that were polled. */
    public int ports() {
        return count(polls, 1);
    }

    /** The ports that lack a reply or more. */
    public int portsHit() {
        return count(missing, 1);
    }

    /** Whether most ports lose a reply now and then, again and again. */
    public boolean areAlike() {
        int hit = count(scattered, 2);
        return hit >= FEWEST_PORTS && 2 * hit > count(polls, FEWEST_POLLS);
    }

    /** The share of its replies that the median port lacks. */
    public double usualShare() {
        double[] shares = new double[PORTS];
        int count = 0;
        for (int port = 0; port < PORTS; port++) {
            if (polls[port] >= FEWEST_POLLS && missing[port] < polls[port]) {
                shares[count++] = (double) missing[port] / polls[port];
            }
        }
        Arrays.sort(shares, 0, count);
        return count == 0 ? 0 : shares[count / 2];
    }

    /** The ports that lack more replies, or more in a row, than the recorder explains: all that lack any, if it is sound. */
    public List<Integer> portsThatStandOut() {
        double share = areAlike() ? Math.min(0.9, SPREAD * usualShare()) : 0;
        double runSurprise = Math.log(ODDS * polls());
        double countSurprise = Math.log(ODDS * ports());
        List<Integer> ports = new ArrayList<>();
        for (int port = 0; port < PORTS; port++) {
            if (missing[port] > 0
                    && (-longestRun[port] * Math.log(share) > runSurprise || surprise(port, share) > countSurprise)) {
                ports.add(port);
            }
        }
        return ports;
    }

    /** Minus the logarithm of Chernoff's bound on the chance that a port lacks so many replies. */
    private double surprise(int port, double share) {
        double seen = (double) missing[port] / polls[port];
        long came = polls[port] - missing[port];
        return seen <= share
                ? 0
                : missing[port] * Math.log(seen / share) + (came == 0 ? 0 : came * Math.log((1 - seen) / (1 - share)));
    }

    private static long sum(long[] values) {
        long total = 0;
        for (long value : values) {
            total += value;
        }
        return total;
    }

    private static int count(long[] values, long least) {
        int count = 0;
        for (long value : values) {
            count += value >= least ? 1 : 0;
        }
        return count;
    }
}
