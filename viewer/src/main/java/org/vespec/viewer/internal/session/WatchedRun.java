package org.vespec.viewer.internal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.explain.Explainer;
import org.vespec.analysis.internal.result.RunTotals;
import org.vespec.analysis.internal.run.RunListener;
import org.vespec.analysis.internal.run.RunState;
import org.vespec.analysis.internal.run.RunSummary;
import org.vespec.runtime.Verdict;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.SignalRow;
import org.vespec.viewer.internal.history.BlockStore;
import org.vespec.viewer.internal.history.PacketTrack;

/**
 * All that the page knows of one run. The monitor holds a lock while it checks a batch; other threads call the accessors
 * only inside {@link #peek}, copy what they need, and do the slow work after that.
 */
public final class WatchedRun implements RunListener {
    private static final int MOST_NOTICES = 50;

    /** Judging thousands of rules is the dearest thing done under the lock, so all open pages share one judgement. */
    private static final long JUDGEMENT_NANOS = 300_000_000;

    /** Fair, or a replay would take it again before any waiting request could. */
    private final ReentrantLock lock = new ReentrantLock(true);

    private final Explainer explainer = new Explainer(false);
    private final RunState run;
    private final PacketTrack packets;
    private final SignalHistory signals;
    private final BusHistory bus;
    private final ViolationHistory violations;
    private final List<String> notices = new ArrayList<>();

    private TimeAxis axis = new TimeAxis(true, 0);
    private boolean hasStarted;
    private volatile boolean isTable;
    private long[] positions = new long[0];
    private long start;
    private long end;
    private long version;
    private @Nullable RunTotals totals;
    private long judgedVersion;
    private long judgedAt;
    private boolean hasEnded;
    private String finding = "";

    /** The run has not begun, and is yet to get this as a listener. */
    public WatchedRun(RunState run, BlockStore packetStore, BlockStore sampleStore) {
        this.run = run;
        packets = new PacketTrack(packetStore);
        signals = new SignalHistory(
                run.engine(), sampleStore, time -> axis.position(run.engine().packets(), time));
        bus = new BusHistory(sampleStore);
        violations = new ViolationHistory(sampleStore, run.isLive());
        explainer.onStart(run);
        run.engine().keepOriginValues();
        run.engine().observeSignals(signals);
    }

    @Override
    @SuppressWarnings("LockNotBeforeTry") // Released after the batch, or with the summary if the batch fails.
    public void beforeBatch(PacketBatch batch, long firstPacket) {
        lock.lock();
        if (!hasStarted && (batch.count > 0 || batch.clock != PacketBatch.NO_CLOCK)) {
            long time = batch.count > 0 ? batch.times[0] : batch.clock;
            axis = TimeAxis.startingAt(time, batch.input.timed());
            start = axis.position(firstPacket, time);
            end = start;
            hasStarted = true;
            isTable = batch.input.format().equals(SignalRow.FORMAT);
        }
        if (positions.length < batch.count) {
            positions = new long[batch.times.length];
        }
        for (int i = 0; i < batch.count; i++) {
            end = Math.max(end, axis.position(firstPacket + i, batch.times[i]));
            positions[i] = end;
        }
        packets.add(batch, positions);
        bus.add(batch, positions, run.isMvb());
        explainer.beforeBatch(batch, firstPacket);
    }

    @Override
    public void onVerdict(Verdict verdict) {
        explainer.onVerdict(verdict);
        if (verdict.isViolation()) {
            violations.add(verdict, axis.position(verdict.packet(), run.engine().time()), explainer);
        }
    }

    @Override
    public void afterBatch(PacketBatch batch) {
        explainer.afterBatch(batch);
        end = Math.max(end, axis.position(run.engine().packets(), run.engine().time()));
        version++;
        lock.unlock();
    }

    @Override
    public void onNotice(String line) {
        peek(() -> notices.size() < MOST_NOTICES && notices.add(line));
    }

    @Override
    public void onSummary(RunSummary summary) {
        if (!lock.isHeldByCurrentThread()) {
            lock.lock();
        }
        try {
            hasEnded = true;
            judgedVersion = ++version;
            totals = explainer.totals(summary);
            finding = explainer.places(summary).finding(8);
        } finally {
            lock.unlock();
        }
    }

    /** Runs a short look between two batches. */
    public <T> T peek(Supplier<T> look) {
        lock.lock();
        try {
            return look.get();
        } finally {
            lock.unlock();
        }
    }

    /** While the run goes on, they may be a moment old. */
    public RunTotals totals() {
        if (totals == null || !hasEnded && judgedVersion != version && System.nanoTime() - judgedAt > JUDGEMENT_NANOS) {
            totals = run.totals();
            judgedVersion = version;
            judgedAt = System.nanoTime();
        }
        return totals;
    }

    /** Differs whenever an answer might. */
    public String version() {
        return version + "." + judgedVersion;
    }

    public RunState state() {
        return run;
    }

    /** Whether the packets are the rows of a signal table. */
    public boolean isTable() {
        return isTable;
    }

    public boolean hasEnded() {
        return hasEnded;
    }

    /** What the violations have in common, once the run has ended; or empty. */
    public String finding() {
        return finding;
    }

    public List<String> notices() {
        return List.copyOf(notices);
    }

    public TimeAxis axis() {
        return axis;
    }

    public long start() {
        return start;
    }

    public long end() {
        return end;
    }

    public PacketTrack packets() {
        return packets;
    }

    public SignalHistory signals() {
        return signals;
    }

    public BusHistory bus() {
        return bus;
    }

    public ViolationHistory violations() {
        return violations;
    }
}
