package org.vespec.analysis.internal.output;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.explain.Explainer;
import org.vespec.analysis.internal.explain.ShownViolation;
import org.vespec.analysis.internal.result.RuleHeading;
import org.vespec.analysis.internal.run.RunListener;
import org.vespec.analysis.internal.run.RunState;
import org.vespec.analysis.internal.run.RunSummary;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.analysis.internal.text.TextOutput;
import org.vespec.analysis.internal.text.TimeText;
import org.vespec.runtime.Rule;
import org.vespec.runtime.Verdict;
import org.vespec.runtime.internal.InputInfo;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.RuleDetails;

/**
 * Each rule's first verdicts for people. Violations that follow each other from one cause are shown as the first, with
 * their count. What a handler prints is shown or left out with its verdict.
 */
final class TextVerdicts implements RunListener {
    /** How many episodes of each rule are shown, and as many validations. */
    private static final int SHOWN = 5;

    /** A live run lasts for days, and this morning's fault must not hide this evening's. */
    private static final long LIVE_PERIOD_NANOS = 60_000_000_000L;

    private final HeldText text;
    private final TextOutput out;
    private final Printing printing;
    private final Explainer explainer;
    private final ShownEpisodes episodes;
    private @Nullable RunState run;
    private boolean isLive;
    private Allowance[] violations = new Allowance[0];
    private Allowance[] validations = new Allowance[0];
    private InputInfo input = InputInfo.NONE;
    private long packetsBeforeInput;
    private @Nullable Rule hiddenRule;
    private long hiddenPacket;
    private boolean hasSaidQuality;
    private boolean printed;

    TextVerdicts(HeldText text, Printing printing, Explainer explainer) {
        this.text = text;
        this.out = text.out();
        this.printing = printing;
        this.explainer = explainer;
        this.episodes = new ShownEpisodes(text);
    }

    @Override
    public void onStart(RunState started) {
        run = started;
        isLive = started.isLive();
        started.engine().keepOriginValues();
        violations = new Allowance[started.engine().rules().size()];
        validations = new Allowance[violations.length];
        for (int i = 0; i < violations.length; i++) {
            violations[i] = new Allowance();
            validations[i] = new Allowance();
        }
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A new object is what marks the next file.
    public void beforeBatch(PacketBatch batch, long firstPacket) {
        if (batch.input != input) {
            input = batch.input;
            packetsBeforeInput = isLive ? 0 : firstPacket - 1;
        }
        String quality = Objects.requireNonNull(run).quality();
        // Held text comes below the final word on that.
        if (!hasSaidQuality && !quality.isEmpty() && !text.isHolding()) {
            hasSaidQuality = true;
            out.paragraph(quality);
        }
    }

    @Override
    public void afterBatch(PacketBatch batch) {
        if (isLive) {
            episodes.reportEnded(Objects.requireNonNull(run).engine().time());
        }
        out.flush();
    }

    @Override
    public void onVerdict(Verdict verdict) {
        RuleDetails rule = (RuleDetails) verdict.rule();
        Allowance allowance = (verdict.isViolation() ? violations : validations)[rule.index()];
        boolean isNews =
                printing.all() || !verdict.isViolation() || explainer.group().startsEpisode();
        if (isLive && verdict.time() - allowance.since >= LIVE_PERIOD_NANOS) {
            allowance.since = verdict.time();
            allowance.used = 0;
            isNews = true;
        }
        if (printing.all() || isNews && allowance.used < SHOWN) {
            allowance.used++;
            hiddenRule = null;
            print(rule, verdict, allowance);
            return;
        }
        hiddenRule = rule;
        hiddenPacket = verdict.packet();
        if (isLive && isNews && allowance.used == SHOWN) {
            allowance.used++;
            out.line(rule.name() + ": for up to a minute, further " + kind(verdict) + "s are only counted")
                    .flush();
        }
    }

    private void print(RuleDetails rule, Verdict verdict, Allowance allowance) {
        printed = true;
        String key = verdict.key();
        out.text(
                RuleHeading.of(rule).label() + ": " + kind(verdict) + " at " + place(verdict.packet(), verdict.time()));
        out.line(key == null ? "" : ", for " + ShownViolation.keyText(rule.keyName(), key));
        if (rule.isEach() && (verdict.origin() != verdict.packet() || verdict.originTime() != verdict.time())) {
            detail("origin", place(verdict.origin(), verdict.originTime()));
        }
        if (verdict.isViolation()) {
            printViolation(rule, explainer.show(verdict), allowance);
        } else {
            allowance.shown++;
            detail("values", ShownViolation.valuesText(verdict.values()));
            detail("note", Objects.requireNonNull(run).note());
        }
        if (isLive) {
            out.flush();
        }
    }

    private void printViolation(RuleDetails rule, ShownViolation violation, Allowance allowance) {
        detail("where", violation.key != null && violation.where.contains(" = ") ? "" : violation.where);
        detail("failed", violation.failedPart);
        detail("reason", violation.reason);
        detail("values at the origin", ShownViolation.valuesText(violation.originValues));
        detail(
                violation.originValues.isEmpty() ? "values" : "values at the decision",
                ShownViolation.valuesText(violation.values));
        detail("note", violation.note);
        if (printing.all()) {
            allowance.shown++;
        } else {
            episodes.add(rule, violation);
        }
        if (printing.explain()) {
            for (String line : violation.packetLines()) {
                out.line("      " + line);
            }
        }
    }

    private static String kind(Verdict verdict) {
        return verdict.isViolation() ? "violation" : "validation";
    }

    /** Numbers run on from file to file, so a packet of a later file is also given as that file counts it. */
    private String place(long packet, long time) {
        boolean inLaterFile = packetsBeforeInput > 0 && packet > packetsBeforeInput;
        return "packet " + packet
                + (inLaterFile ? " (packet " + (packet - packetsBeforeInput) + " of " + input.name() + ")" : "")
                + (input.timed() ? ", time " + TimeText.moment(time) : "");
    }

    private void detail(String label, String words) {
        if (!words.isEmpty()) {
            out.line("    " + label + ": " + words);
        }
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A monitor has one object for each rule.
    public void onMessage(@Nullable Rule rule, long packet, String message) {
        if (rule == null || rule != hiddenRule || packet != hiddenPacket) {
            printed = true;
            out.lines(message);
            if (isLive) {
                out.flush();
            }
        }
    }

    @Override
    public void onSummary(RunSummary summary) {
        episodes.reportAll();
        List<Rule> rules = summary.engine().rules();
        for (int i = 0; i < violations.length; i++) {
            Rule rule = rules.get(i);
            countHidden(rule, rule.violations() - violations[i].shown - episodes.violationsOf(i), "more violation");
            countHidden(rule, rule.validations() - validations[i].shown, "more validation");
        }
        if (printed) {
            out.newline();
        }
        out.flush();
    }

    private void countHidden(Rule rule, long hidden, String noun) {
        if (hidden > 0) {
            out.line(rule.name() + ": " + Counts.of(hidden, noun) + "; --all shows every one");
        }
    }

    private static final class Allowance {
        long used;
        long since;

        /** Verdicts that were printed, and not as an episode. */
        long shown;
    }
}
