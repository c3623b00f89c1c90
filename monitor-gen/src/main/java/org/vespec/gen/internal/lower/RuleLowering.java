package org.vespec.gen.internal.lower;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vespec.gen.internal.automaton.Automaton;
import org.vespec.gen.internal.formula.Formulas;
import org.vespec.gen.internal.plan.Block;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Exprs;
import org.vespec.gen.internal.plan.Procedure;
import org.vespec.gen.internal.plan.RulePlan;
import org.vespec.gen.internal.plan.Stmt;
import org.vespec.gen.internal.plan.Structure;
import org.vespec.gen.internal.plan.Var;
import org.vespec.lang.internal.model.Claim;
import org.vespec.lang.internal.model.Property;
import org.vespec.lang.internal.model.Sentence;
import org.vespec.lang.internal.model.ValueType;

/** Plans the rules of a spec, one after the other. */
final class RuleLowering {
    /**
     * A rule, and how to run it.
     *
     * @param check runs at each packet that the sight's carriers and {@code when} let through
     * @param passDeadlines runs when the time moves on with no packet
     */
    record Lowered(RulePlan plan, Sight sight, Procedure check, Block passDeadlines) {}

    /** A sentence reads {@code previous} in a way of its own. */
    private record Sharers(Sight sight, boolean areSentences) {}

    private final PlanParts parts;
    private final Map<String, Automaton> automata;
    private final Map<Sharers, SharedState> sharedStates = new HashMap<>();
    private @Nullable Var outcome;

    RuleLowering(PlanParts parts, Map<String, Automaton> automata) {
        this.parts = parts;
        this.automata = automata;
    }

    Lowered lower(int index, Property property) {
        Sight sight = Sight.of(property, parts);
        // What a handler changes may differ from one rule to the next.
        SharedState shared = parts.usage.isWrittenByHandlers(Usage.namedBy(property))
                ? new SharedState()
                : sharedStates.computeIfAbsent(
                        new Sharers(sight, property.claim() instanceof Sentence), unused -> new SharedState());
        Structure.Rule self = parts.structure(property.name() + "_rule", name -> new Structure.Rule(index, name));
        RuleBuilder rule = new RuleBuilder(parts, property, self, sight, shared);

        boolean isStateless = isStateless(property);
        Block findKey = isStateless ? new Block() : rule.findSharedKey();
        FormCode form = form(rule, isStateless);
        Block seen = findKey.add(rule.steps).add(form.check());
        Block check = new Block().add(form.passDeadlines());
        check.when(haveArrived(rule, check), seen);

        RulePlan.Facts facts = RuleFacts.of(property, parts);
        RulePlan plan = new RulePlan(
                self,
                property,
                form.form(),
                shared.keys,
                form.expire(),
                handlers(rule),
                form.pending(),
                List.copyOf(rule.failures),
                List.copyOf(rule.shown),
                facts);
        String name = "check" + PlanParts.capitalised(property.name());
        return new Lowered(plan, sight, parts.procedure(name, facts.heading(), List.of(), check), form.passDeadlines());
    }

    private FormCode form(RuleBuilder rule, boolean isStateless) {
        if (rule.property.claim() instanceof Claim.Once) {
            return new AutomatonForm(rule, Objects.requireNonNull(automata.get(rule.property.name())), outcome())
                    .code();
        }
        if (rule.property.claim() instanceof Sentence sentence) {
            return SentenceForm.of(rule, sentence);
        }
        // Such a rule needs its key only to name it in a violation.
        return EachForm.of(rule, isStateless ? rule.findKey() : new Block());
    }

    /** Whether an {@code each} rule reads nothing but the current packet and the values that it leaves. */
    static boolean isStateless(Property rule) {
        return rule.each()
                && Formulas.temporals(rule.formula()).findAny().isEmpty()
                && Formulas.expressions(List.of(rule.formula())).stream().noneMatch(Formulas::isOfOtherPackets);
    }

    /** Several signals are asked only until they have all arrived. */
    private static Expr haveArrived(RuleBuilder rule, Block before) {
        if (!(rule.sight.arrived() instanceof Expr.Logic)) {
            return rule.sight.arrived();
        }
        Var started = rule.single("hasStarted", ValueType.BOOLEAN, "");
        before.when(Exprs.not(started.get()), started.set(rule.sight.arrived()));
        return started.get();
    }

    private Var outcome() {
        if (outcome == null) {
            outcome = parts.state("outcome", ValueType.INTEGER, null, "the state of the rule whose handlers run");
        }
        return outcome;
    }

    private @Nullable Procedure handlers(RuleBuilder rule) {
        Property property = rule.property;
        if (property.handlers().isEmpty()) {
            return null;
        }
        Block body = new Block();
        for (Property.Handler handler : property.handlers()) {
            Expr matches = property.claim() instanceof Claim.Once
                    ? AutomatonForm.isIn(handler.outcome(), outcome().get())
                    : Exprs.TRUE;
            Expr inFocus = handler.focus().isEmpty()
                    ? Exprs.TRUE
                    : Exprs.or(handler.focus().stream().map(parts::read).toList());
            String subject = property.name()
                    + PlanParts.capitalised(handler.outcome().name().toLowerCase(Locale.ROOT));
            body.when(Exprs.inTurn(matches, inFocus), new Stmt.UserBlock(subject, handler.statements(), rule.rule));
        }
        return parts.procedure("handle" + PlanParts.capitalised(property.name()), "", List.of(), body);
    }
}
