package org.vespec.viewer.internal.api;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.vespec.adapters.internal.mvb.TelegramTracker;
import org.vespec.analysis.internal.explain.ShownPacket;
import org.vespec.analysis.internal.explain.ShownViolation;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.viewer.internal.history.KeptPackets;
import org.vespec.viewer.internal.http.Query;
import org.vespec.viewer.internal.session.WatchedRun;

/** Decoded frames around a moment. */
record FramesAnswer(List<Frame> frames) {
    private static final int NEIGHBOURS = 3;

    /** Read and not shown, so that the first reply that is shown has its poll. */
    static final int LEAD_IN = 4;

    record Frame(long packet, String time, String role, String meaning, String bytes) {}

    static FramesAnswer of(WatchedRun run, Query query) {
        long at = run.peek(run::axis).ofSeconds(query.number("at"));
        long next = run.peek(() -> run.packets().kept()).firstFrom(at).number();
        return new FramesAnswer(between(
                run,
                next - 2 * NEIGHBOURS,
                next + 2 * NEIGHBOURS,
                packet -> packet.moment().packet() == next ? "next" : ""));
    }

    static List<Frame> around(WatchedRun run, ShownViolation violation) {
        long origin = violation.origin.packet();
        long decision = violation.decision.packet();
        List<Frame> frames = between(run, origin - NEIGHBOURS, origin + NEIGHBOURS, violation::roleOf);
        long rest = Math.max(decision - NEIGHBOURS, origin + NEIGHBOURS + 1);
        frames.addAll(between(run, rest, decision + NEIGHBOURS, violation::roleOf));
        return frames;
    }

    private static List<Frame> between(WatchedRun run, long first, long last, Function<ShownPacket, String> roleOf) {
        KeptPackets kept = run.peek(() -> run.packets().kept());
        boolean isMvb = run.peek(() -> run.state().isMvb());
        TelegramTracker telegrams = new TelegramTracker(run.state().replyWindow());
        List<Frame> frames = new ArrayList<>();
        PacketBatch batch = new PacketBatch(64, 4096);
        long number = first - LEAD_IN;
        do {
            batch.clear();
            number = kept.read(number, last, batch);
            telegrams.setInput(batch.input);
            for (int i = 0; i < batch.count; i++, number++) {
                telegrams.next(batch, i);
                int poll = telegrams.belongsToPoll() ? telegrams.poll() : TelegramTracker.NO_POLL;
                ShownPacket packet = new ShownPacket(
                        number, batch, i, isMvb, poll, run.signals().all());
                if (number >= first) {
                    frames.add(new Frame(
                            number, packet.moment().exactTime(), roleOf.apply(packet), packet.meaning(), packet.hex()));
                }
            }
        } while (batch.count > 0);
        return frames;
    }
}
