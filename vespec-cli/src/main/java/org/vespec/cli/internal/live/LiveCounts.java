package org.vespec.cli.internal.live;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.live.record.Recorder;
import org.vespec.analysis.internal.result.RuleSummary;
import org.vespec.analysis.internal.run.RunListener;
import org.vespec.analysis.internal.run.RunState;
import org.vespec.runtime.Verdict;
import org.vespec.runtime.internal.Engine;
import org.vespec.runtime.internal.InputInfo;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.RuleDetails;

/** The monitor's counts, for other threads to read. */
final class LiveCounts implements RunListener {
    /** Judging every rule takes too long to do for each batch. */
    private static final long RESULTS_NANOS = 1_000_000_000;

    private final List<String> rules;
    private final AtomicLongArray violations;
    private final AtomicLongArray validations;
    private final AtomicLong packets = new AtomicLong();
    private final AtomicLong exceptions = new AtomicLong();
    private final AtomicLongArray setAside;
    private volatile @Nullable Recorder recorder;
    private volatile List<RuleSummary> results = List.of();
    private volatile boolean wantsResults;
    private long resultsTakenAt = System.nanoTime();
    private @Nullable RunState run;
    private InputInfo input = InputInfo.NONE;

    LiveCounts(List<RuleDetails> rules) {
        this.rules = rules.stream().map(RuleDetails::name).toList();
        violations = new AtomicLongArray(rules.size());
        validations = new AtomicLongArray(rules.size());
        setAside = new AtomicLongArray(rules.size());
    }

    void follow(Recorder opened) {
        recorder = opened;
    }

    @Override
    public void onStart(RunState started) {
        run = started;
        results = wantsResults ? started.rules() : List.of();
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Only new traits, which are a new object, set a rule aside.
    public void afterBatch(PacketBatch batch) {
        Engine running = Objects.requireNonNull(run).engine();
        if (wantsResults && System.nanoTime() - resultsTakenAt >= RESULTS_NANOS) {
            results = run.rules();
            resultsTakenAt = System.nanoTime();
        }
        if (batch.input != input) {
            input = batch.input;
            running.ruleDetails().forEach(rule -> setAside.set(rule.index(), rule.isSetAside() ? 1 : 0));
        }
        exceptions.lazySet(running.exceptions());
        packets.addAndGet(batch.count);
    }

    @Override
    public void onVerdict(Verdict verdict) {
        (verdict.isViolation() ? violations : validations).incrementAndGet(((RuleDetails) verdict.rule()).index());
    }

    /** Call it before the run starts. */
    void keepResults() {
        wantsResults = true;
    }

    /** They lack up to a second of traffic. */
    List<RuleSummary> results() {
        return results;
    }

    List<String> rules() {
        return rules;
    }

    long packets() {
        return packets.get();
    }

    long violations(int rule) {
        return violations.get(rule);
    }

    long violations() {
        return IntStream.range(0, rules.size()).mapToLong(violations::get).sum();
    }

    long validations(int rule) {
        return validations.get(rule);
    }

    long exceptions() {
        return exceptions.get();
    }

    boolean isSetAside(int rule) {
        return setAside.get(rule) != 0;
    }

    boolean hasRecordingFailed() {
        Recorder current = recorder;
        return current != null && current.hasFailed();
    }
}
