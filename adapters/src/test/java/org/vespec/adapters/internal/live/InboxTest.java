package org.vespec.adapters.internal.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vespec.adapters.internal.live.InboxBench.MARKED_POLL;
import static org.vespec.adapters.internal.live.InboxBench.MS;
import static org.vespec.adapters.internal.live.InboxBench.POLL;
import static org.vespec.adapters.internal.live.InboxBench.SECOND;
import static org.vespec.adapters.internal.live.LiveOptions.UNLIMITED;

import org.junit.jupiter.api.Test;
import org.vespec.adapters.internal.live.clock.Timing;
import org.vespec.adapters.internal.live.device.Loss;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.pipeline.RingSize;

/** Losses, and the ways in which a run ends. */
class InboxTest {
    private final InboxBench bench = InboxBench.of(Timing.SENDER);

    @Test
    void aLossIsCountedShownAndMarkedOnTheNextPacketOnly() {
        bench.send(0, POLL);
        bench.inbox.lost(Loss.SEQUENCE, 3);
        bench.inbox.lost(Loss.SEQUENCE, 4);
        bench.send(1, POLL);
        bench.send(2, POLL);

        assertThat(bench.drain().packets()).containsExactly(POLL, MARKED_POLL, POLL);
        assertThat(bench.seen.counts()).containsOnlyKeys(Loss.SEQUENCE.phrase()).containsValue(7L);
        assertThat(bench.seen.messages()).isEqualTo("bench: loss: " + Loss.SEQUENCE.phrase() + ": 3 so far");
    }

    @Test
    void aPacketThatIsNoMvbFrameIsNeverChanged() {
        bench.inbox.lost(Loss.KERNEL, 1);
        bench.send(0, "450001");
        bench.send(1, "00010203");
        assertThat(bench.drain().packets()).containsExactly("450001", "00010203");
        assertThat(bench.isInDoubt(1)).isTrue();
    }

    @Test
    void aMarkThatTheSenderMadeIsALossToo() {
        bench.send(SECOND, MARKED_POLL);
        assertThat(bench.losses(Loss.DEVICE)).isEqualTo(1);
        assertThat(bench.isInDoubt(SECOND)).isTrue();
    }

    @Test
    void onlyVerdictsNextToALossAreInDoubt() {
        bench.send(10 * SECOND, POLL);
        bench.inbox.lost(Loss.BAD_FRAME, 1);
        assertThat(bench.isInDoubt(99 * SECOND)).as("in the silence after").isTrue();
        bench.send(11 * SECOND, POLL);

        assertThat(bench.isInDoubt(10 * SECOND)).as("before").isFalse();
        assertThat(bench.isInDoubt(11 * SECOND)).as("at the mark").isTrue();
        assertThat(bench.isInDoubt(13 * SECOND)).as("within reach").isTrue();
        assertThat(bench.isInDoubt(14 * SECOND)).as("long after").isFalse();
        assertThat(bench.inbox.lossWindows().touch(SECOND, 60 * SECOND))
                .as("between origin and decision")
                .isTrue();
    }

    @Test
    void thousandsOfLossesForgetNone() {
        for (long i = 1; i <= 5000; i++) {
            bench.send(10 * i * SECOND, POLL);
            bench.send((10 * i + 1) * SECOND, MARKED_POLL);
        }
        assertThat(bench.isInDoubt(11 * SECOND)).isTrue();
        assertThat(bench.isInDoubt(49_995 * SECOND)).isFalse();
    }

    @Test
    void aDropBehindABacklogPutsAllOfItInDoubt() {
        bench.send(0, POLL);
        bench.inbox.lostAhead(5);
        for (long time = 10 * SECOND; time <= 30 * SECOND; time += 10 * SECOND) {
            if (time == 30 * SECOND) {
                bench.inbox.caughtUp();
            }
            bench.pause(10 * SECOND);
            bench.send(time, POLL);
        }

        assertThat(bench.drain().packets()).containsExactly(POLL, POLL, POLL, MARKED_POLL);
        assertThat(bench.isInDoubt(20 * SECOND)).isTrue();
        assertThat(bench.isInDoubt(40 * SECOND)).isFalse();
    }

    @Test
    void aFullInboxDropsCountsAndMarks() {
        InboxBench small = new InboxBench(LiveOptions.DEFAULT, 2).timed(Timing.SENDER);
        for (int i = 0; i < 200; i++) {
            small.send(i, POLL);
        }
        assertThat(small.drain().packets()).hasSize(128).containsOnly(POLL);
        assertThat(small.losses(Loss.OVERFLOW)).isEqualTo(72);
        small.send(200, POLL);
        assertThat(small.drain().packets()).endsWith(MARKED_POLL);
    }

    @Test
    void aBatchThatTheRingRefusedComesFirstAgain() {
        bench.send(1, POLL);
        PacketBatch refused = RingSize.LIVE.newBatch();
        bench.inbox.take(refused);
        bench.send(2, "ab".repeat(60_000));
        bench.inbox.putBack(refused);
        bench.send(3, POLL);
        assertThat(bench.drain().times()).containsExactly(1L, 2L, 3L);
        assertThat(bench.seen.packets()).containsExactly(POLL, "ab".repeat(60_000), POLL);
    }

    @Test
    void aStopTakesWhatIsStillArriving() {
        bench.inbox.stop();
        bench.run(Inbox.LINGER / 2);
        bench.send(0, POLL);
        bench.run(Inbox.LINGER);
        bench.send(1, POLL);
        assertThat(bench.drain().packets()).hasSize(1);
        assertThat(bench.hasEnded()).isTrue();
    }

    @Test
    void aSourceThatNeverDeliversIsMentionedOnce() {
        bench.run(Inbox.FIRST_PACKET_PATIENCE - SECOND);
        assertThat(bench.seen.messages()).isEmpty();
        bench.run(100 * SECOND);
        assertThat(bench.seen.messages()).containsOnlyOnce("no packet has come yet");
    }

    @Test
    void stopAfterIsExact() {
        InboxBench limited = new InboxBench(new LiveOptions(0, 3, UNLIMITED, true, true), 9).timed(Timing.ARRIVAL);
        for (int i = 0; i < 5; i++) {
            limited.send(POLL);
        }
        assertThat(limited.drain().packets()).hasSize(3);
        assertThat(limited.hasEnded()).isTrue();
    }

    @Test
    void withoutDeadlinesTheOnlyReadingIsTheLast() {
        InboxBench timed =
                new InboxBench(new LiveOptions(0, UNLIMITED, 5 * SECOND, false, true), 9).timed(Timing.SENDER);
        timed.send(0, POLL);
        timed.run(4990 * MS);
        assertThat(timed.seen.clock()).isEqualTo(PacketBatch.NO_CLOCK);
        timed.run(10 * MS);
        assertThat(timed.seen.clock()).isBetween(4490 * MS, 4500 * MS);
        assertThat(timed.hasEnded()).isTrue();
    }
}
