package org.vespec.runtime.generated;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeyTimerTest {
    private static final long NEVER = Long.MAX_VALUE;
    private static final int KEYS = 40;
    private static final int BOUND = 20;

    @ParameterizedTest
    @ValueSource(ints = {0, 10, 100})
    void givesKeysByTheirTimesAndThenTheirNumbers(int percentOutOfOrder) {
        Random random = new Random(percentOutOfOrder);
        KeyTimer timer = new KeyTimer();
        long[] times = new long[KEYS];
        Arrays.fill(times, NEVER);
        long now = 0;
        int expired = 0;
        for (int step = 0; step < 50_000; step++) {
            int keys = Math.min(KEYS, 1 + step / 100);
            timer.growTo(keys);
            int key = random.nextInt(keys);
            int bound = random.nextInt(100) < percentOutOfOrder ? random.nextInt(2 * BOUND) : BOUND;
            times[key] = random.nextInt(10) == 0 ? NEVER : now + bound;
            timer.set(key, times[key]);
            assertTrue(timer.first() <= Arrays.stream(times).min().orElseThrow());
            now += random.nextInt(50) == 0 ? BOUND : random.nextInt(2);
            for (int due = firstDue(times, now); due >= 0; due = firstDue(times, now)) {
                assertEquals(due, timer.takeDue(now));
                times[due] = NEVER;
                expired++;
            }
            assertEquals(-1, timer.takeDue(now));
            assertTrue(timer.first() >= now);
        }
        assertTrue(expired > 10_000);
    }

    private static int firstDue(long[] times, long now) {
        int first = -1;
        for (int key = 0; key < times.length; key++) {
            if (times[key] < (first < 0 ? now : times[first])) {
                first = key;
            }
        }
        return first;
    }
}
