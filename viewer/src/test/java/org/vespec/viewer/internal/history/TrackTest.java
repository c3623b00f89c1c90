package org.vespec.viewer.internal.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vespec.runtime.internal.PacketBatch;

class TrackTest {
    private static final double[] ODD_VALUES = {Double.NaN, 1e300, -1e-300, Math.PI, 0.1f, 4e18, -7.125};

    @TempDir
    Path scratch;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void columnsSumUpExactlyTheSamplesOfTheirRange(int seed) throws IOException {
        Random random = new Random(seed);
        long[] times = new long[400_000];
        double[] values = new double[times.length];
        try (FileStore store = new FileStore(scratch)) {
            SampleTrack track = new SampleTrack(store);
            for (int i = 0; i < times.length; i++) {
                times[i] = (i == 0 ? 1_700_000_000_000_000_000L : times[i - 1])
                        + 1
                        + random.nextInt(1 << random.nextInt(30));
                values[i] = random.nextInt(3000) == 0
                        ? ODD_VALUES[random.nextInt(ODD_VALUES.length)]
                        : i > 0 && random.nextBoolean() ? values[i - 1] : random.nextInt(9000) / 100.0;
                track.add(times[i], values[i]);
            }
            for (int round = 0; round < 40; round++) {
                int first = 1 + random.nextInt(times.length / 2);
                int last = first + random.nextInt(1 << random.nextInt(18));
                Curve.Outline outline = track.curve().outline(times[first], times[last], 50);

                int next = first;
                for (Digest column : outline.columns()) {
                    List<Digest> samples = IntStream.range(next, next + (int) column.count())
                            .mapToObj(i -> Digest.of(times[i], values[i]))
                            .toList();
                    assertThat(column).isEqualTo(Digest.of(samples));
                    assertThat(column.end() - column.start())
                            .isLessThanOrEqualTo((times[last] - times[first]) / 25 + 2);
                    next += samples.size();
                }
                assertThat(next).isEqualTo(last + 1);
                assertThat(outline.columns()).hasSizeLessThanOrEqualTo(51);
                assertThat(outline.before().end()).isEqualTo(times[first - 1]);
                assertThat(outline.next()).isEqualTo(times[last + 1]);
            }
        }
    }

    @Test
    void aSpikeOfOneSampleShowsAtEveryZoom() {
        SampleTrack track = new SampleTrack(new RingStore(8 << 20));
        for (long i = 0; i < 2_000_000; i++) {
            track.add(i * 16, i == 1_234_567 ? 99 : 5);
        }
        for (long reach = 1; reach < 1L << 40; reach *= 7) {
            List<Digest> columns = track.curve()
                    .outline(Math.max(0, 1_234_567 * 16 - reach), 1_234_567 * 16 + reach, 300)
                    .columns();
            assertThat(columns.stream().filter(column -> column.max() == 99)).hasSize(1);
        }
        assertThat(track.curve().usualPause()).isEqualTo(16);
    }

    @Test
    void samplesThatAreOftenMissedDoNotLengthenTheUsualPause() {
        SampleTrack track = new SampleTrack(new RingStore(4096));
        for (int period = 0; period < 500; period++) {
            if (period % 5 != 2) {
                track.add(period * 1000L, 1);
            }
        }

        assertThat(track.usualPause()).isEqualTo(1000);
    }

    @Test
    void aPauseOfCenturiesIsKept() {
        SampleTrack track = new SampleTrack(new RingStore(4096));
        track.add(0, 1);
        track.add(Long.MAX_VALUE - 5, 2);

        assertThat(track.curve().outline(0, Long.MAX_VALUE, 10).columns())
                .containsExactly(Digest.of(0, 1), Digest.of(Long.MAX_VALUE - 5, 2));
    }

    @Test
    void aRingDropsEarlyPacketsAndKeepsTheNumbersOfTheRest() {
        PacketTrack track = new PacketTrack(new RingStore(1 << 20));
        for (int number = 1; number <= 500_000; number++) {
            PacketBatch one = new PacketBatch(1, 8);
            one.add(number * 10L, packet(number), 0, packet(number).length);
            track.add(one, one.times);
        }
        KeptPackets kept = track.kept();
        PacketBatch batch = new PacketBatch(100, 4096);

        long first = kept.read(1, Long.MAX_VALUE, batch);

        assertThat(first).isBetween(300_000L, 450_000L);
        assertThat(kept.firstFrom(0)).isEqualTo(new KeptPackets.Mark(first, first * 10));
        assertThat(batch.count).isEqualTo(100);
        assertThat(batch.packet(99)).isEqualTo(packet((int) first + 99));
        assertThat(kept.firstFrom(4_900_001)).isEqualTo(new KeptPackets.Mark(490_001, 4_900_010));
        assertThat(kept.firstFrom(Long.MAX_VALUE).number()).isEqualTo(500_001);
    }

    private static byte[] packet(int number) {
        byte[] bytes = new byte[number % 9];
        Arrays.fill(bytes, (byte) number);
        return bytes;
    }
}
