package org.vespec.analysis.internal.run;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.mvb.TelegramTracker;
import org.vespec.analysis.internal.result.Moment;
import org.vespec.analysis.internal.result.RuleSummary;
import org.vespec.analysis.internal.result.RunTotals;
import org.vespec.analysis.internal.spec.MonitorFactory;
import org.vespec.analysis.internal.text.Failures;
import org.vespec.analysis.internal.text.OutputException;
import org.vespec.analysis.internal.traffic.FrameText;
import org.vespec.runtime.MonitorListener;
import org.vespec.runtime.Rule;
import org.vespec.runtime.Verdict;
import org.vespec.runtime.internal.Engine;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.PacketSource;
import org.vespec.runtime.internal.pipeline.BatchHandler;
import org.vespec.runtime.internal.pipeline.LiveSource;
import org.vespec.runtime.internal.pipeline.Pipeline;
import org.vespec.runtime.internal.pipeline.RingSize;

/**
 * One monitor over one source.
 *
 * <pre>{@code
 * SourceLog log = new SourceLog(messages, false);
 * try (PacketSource source = Recordings.open(files, options, log)) {
 *     return new Run(spec, source, log, listeners).check();
 * }
 * }</pre>
 */
public final class Run implements RunState {
    private static final String UNPAIRED = "slave frames that answer no known poll, and gave no signal a value";
    private static final String MARKED_LOSSES = "places where the recording says that frames were lost";

    private final SourceLog log;
    private RunListener[] listeners;
    private final boolean isLive;
    private final Engine engine;
    private final Inputs inputs;
    private final MvbDetector detector;
    private final BusWatch bus;
    private final VerdictNotes notes;
    private final Pipeline pipeline;
    private long packetLimit = Long.MAX_VALUE;
    private String quality = "";
    private String stoppedBy = "";
    private String error = "";

    /** A {@link LiveSource} gets a ring of many small batches. The log is the one that the source reports to. */
    public Run(MonitorFactory monitors, PacketSource source, SourceLog log, List<? extends RunListener> listeners) {
        this.log = log;
        this.listeners = listeners.toArray(new RunListener[0]);
        this.isLive = source instanceof LiveSource;
        this.engine = monitors.newMonitor(new Findings());
        this.inputs = new Inputs(engine, log, isLive);
        this.detector = new MvbDetector(engine);
        this.bus = new BusWatch(engine, new TelegramTracker(replyWindow()));
        this.notes = new VerdictNotes(engine, source);
        this.pipeline = new Pipeline(source, isLive ? RingSize.LIVE : RingSize.RECORDING, bus.isNeeded() ? bus : null);
    }

    /** For a listener that needs the run in order to be made. Call it before {@link #check}. */
    public void addListener(RunListener last) {
        listeners = Arrays.copyOf(listeners, listeners.length + 1);
        listeners[listeners.length - 1] = last;
    }

    /** Ends the run after exactly so many packets. Call it before {@link #check}. */
    public void stopAfter(long packets) {
        packetLimit = packets;
    }

    /** Ends the run once what the source has delivered is checked. Any thread may call this, at any time. */
    public void stop() {
        pipeline.stop();
    }

    /**
     * Checks the source to its end, on this thread, and returns how it ended. A failure goes to the log, and the summary
     * follows it. The caller closes the source.
     */
    public RunSummary check() {
        try {
            for (RunListener listener : listeners) {
                listener.onStart(this);
            }
            pipeline.run(new Batches());
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            stoppedBy = Failures.describe(e);
            fail(e);
        }
        passOnNotices();
        log.counted(UNPAIRED, bus.quality().unpairedSlaveFrames());
        log.counted(MARKED_LOSSES, bus.quality().lossesOnlyMarked());
        RunTotals totals = totals();
        for (RunListener listener : listeners) {
            try {
                listener.onSummary(summary(totals));
            } catch (IOException | RuntimeException e) {
                fail(e);
            }
        }
        return summary(totals);
    }

    private RunSummary summary(RunTotals totals) {
        return new RunSummary(
                totals,
                engine,
                inputs.seen(),
                bus.quality(),
                log.unreadableCount(),
                log.counts(),
                error,
                !stoppedBy.isEmpty());
    }

    @Override
    public RunTotals totals() {
        List<String> remarks =
                new RunRemarks(engine, stoppedBy).with(engine, log.unreadableCount(), log.counts(), inputs.seen());
        if (engine.packets() > 0) {
            absentSignals().addRemarks(remarks);
        }
        long violations = 0;
        for (Rule rule : engine.rules()) {
            violations += rule.violations();
        }
        long start = inputs.startTime();
        boolean isTimed = start != Moment.NO_TIME;
        return new RunTotals(
                engine.specName(),
                rules(),
                1,
                engine.packets(),
                isTimed ? engine.time() - start : 0,
                start,
                isTimed ? engine.time() : Moment.NO_TIME,
                problem(),
                RecorderFinding.of(bus.quality(), violations, notes.violationsBesideLoss()),
                remarks);
    }

    private String problem() {
        String problem = stoppedBy.isEmpty() ? log.firstUnreadable() : stoppedBy;
        return problem.isEmpty() && engine.exceptions() > 0 ? "the spec's Java code threw an exception" : problem;
    }

    private AbsentSignals absentSignals() {
        return new AbsentSignals(engine, bus.quality().portReplies(), inputs.startTime());
    }

    @Override
    public Engine engine() {
        return engine;
    }

    @Override
    public boolean isLive() {
        return isLive;
    }

    @Override
    public SourceLog log() {
        return log;
    }

    @Override
    public boolean isMvb() {
        return detector.isMvb();
    }

    @Override
    public long replyWindow() {
        return FrameText.replyWindow(engine);
    }

    @Override
    public String note() {
        return notes.note();
    }

    @Override
    public String quality() {
        return quality;
    }

    @Override
    public List<RuleSummary> rules() {
        return new RuleJudge(engine, inputs.seen(), absentSignals()).rules();
    }

    @Override
    public void outputFailed(Exception failure) {
        fail(failure);
    }

    private void fail(Throwable failure) {
        if (failure instanceof OutputException e && e.isClosedPipe()) {
            return;
        }
        if (error.isEmpty()) {
            error = Failures.describe(failure);
        }
        log.report(failure);
    }

    private void passOnNotices() {
        List<String> lines = log.takeUnheard();
        for (int i = 0; i < lines.size(); i++) {
            for (RunListener listener : listeners) {
                listener.onNotice(lines.get(i));
            }
        }
    }

    private final class Batches implements BatchHandler {
        @Override
        public void onBatch(PacketBatch batch) throws IOException {
            long firstPacket = engine.packets() + 1;
            long room = packetLimit - engine.packets();
            if (batch.count >= room) {
                pipeline.stop();
                if (room <= 0) {
                    return;
                }
                batch.count = (int) room;
                batch.clock = PacketBatch.NO_CLOCK;
            }
            inputs.admit(batch);
            detector.add(batch);
            notes.beforeBatch(batch, firstPacket);
            quality = bus.findingAt(firstPacket);
            passOnNotices();
            for (RunListener listener : listeners) {
                listener.beforeBatch(batch, firstPacket);
            }
            engine.acceptAll(batch);
            for (RunListener listener : listeners) {
                listener.afterBatch(batch);
            }
        }
    }

    private final class Findings implements MonitorListener {
        @Override
        public void onVerdict(Verdict verdict) {
            notes.onVerdict(verdict, !quality.isEmpty());
            for (RunListener listener : listeners) {
                listener.onVerdict(verdict);
            }
        }

        @Override
        public void onMessage(@Nullable Rule rule, long packet, String text) {
            for (RunListener listener : listeners) {
                listener.onMessage(rule, packet, text);
            }
        }

        @Override
        public void onException(String place, long packet, Throwable exception) {
            String input = packet == 0 ? "" : ", in " + inputs.current().name();
            log.say(place + ": error: " + exception + " at packet " + packet + input);
        }
    }
}
