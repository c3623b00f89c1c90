package org.vespec.analysis.internal.run;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.text.Failures;
import org.vespec.analysis.internal.text.OutputException;
import org.vespec.runtime.MonitorListener;
import org.vespec.runtime.Rule;
import org.vespec.runtime.Verdict;
import org.vespec.runtime.internal.Engine;
import org.vespec.runtime.internal.MonitorClass;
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
 *     return new Run(monitor, source, log, listeners).check();
 * }
 * }</pre>
 */
public final class Run {
    private final SourceLog log;
    private final RunListener[] listeners;
    private final Engine engine;
    private final Inputs inputs;
    private final Pipeline pipeline;
    private long packetLimit = Long.MAX_VALUE;
    private boolean isClosedPipe;
    private String error = "";

    /** A {@link LiveSource} gets a ring of many small batches. The log is the one that the source reports to. */
    public Run(MonitorClass monitor, PacketSource source, SourceLog log, List<? extends RunListener> listeners) {
        boolean isLive = source instanceof LiveSource;
        this.log = log;
        this.listeners = listeners.toArray(new RunListener[0]);
        this.engine = monitor.newMonitor(new Findings());
        this.inputs = new Inputs(engine, log, isLive);
        this.pipeline = new Pipeline(source, isLive ? RingSize.LIVE : RingSize.RECORDING);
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
     * Checks the source to its end, on this thread, and returns how it ended. A failure goes to the log, and the
     * summary follows it. The caller closes the source.
     */
    public RunSummary check() {
        try {
            for (RunListener listener : listeners) {
                listener.onStart(engine);
            }
            pipeline.run(new Batches());
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            fail(e);
        }
        passOnNotices();
        RunSummary summary = summary();
        for (RunListener listener : listeners) {
            try {
                listener.onSummary(summary);
            } catch (IOException | RuntimeException e) {
                fail(e);
            }
        }
        // An output may have failed only now.
        return summary();
    }

    private RunSummary summary() {
        return new RunSummary(
                engine,
                inputs.seen(),
                inputs.startTime(),
                log.unreadableCount(),
                log.counts(),
                error,
                isClosedPipe || !error.isEmpty());
    }

    private void fail(Throwable failure) {
        if (failure instanceof OutputException e && e.isClosedPipe()) {
            isClosedPipe = true;
            return;
        }
        String message = Failures.describe(failure);
        if (error.isEmpty()) {
            error = message;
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
            passOnNotices();
            for (RunListener listener : listeners) {
                listener.beforeBatch(batch, engine.packets() + 1);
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
