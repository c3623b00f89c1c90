package org.vespec.analysis.internal.output;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.explain.Explainer;
import org.vespec.analysis.internal.explain.ShownViolation;
import org.vespec.analysis.internal.explain.VerdictNotes;
import org.vespec.analysis.internal.run.RunListener;
import org.vespec.analysis.internal.run.RunSummary;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.analysis.internal.text.TextOutput;
import org.vespec.analysis.internal.text.TimeText;
import org.vespec.runtime.Rule;
import org.vespec.runtime.Verdict;
import org.vespec.runtime.internal.Engine;
import org.vespec.runtime.internal.InputInfo;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.RuleDetails;

/** Each rule's first verdicts for people. What a handler prints is shown or left out with its verdict. */
final class TextVerdicts implements RunListener {
    /** How many violations of each rule are shown, and as many validations. */
    private static final int SHOWN = 5;

    /** A live run lasts for days, and this morning's fault must not hide this evening's. */
    private static final long LIVE_PERIOD_NANOS = 60_000_000_000L;

    private final TextOutput out;
    private final Printing printing;
    private final Explainer explainer;
    private final boolean isLive;
    private final @Nullable VerdictNotes notes;
    private Allowance[] violations = new Allowance[0];
    private Allowance[] validations = new Allowance[0];
    private InputInfo input = InputInfo.NONE;
    private long packetsBeforeInput;
    private @Nullable Rule hiddenRule;
    private long hiddenPacket;
    private boolean printed;

    TextVerdicts(TextOutput out, Printing printing, Explainer explainer, boolean isLive, @Nullable VerdictNotes notes) {
        this.out = out;
        this.printing = printing;
        this.explainer = explainer;
        this.isLive = isLive;
        this.notes = notes;
    }

    @Override
    public void onStart(Engine engine) {
        violations = new Allowance[engine.rules().size()];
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
    }

    @Override
    public void afterBatch(PacketBatch batch) {
        out.flush();
    }

    @Override
    public void onVerdict(Verdict verdict) {
        RuleDetails rule = (RuleDetails) verdict.rule();
        Allowance allowance = (verdict.isViolation() ? violations : validations)[rule.index()];
        if (isLive && verdict.time() - allowance.since >= LIVE_PERIOD_NANOS) {
            allowance.since = verdict.time();
            allowance.used = 0;
        }
        if (printing.all() || allowance.used < SHOWN) {
            allowance.used++;
            hiddenRule = null;
            print(rule, verdict);
            return;
        }
        hiddenRule = rule;
        hiddenPacket = verdict.packet();
        allowance.hidden++;
        if (isLive && allowance.used == SHOWN) {
            allowance.used++;
            out.line(rule.name() + ": for up to a minute, further " + kind(verdict) + "s are only counted");
            out.flush();
        }
    }

    private void print(RuleDetails rule, Verdict verdict) {
        printed = true;
        String key = verdict.key();
        out.text(rule.name() + ": " + kind(verdict) + " at " + place(verdict.packet(), verdict.time()));
        out.line(key == null ? "" : ", for " + rule.keyName() + " = " + key);
        if (rule.isEach() && (verdict.origin() != verdict.packet() || verdict.originTime() != verdict.time())) {
            detail("origin", place(verdict.origin(), verdict.originTime()));
        }
        if (verdict.isViolation()) {
            String where = explainer.group().where();
            detail("where", key != null && where.startsWith(rule.keyName() + " = ") ? "" : where);
            detail("failed", verdict.failedPart());
            detail("reason", verdict.reason());
        }
        detail("values", ShownViolation.valuesText(verdict.values()));
        detail("note", notes == null ? "" : notes.noteOn(verdict));
        if (printing.explain() && verdict.isViolation()) {
            for (String line : explainer.witness(verdict).packetLines()) {
                out.line("      " + line);
            }
        }
        if (isLive) {
            out.flush();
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

    private void detail(String label, String text) {
        if (!text.isEmpty()) {
            out.line("    " + label + ": " + text);
        }
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A monitor has one object for each rule.
    public void onMessage(@Nullable Rule rule, long packet, String text) {
        if (rule == null || rule != hiddenRule || packet != hiddenPacket) {
            printed = true;
            out.lines(text);
            if (isLive) {
                out.flush();
            }
        }
    }

    @Override
    public void onSummary(RunSummary summary) {
        List<Rule> rules = summary.engine().rules();
        for (int i = 0; i < violations.length; i++) {
            countHidden(rules.get(i), violations[i].hidden, "more violation");
            countHidden(rules.get(i), validations[i].hidden, "more validation");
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
        long hidden;
        long since;
    }
}
