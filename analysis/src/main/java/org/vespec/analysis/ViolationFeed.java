package org.vespec.analysis;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.explain.Explainer;
import org.vespec.analysis.internal.result.RuleHeading;
import org.vespec.analysis.internal.run.RunListener;
import org.vespec.analysis.internal.run.RunState;
import org.vespec.runtime.Verdict;
import org.vespec.runtime.internal.RuleDetails;

/** Hands the first violations of each rule to a program. */
final class ViolationFeed implements RunListener {
    private final Explainer explainer;
    private final long mostOfRule;
    private final Consumer<Violation> consumer;
    private @Nullable RuntimeException thrown;

    ViolationFeed(Explainer explainer, long mostOfRule, Consumer<Violation> consumer) {
        this.explainer = explainer;
        this.mostOfRule = mostOfRule;
        this.consumer = consumer;
    }

    @Override
    public void onStart(RunState run) {
        if (mostOfRule > 0) {
            run.engine().keepOriginValues();
        }
    }

    @Override
    public void onVerdict(Verdict verdict) {
        if (verdict.isViolation() && verdict.rule().violations() <= mostOfRule) {
            Violation violation = new Violation(RuleHeading.of((RuleDetails) verdict.rule()), explainer.show(verdict));
            try {
                consumer.accept(violation);
            } catch (RuntimeException e) {
                thrown = e;
                throw e;
            }
        }
    }

    /** A run keeps a listener's failure to itself, but this one is the caller's own. */
    void rethrow() {
        if (thrown != null) {
            throw thrown;
        }
    }
}
