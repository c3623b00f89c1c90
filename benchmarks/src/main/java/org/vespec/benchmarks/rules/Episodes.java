package org.vespec.benchmarks.rules;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Random;

/** Simulated steps on which a pattern holds: episodes that fill its window, with noise where it says nothing. */
final class Episodes {
    private static final int P = 1;
    private static final int Q = 2;
    private static final int R = 4;
    private static final int S = 8;

    private final Random random = new Random(1);
    private final ByteArrayOutputStream steps = new ByteArrayOutputStream();
    private final int low;
    private final int high;

    private Episodes(int bound) {
        low = Pattern.lowFor(bound);
        high = bound;
    }

    /** Ends with a whole episode, so that the steps can be repeated. */
    static byte[] of(Pattern pattern, int bound) {
        Episodes episodes = new Episodes(bound);
        int whole = 0;
        while (episodes.steps.size() <= Feed.PACKETS) {
            whole = episodes.steps.size();
            episodes.add(pattern);
        }
        byte[] steps = Arrays.copyOf(episodes.steps.toByteArray(), Feed.PACKETS);
        Arrays.fill(steps, whole, steps.length, (byte) (pattern == Pattern.RECUR_GLB ? P : 0));
        return steps;
    }

    private void add(Pattern pattern) {
        int kept = pattern.name().startsWith("ALWAYS") ? P : 0;
        switch (pattern) {
            case ABSENT_AQ, ALWAYS_AQ -> step(Q | kept).repeat(kept, high).noise();
            case ABSENT_BR, ALWAYS_BR -> noise().repeat(kept, high).step(R | kept);
            case UNTIMED, ABSENT_BQR, ALWAYS_BQR ->
                step(Q).repeat(kept, gap() - 1).step(R | kept).noise();
            case RECUR_GLB -> recur();
            case RECUR_BQR -> step(Q).recur().recur().recur().step(R);
            case RESPOND_GLB -> respond();
            case RESPOND_BQR -> step(Q).respond().respond().respond().step(R);
        }
    }

    private Episodes recur() {
        return step(P).repeat(0, random.nextInt(high));
    }

    private Episodes respond() {
        return step(P).repeat(0, gap() - 1).step(S);
    }

    private Episodes noise() {
        random.ints(gap(), 0, P + 1).forEach(this::step);
        return this;
    }

    private int gap() {
        return random.nextInt(low, high + 1);
    }

    private Episodes repeat(int events, int count) {
        for (int i = 0; i < count; i++) {
            step(events);
        }
        return this;
    }

    private Episodes step(int events) {
        steps.write(events);
        return this;
    }
}
