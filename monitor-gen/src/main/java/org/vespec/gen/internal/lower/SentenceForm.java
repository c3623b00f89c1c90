package org.vespec.gen.internal.lower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.vespec.gen.internal.formula.Formulas;
import org.vespec.lang.internal.model.Claim;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.Sentence;

/** The way from a sentence to its form. */
final class SentenceForm {
    private SentenceForm() {}

    static FormCode of(RuleBuilder rule, Sentence sentence) {
        if (sentence instanceof Sentence.Invariant invariant) {
            return StretchForm.of(rule, invariant);
        }
        return sentence instanceof Sentence.Goes goes
                ? GoesForm.of(rule, goes)
                : ResponseForm.of(rule, (Sentence.Response) sentence);
    }

    /** A condition keeps its name in the code unless that would hide a part which changes between packets. */
    static Lowering reading(RuleBuilder rule) {
        List<Formula> formulas = rule.property.claim().formulas();
        boolean hasInstant = Formulas.expressions(formulas).stream()
                .anyMatch(part -> part instanceof Expression.Change || part instanceof Expression.Updated);
        boolean hasTimeout = rule.parts.usage.signalsBehind(Formulas.symbols(formulas)).stream()
                .anyMatch(signal -> signal.details().timeout() > 0);
        return hasInstant || hasTimeout ? rule.lowering.writtenOut() : rule.lowering;
    }

    static boolean hasPremise(Sentence sentence) {
        return !(sentence instanceof Sentence.Invariant invariant
                && StretchForm.premise(invariant).equals(Formula.Literal.TRUE));
    }

    /** The lengths of time that a claim's sentence and values depend on; 0 stands for times as such. */
    static List<Long> times(Claim claim) {
        List<Long> times = new ArrayList<>();
        if (claim instanceof Sentence.Invariant invariant) {
            times.add(invariant.tolerance());
        } else if (claim instanceof Sentence.Response response) {
            times.add(response.hold());
            response.steps().forEach(step -> Collections.addAll(times, step.earliest(), step.latest(), step.hold()));
        }
        for (Expression part : Formulas.expressions(claim.formulas())) {
            if (part instanceof Expression.Count count) {
                times.add(count.window());
            } else if (part instanceof Expression.Windowed window) {
                times.add(window.window());
            } else if (part instanceof Expression.Rate || part instanceof Expression.Lasted) {
                times.add(0L);
            }
        }
        times.removeIf(time -> time == Sentence.NONE);
        return times;
    }
}
