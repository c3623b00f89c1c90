package org.vespec.lang.internal.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.check.Term.Trait;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.diagnostic.Spelling;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.Interval;
import org.vespec.lang.internal.model.Sentence;
import org.vespec.lang.internal.model.Sentence.Wording;
import org.vespec.lang.internal.model.ValueType;
import org.vespec.lang.internal.tree.Clause;
import org.vespec.lang.internal.tree.SyntaxNode;
import org.vespec.lang.internal.tree.SyntaxNode.Kind;
import org.vespec.lang.internal.tree.Vocabulary;

/** Checks the conditions and times of a sentence. {@link SentenceGrammar} has its words. */
final class SentenceChecker {
    private final Scope scope;
    private final Diagnostics diagnostics;
    private final FormulaChecker formulas;
    private final ConstantFolder folder;
    private final List<Clause> clauses;
    private int next;
    private boolean failed;

    private SentenceChecker(List<Clause> clauses, Scope scope) {
        this.scope = scope;
        this.diagnostics = scope.diagnostics;
        this.formulas = new FormulaChecker(scope);
        this.folder = new ConstantFolder(scope);
        this.clauses = clauses;
    }

    /** Null if it is at fault. */
    static @Nullable Sentence check(List<Clause> clauses, Scope scope) {
        if (reportMisspeltOpener(clauses, scope) || !SentenceGrammar.accepts(clauses, scope)) {
            return null;
        }
        SentenceChecker checker = new SentenceChecker(clauses, scope);
        Sentence sentence = checker.at("when")
                ? checker.response()
                : clauses.get(clauses.size() - 1).word().equals("goes") ? checker.goes() : checker.invariant();
        return checker.failed ? null : sentence;
    }

    private static boolean reportMisspeltOpener(List<Clause> clauses, Scope scope) {
        Clause first = clauses.get(0);
        SyntaxNode word =
                first.word().isEmpty() && clauses.size() > 1 ? first.values().get(0) : null;
        if (word == null
                || word.kind() != Kind.NAME
                || scope.peek(word) != null
                || Vocabulary.CLAUSES.contains(clauses.get(1).word())) {
            return false;
        }
        String meant = Spelling.didYouMean(word.text(), Vocabulary.OPENERS);
        if (!meant.isEmpty()) {
            scope.diagnostics.error(
                    word.span(), "a sentence has no word " + word.span().quoted(), meant);
        }
        return !meant.isEmpty();
    }

    private Sentence invariant() {
        Wording wording =
                at("") ? Wording.EVERY : Wording.valueOf(clauses.get(0).word().toUpperCase(Locale.ROOT));
        Formula premise = wording == Wording.WHILE ? condition(false) : Formula.Literal.TRUE;
        SyntaxNode written = written();
        Formula condition = condition(false);
        long tolerance = time(wording == Wording.EVERY ? "every" : "tolerate");
        SyntaxNode first = clauses.get(0).values().get(0);
        if (tolerance == Sentence.NONE) {
            if (wording != Wording.NEVER && Instants.isInstant(condition) && !Instants.isInstant(premise)) {
                error(
                        written,
                        Instants.complaint(written) + ", so it cannot hold all the time",
                        wording == Wording.ALWAYS
                                ? "say how often it must happen: "
                                        + written.span().text() + " every 250ms"
                                : "add how long it may stay away, as in tolerate 250ms; or for a response write: when A then B within 250ms");
            }
        } else if (Instants.isInstant(wording == Wording.NEVER ? condition : premise)) {
            error(
                    first,
                    Instants.complaint(first) + ", so 'tolerate' would excuse every fault",
                    wording == Wording.NEVER
                            ? "drop 'tolerate', or name the state: never " + Instants.levelOf(first) + " tolerate ..."
                            : "write: when " + first.span().text() + " then B within ...");
        }
        return new Sentence.Invariant(wording, premise, condition, tolerance);
    }

    private Sentence response() {
        SyntaxNode written = written();
        Formula trigger = condition(false);
        long hold = time("for");
        if (hold > 0 && Instants.isInstant(trigger)) {
            error(
                    written,
                    Instants.complaint(written) + ", so it never lasts for a time",
                    "'when' already waits for the start: write when " + Instants.levelOf(written) + " for "
                            + Interval.durationText(hold));
        }
        List<Sentence.Step> steps = new ArrayList<>();
        while (at("then")) {
            steps.add(step());
        }
        return new Sentence.Response(trigger, hold, List.copyOf(steps), at("unless") ? condition(true) : null);
    }

    private Sentence.Step step() {
        SyntaxNode written = written();
        Formula condition = condition(true);
        long after = time("after");
        SyntaxNode deadline = at("within") ? written() : written;
        long within = time("within");
        long hold = time("for");
        Formula until = at("until") ? condition(true) : null;
        if (within != Sentence.NONE && within < after) {
            error(
                    deadline,
                    "no moment is both after " + Interval.durationText(after) + " and within "
                            + Interval.durationText(within),
                    "both times count from the start of the step: write within "
                            + Interval.durationText(after + within));
        }
        if ((hold > 0 || until != null) && Instants.isInstant(condition)) {
            error(
                    written,
                    Instants.complaint(written) + ", so it cannot go on holding",
                    "name the state: then " + Instants.levelOf(written)
                            + (until == null ? " ... for " + Interval.durationText(hold) : " ... until ..."));
        }
        return new Sentence.Step(condition, after, within, hold, until);
    }

    private @Nullable Sentence goes() {
        SyntaxNode subject = written();
        Term value = formulas.term(subject);
        if (value == null || !isAllowed(value, false)) {
            return null;
        }
        if (!value.type().isWhole()) {
            error(
                    subject,
                    "'goes' takes a whole number, but " + subject.span().quoted() + " is " + value.description(),
                    value.type() == ValueType.BOOLEAN
                            ? "to forbid one direction, write never rose(X) or never fell(X)"
                            : "");
            return null;
        }
        Map<List<BigDecimal>, Sentence.Arrow> arrows = new LinkedHashMap<>();
        for (SyntaxNode chain : clauses.get(1).values()) {
            if (chain.kind() != Kind.IMPLIES) {
                error(
                        chain,
                        chain.span().quoted() + " is not a change",
                        "write each change with an arrow, as in Down -> Up");
                continue;
            }
            Expression.Numeral from = state(subject, chain.operand(0));
            for (SyntaxNode rest = chain; rest.kind() == Kind.IMPLIES; rest = rest.operand(1)) {
                SyntaxNode after = rest.operand(1);
                Expression.Numeral to = state(subject, after.kind() == Kind.IMPLIES ? after.operand(0) : after);
                if (from != null && to != null) {
                    arrows.putIfAbsent(List.of(from.value(), to.value()), new Sentence.Arrow(from, to));
                }
                from = to;
            }
        }
        return new Sentence.Goes(value.asValue(), List.copyOf(arrows.values()));
    }

    private Expression.@Nullable Numeral state(SyntaxNode subject, SyntaxNode written) {
        Expression.Numeral named = NamedValues.resolve(subject, written, scope);
        if (named != null) {
            return named;
        }
        Long number = NamedValues.reportUnknown(subject, written, scope)
                ? null
                : folder.whole(written, "a state", Long.MIN_VALUE, Long.MAX_VALUE);
        failed |= number == null;
        return number == null
                ? null
                : new Expression.Numeral(
                        BigDecimal.valueOf(number), ValueType.LONG, written.kind() == Kind.NAME ? written.text() : "");
    }

    private boolean at(String word) {
        return next < clauses.size() && clauses.get(next).word().equals(word);
    }

    private SyntaxNode written() {
        return clauses.get(next).values().get(0);
    }

    /** Takes the next clause. One that is at fault reads as true. */
    private Formula condition(boolean inCheck) {
        Term term = formulas.formula(written());
        next++;
        boolean sound = term != null && isAllowed(term, inCheck);
        failed |= !sound;
        return term != null && sound ? term.asFormula() : Formula.Literal.TRUE;
    }

    private boolean isAllowed(Term term, boolean inCheck) {
        Span temporal = term.traits().get(Trait.TEMPORAL);
        if (temporal != null) {
            diagnostics.error(
                    temporal,
                    temporal.quoted() + " is an operator of formulas, and cannot stand in a sentence",
                    "say it with within, for, until, previous or duration, or write an 'each' rule");
        }
        return temporal == null && term.fitsRule(inCheck, diagnostics);
    }

    /** Takes the next clause if it has this word. */
    private long time(String word) {
        if (!at(word)) {
            return Sentence.NONE;
        }
        Long time = folder.time(written(), "the time after '" + word + "'", 0);
        next++;
        failed |= time == null;
        return time == null ? 0 : time;
    }

    /** Silent after another fault, from which this one may follow. */
    private void error(SyntaxNode place, String message, String hint) {
        if (!failed) {
            diagnostics.error(place.span(), message, hint);
        }
        failed = true;
    }
}
