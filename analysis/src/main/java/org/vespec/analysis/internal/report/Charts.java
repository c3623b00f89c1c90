package org.vespec.analysis.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.explain.ShownViolation;
import org.vespec.analysis.internal.result.Moment;
import org.vespec.analysis.internal.run.RunListener;
import org.vespec.analysis.internal.run.RunState;
import org.vespec.runtime.Verdict;
import org.vespec.runtime.internal.Engine;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.RuleDetails;
import org.vespec.runtime.internal.SignalInfo;
import org.vespec.runtime.internal.SignalObserver;

/**
 * Gathers what the page plots. A position is the time since the first packet in nanoseconds, or a packet's number if
 * that has no time.
 */
final class Charts implements RunListener, SignalObserver {
    private static final int EXCERPTS = 4;

    /** Any signal may turn out to matter, so with more than this each is kept more coarsely. */
    private static final int MANY_SIGNALS = 1000;

    private @Nullable Engine engine;
    private List<SignalInfo> signals = List.of();
    private @Nullable BinnedCounts[] timelines = new BinnedCounts[0];
    private @Nullable SignalTrace[] traces = new SignalTrace[0];
    private boolean hasStarted;
    private boolean isTimed;
    private long start;

    @Override
    public void onStart(RunState run) {
        Engine started = run.engine();
        engine = started;
        signals = started.signals();
        timelines = new BinnedCounts[started.rules().size()];
        traces = new SignalTrace[signals.size()];
        started.observeSignals(this);
    }

    @Override
    public void beforeBatch(PacketBatch batch, long firstPacket) {
        if (!hasStarted && batch.count > 0) {
            hasStarted = true;
            isTimed = batch.input.timed();
            start = batch.times[0];
        }
    }

    @Override
    public void onVerdict(Verdict verdict) {
        if (!verdict.isViolation()) {
            return;
        }
        RuleDetails rule = (RuleDetails) verdict.rule();
        BinnedCounts timeline = timelines[rule.index()];
        if (timeline == null) {
            timeline = new BinnedCounts();
            timelines[rule.index()] = timeline;
        }
        timeline.add(
                rule.isEach()
                        ? position(verdict.origin(), verdict.originTime())
                        : position(verdict.packet(), verdict.time()),
                1);
    }

    @Override
    public void onSample(int signal, long time, double value) {
        if (!Double.isFinite(value)) {
            return;
        }
        SignalTrace trace = traces[signal];
        if (trace == null) {
            trace = new SignalTrace(signal, traces.length > MANY_SIGNALS ? 128 : 512);
            traces[signal] = trace;
        }
        trace.add(end(), value);
    }

    private long position(long packet, long time) {
        return isTimed ? Math.max(0, time - start) : packet;
    }

    long position(Moment moment) {
        return position(moment.packet(), moment.time());
    }

    /** The latest position. */
    long end() {
        return engine == null ? 0 : position(engine.packets(), engine.time());
    }

    boolean isTimed() {
        return isTimed;
    }

    /** The time of position 0. */
    long start() {
        return start;
    }

    SignalInfo signal(int index) {
        return signals.get(index);
    }

    /** The violations of these rules together. */
    BinnedCounts timeline(List<RuleDetails> rules) {
        BinnedCounts sum = new BinnedCounts();
        sum.reach(end());
        for (RuleDetails rule : rules) {
            BinnedCounts timeline = timelines[rule.index()];
            if (timeline != null) {
                sum.addAll(timeline);
            }
        }
        return sum;
    }

    /** Null if the signal has had no sample that can be plotted. */
    @Nullable
    SignalExcerpt whole(int signal) {
        SignalTrace trace = traces[signal];
        return trace == null ? null : trace.whole();
    }

    /** The first few of a rule's signals, from well before the violation's origin. */
    List<SignalExcerpt> excerpts(RuleDetails rule, ShownViolation violation) {
        long origin = position(violation.origin);
        long from = Math.max(0, origin - (position(violation.decision) - origin) / 2);
        List<SignalExcerpt> excerpts = new ArrayList<>();
        for (int signal : rule.signals()) {
            SignalTrace trace = traces[signal];
            if (trace != null && excerpts.size() < EXCERPTS) {
                excerpts.add(trace.excerpt(from));
            }
        }
        return excerpts;
    }
}
