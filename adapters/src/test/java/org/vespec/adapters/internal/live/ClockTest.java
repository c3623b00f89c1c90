package org.vespec.adapters.internal.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vespec.adapters.internal.live.InboxBench.DATE;
import static org.vespec.adapters.internal.live.InboxBench.MARKED_POLL;
import static org.vespec.adapters.internal.live.InboxBench.MS;
import static org.vespec.adapters.internal.live.InboxBench.POLL;
import static org.vespec.adapters.internal.live.InboxBench.SECOND;

import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vespec.adapters.internal.live.clock.CaptureClock;
import org.vespec.adapters.internal.live.clock.HostClock;
import org.vespec.adapters.internal.live.clock.SenderClock;
import org.vespec.adapters.internal.live.clock.SenderClock.Change;
import org.vespec.adapters.internal.live.clock.Timing;
import org.vespec.adapters.internal.live.device.Loss;
import org.vespec.adapters.internal.live.serial.PppDecoder;
import org.vespec.adapters.internal.live.serial.PppTest;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.pipeline.RingSize;

/** Deadlines pass in silence, and only then. */
class ClockTest {
    private static final long LATENCY = 500 * MS;

    @Test
    void silenceMovesTheClockOnceTheLatencyHasPassed() {
        InboxBench bench = InboxBench.of(Timing.SENDER);
        bench.send(7 * SECOND, POLL);
        bench.run(LATENCY);
        assertThat(bench.seen.clock()).isEqualTo(PacketBatch.NO_CLOCK);
        bench.run(3 * SECOND);
        assertThat(bench.seen.clock()).isBetween(10 * SECOND - 40 * MS, 10 * SECOND);
    }

    @Test
    void batchingInTheAdapterOvertakesNoPacket() {
        InboxBench bench = InboxBench.of(Timing.SENDER);
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            long time = bench.elapsed() + random.nextLong(2 * SECOND);
            bench.run(time + random.nextLong(LATENCY) - bench.elapsed());
            bench.send(time, POLL);
        }
        assertThat(bench.seen.clock()).isPositive();
        assertThat(bench.drain().overtaken()).isZero();
        assertThat(bench.seen.messages()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {-200, 200})
    void aWeekOfDriftIsNeitherSilenceNorAStep(int partsPerMillion) {
        SenderClock clock = new SenderClock(LATENCY, false);
        long host = 0;
        for (int i = 0; i < 7 * 24; i++) {
            for (int second = 0; second <= 1800; second++) {
                // Half of each hour is busy, and half silent.
                long gap = second == 1800 ? 1800 * SECOND : SECOND;
                host += gap;
                long sender = host + host / 1_000_000 * partsPerMillion;
                clock.listened(gap);
                if (clock.safeTime() >= sender || clock.observe(sender, host) != Change.NONE) {
                    throw new AssertionError("misjudged after " + host + " ns");
                }
            }
        }
        assertThat(clock.map(host)).isEqualTo(host);
    }

    /** With 110 s, the device comes back showing a later time than it left with. */
    @ParameterizedTest
    @ValueSource(longs = {1, 110})
    void aRebootIsALossAndKeepsTheDate(long uptimeSeconds) {
        InboxBench bench = paced(Timing.UPTIME);
        bench.inbox.setConnected(false);
        bench.run(200 * SECOND);
        bench.inbox.setConnected(true);
        bench.run(50 * MS);
        bench.send(uptimeSeconds * SECOND, POLL);
        bench.send(uptimeSeconds * SECOND + MS, POLL);

        assertThat(bench.drain().lastTime()).isEqualTo(DATE + bench.elapsed() + MS);
        assertThat(bench.seen.packets()).endsWith(MARKED_POLL, POLL);
        assertThat(bench.losses(Loss.RESTART)).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(longs = {2, 9000, 9_223_372_035L})
    void oneCorruptTimeCostsOnlyItselfAlsoAtTheStart(long seconds) {
        InboxBench bench = InboxBench.of(Timing.SENDER);
        bench.send(0, POLL);
        bench.send(seconds * SECOND, POLL);
        bench.run(10 * MS);
        bench.send(10 * MS, POLL);
        bench.run(2 * SECOND);

        assertThat(bench.seen.times()).containsExactly(0L, 0L, 10 * MS);
        assertThat(bench.seen.clock()).as("deadlines still pass").isBetween(SECOND, 2 * SECOND);
        assertThat(bench.seen.messages()).contains("error: the time " + seconds);
    }

    @Test
    void aLastingLeapInTheFirstSecondLeavesNoGap() {
        InboxBench bench = InboxBench.of(Timing.SENDER);
        for (int i = 0; i < 60; i++) {
            bench.send(bench.elapsed() + (i < 30 ? 0 : 3600 * SECOND), POLL);
            bench.run(10 * MS);
        }
        assertThat(bench.seen.longestGap()).isEqualTo(10 * MS);
        assertThat(bench.seen.messages()).contains("leapt ahead");
    }

    @Test
    void oneTimeFarBackIsNoRestart() {
        InboxBench bench = paced(Timing.SENDER);
        bench.send(0, POLL);
        bench.send(100 * SECOND + bench.elapsed(), POLL);
        assertThat(bench.drain().lastTime()).isEqualTo(100 * SECOND + bench.elapsed());
        assertThat(bench.status().totalLosses()).isZero();
    }

    @Test
    void bothFramesOfATelegramArriveAtOneTime() {
        long[] now = {0};
        Inbox inbox =
                new Inbox(InboxBench.UNUSED_DEVICE, LiveOptions.DEFAULT, new HostClock(() -> now[0] += MS, DATE), 9);
        new PppDecoder(inbox).feed(HexFormat.of().parseHex(PppTest.FRAME), 0, PppTest.FRAME.length() / 2);
        PacketBatch batch = RingSize.LIVE.newBatch();
        inbox.take(batch);
        assertThat(batch.count).isEqualTo(2);
        assertThat(batch.times[1]).isEqualTo(batch.times[0]);
    }

    @Test
    void theFirstByteOfAnotherProtocolIsNoMarkOfALoss() {
        InboxBench bench = new InboxBench(
                        new LiveOptions(0, LiveOptions.UNLIMITED, LiveOptions.UNLIMITED, true, false), 9)
                .timed(Timing.ARRIVAL);
        bench.send(MARKED_POLL);
        assertThat(bench.drain().packets()).containsExactly(MARKED_POLL);
        assertThat(bench.status().totalLosses()).isZero();
    }

    @ParameterizedTest
    @ValueSource(longs = {3600, 2, -2, -60})
    void aStepOfTheSendersClockLeavesNoGap(long seconds) {
        InboxBench bench = paced(Timing.SENDER);
        for (int i = 0; i < 10; i++) {
            bench.send((100 + seconds) * SECOND + bench.elapsed(), POLL);
            bench.run(100 * MS);
        }
        assertThat(bench.seen.longestGap()).isEqualTo(100 * MS);
        assertThat(bench.seen.times()).isSorted();
        assertThat(bench.isInDoubt(bench.seen.lastTime())).isTrue();
        assertThat(bench.seen.messages()).isNotEmpty();
    }

    @Test
    void aTrueSilenceOfAPacedSenderStaysAGap() {
        InboxBench bench = paced(Timing.SENDER);
        bench.run(60 * SECOND);
        bench.send(100 * SECOND + bench.elapsed(), POLL);
        assertThat(bench.drain().longestGap()).isEqualTo(60 * SECOND + 100 * MS);
        assertThat(bench.seen.messages()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.5, 1, 1.1, 2, 10, 1000})
    void playAtAnySpeedKeepsItsTimes(double speed) {
        InboxBench bench = InboxBench.of(Timing.SENDER);
        long time = 0;
        bench.send(time, POLL);
        for (int i = 0; i < 100; i++) {
            time += i % 50 == 49 ? 30 * SECOND : 100 * MS;
            while (bench.elapsed() + 100 * MS < time / speed) {
                bench.run(100 * MS);
                bench.inbox.senderClock((long) (bench.elapsed() * speed));
            }
            bench.run((long) (time / speed) - bench.elapsed());
            bench.send(time, POLL);
            bench.inbox.senderClock(time + 1);
            assertThat(bench.drain().lastTime()).isEqualTo(time);
        }
        assertThat(bench.seen.overtaken()).isZero();
        assertThat(bench.seen.messages()).isEmpty();
    }

    @Test
    void aGapInABurstIsNoStep() {
        InboxBench bench = InboxBench.of(Timing.SENDER);
        bench.send(0, POLL);
        bench.run(400 * MS);
        bench.send(5 * SECOND, POLL);
        bench.send(3605 * SECOND, POLL);
        bench.run(LATENCY);
        assertThat(bench.drain().times()).containsExactly(0L, 5 * SECOND, 3605 * SECOND);
    }

    @Test
    void ourOwnPauseIsNoSilence() {
        InboxBench bench = paced(Timing.SENDER);
        long firstUnread = 100 * SECOND + bench.elapsed();
        bench.pause(30 * SECOND);
        bench.run(100 * MS);
        // The kernel kept the first second, and dropped the rest.
        for (int i = 0; i < 10; i++) {
            bench.send(firstUnread + i * 100 * MS, POLL);
        }
        bench.send(100 * SECOND + bench.elapsed() - MS, POLL);
        bench.send(100 * SECOND + bench.elapsed(), POLL);

        assertThat(bench.drain().clock()).isEqualTo(PacketBatch.NO_CLOCK);
        assertThat(bench.seen.lastTime()).isEqualTo(100 * SECOND + bench.elapsed());
    }

    @Test
    void ourOwnPauseIsLeftOutOfArrivalTimesAndMadeUpForLater() {
        InboxBench bench = InboxBench.of(Timing.ARRIVAL);
        bench.send(POLL);
        bench.pause(SECOND);
        bench.drain();
        bench.send(POLL);
        assertThat(bench.drain().longestGap()).isLessThanOrEqualTo(2 * HostClock.FINEST_TICK);
        assertThat(bench.isInDoubt(bench.seen.lastTime())).isTrue();
        assertThat(bench.seen.packets()).containsOnly(POLL);

        bench.run(1000 * SECOND);
        bench.send(POLL);
        assertThat(bench.drain().lastTime()).isEqualTo(DATE + bench.elapsed());
        assertThat(bench.seen.overtaken()).isZero();
    }

    @Test
    void noDeadlinePassesWhileUnpluggedNorRightAfter() {
        InboxBench bench = InboxBench.of(Timing.SERIAL_ARRIVAL);
        bench.send(POLL);
        bench.inbox.setConnected(false);
        bench.run(10 * SECOND);
        bench.inbox.setConnected(true);
        bench.run(30 * MS);
        assertThat(bench.seen.clock()).isEqualTo(PacketBatch.NO_CLOCK);
        bench.run(SECOND);
        assertThat(bench.seen.clock()).isGreaterThan(DATE + 10 * SECOND);
    }

    @Test
    void aQuietNetworkIsNoSilentBusUnlessTheDeviceVouches() {
        InboxBench bench = InboxBench.of(Timing.UPTIME);
        bench.send(0, POLL);
        bench.run(4 * SECOND);
        assertThat(bench.seen.clock()).isEqualTo(PacketBatch.NO_CLOCK);
        bench.inbox.keptAlive(SECOND);
        assertThat(bench.drain().clock()).isBetween(DATE + 490 * MS, DATE + 500 * MS);
    }

    @Test
    void aLatePacketIsReportedAndTeachesPatience() {
        InboxBench bench = InboxBench.of(Timing.SENDER);
        for (int i = 0; i < 10; i++) {
            bench.send(i * MS, POLL);
            bench.run(SECOND);
        }
        assertThat(bench.seen.messages()).contains("a deadline may have passed too early", "--latency");
        assertThat(bench.seen.clock()).isLessThan(510 * MS);
    }

    @Test
    void theLatencyOptionSetsTheUncertaintyOfArrivalTimesOnly() {
        LiveOptions options = new LiveOptions(3 * MS, LiveOptions.UNLIMITED, LiveOptions.UNLIMITED, true, true);
        assertThat(uncertainty(new InboxBench(options, 1).timed(Timing.ARRIVAL)))
                .isEqualTo(3 * MS);
        assertThat(uncertainty(new InboxBench(options, 1).timed(Timing.SENDER))).isZero();
        assertThat(uncertainty(InboxBench.of(Timing.SERIAL_ARRIVAL))).isEqualTo(40 * MS);
    }

    @ParameterizedTest
    @ValueSource(longs = {3_600_000, 50, -50, -3_600_000})
    void captureTimesIgnoreAStepOfTheWallClock(long millis) {
        long step = millis * MS;
        CaptureClock clock = new CaptureClock(DATE, 0);
        assertThat(clock.steady(DATE + 10 * MS, 10 * MS)).isEqualTo(DATE + 10 * MS);

        clock.observe(30 * MS, DATE + 30 * MS + step, 30 * MS);
        assertThat(clock.steady(DATE + 20 * MS, 30 * MS)).as("from before").isEqualTo(DATE + 20 * MS);
        assertThat(clock.steady(DATE + 29 * MS + step, 30 * MS))
                .as("from after")
                .isEqualTo(DATE + 29 * MS);
    }

    @Test
    void captureTimesIgnoreAnInterruptedReadingOfTheClocks() {
        CaptureClock clock = new CaptureClock(DATE, 0);
        clock.observe(10 * MS, DATE + 10 * MS, 90 * MS);
        assertThat(clock.steady(DATE + 5 * MS, 90 * MS)).isEqualTo(DATE + 5 * MS);
    }

    private static long uncertainty(InboxBench bench) {
        return bench.drain().input().timeUncertainty();
    }

    /** A sender whose clock is 100 s ahead of ours has sent a packet each 100 ms for five seconds. */
    private static InboxBench paced(Timing timing) {
        InboxBench bench = InboxBench.of(timing);
        for (int i = 0; i < 50; i++) {
            bench.send(100 * SECOND + bench.elapsed(), POLL);
            bench.run(100 * MS);
        }
        return bench;
    }
}
