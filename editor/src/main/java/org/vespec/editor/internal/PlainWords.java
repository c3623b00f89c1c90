package org.vespec.editor.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.vespec.lang.internal.model.Claim;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.FormulaText;
import org.vespec.lang.internal.model.Interval;
import org.vespec.lang.internal.model.Property;
import org.vespec.lang.internal.model.Sentence;
import org.vespec.lang.internal.model.SourceMap;
import org.vespec.lang.internal.model.Symbol;

/** Reads a rule out in English. */
final class PlainWords {
    private final SourceMap sources;
    private final FormulaText text;

    PlainWords(SourceMap sources) {
        this.sources = sources;
        this.text = new FormulaText(sources);
    }

    String of(Property rule) {
        List<String> sentences = new ArrayList<>(List.of(of(rule.claim())));
        if (rule.when() != null) {
            sentences.add("Only the packets count at which " + of(rule.when()) + ".");
        }
        if (!rule.keys().isEmpty()) {
            sentences.add(
                    "Each value of " + rule.keys().stream().map(Symbol::name).collect(Collectors.joining(" and "))
                            + " is checked on its own.");
        }
        if (rule.excuse() != null) {
            sentences.add("A violation is excused if " + rule.excuse().name() + " held before it was decided.");
        }
        if (rule.severity() == Property.Severity.WARNING) {
            sentences.add("A violation is only a warning.");
        }
        return String.join(" ", sentences);
    }

    private String of(Claim claim) {
        if (claim instanceof Sentence.Invariant invariant) {
            return of(invariant);
        }
        if (claim instanceof Sentence.Goes goes) {
            return of(goes.value()) + " may change only "
                    + goes.arrows().stream()
                            .map(arrow -> "from " + of(arrow.from()) + " to " + of(arrow.to()))
                            .collect(Collectors.joining(", or "))
                    + ".";
        }
        if (claim instanceof Sentence.Response response) {
            return "Each time it becomes true that " + of(response.trigger())
                    + (response.hold() == Sentence.NONE ? "" : ", and stays so for " + time(response.hold())) + ": "
                    + response.steps().stream().map(this::of).collect(Collectors.joining("; after that, ")) + "."
                    + (response.unless() == null
                            ? ""
                            : " The check is dropped as soon as " + of(response.unless()) + ".");
        }
        return (claim instanceof Claim.Each ? "At every packet: " : "Judged once, from the first packet: ")
                + of(claim.formulas().get(0)) + ".";
    }

    private String of(Sentence.Invariant invariant) {
        String condition = of(invariant.condition());
        String limit = invariant.tolerance() == Sentence.NONE ? "" : time(invariant.tolerance());
        String lapse = limit.isEmpty() ? "" : " It may be otherwise for up to " + limit + " at a time.";
        return switch (invariant.wording()) {
            case NEVER ->
                "It must never be that " + condition + (limit.isEmpty() ? "." : " for longer than " + limit + ".");
            case ALWAYS -> "At all times " + condition + "." + lapse;
            case WHILE -> "As long as " + of(invariant.premise()) + ", it must be that " + condition + "." + lapse;
            case EVERY -> "At least every " + limit + " it must be that " + condition + ".";
        };
    }

    private String of(Sentence.Step step) {
        String moment = step.latest() == 0
                ? "at once"
                : step.earliest() == step.latest()
                        ? "exactly " + time(step.latest()) + " later"
                        : step.earliest() == 0
                                ? "within " + time(step.latest())
                                : "from " + time(step.earliest()) + " to " + time(step.latest()) + " later";
        return moment + " it must be that " + of(step.condition())
                + (step.hold() == Sentence.NONE ? "" : ", and stay so for " + time(step.hold()))
                + (step.until() == null ? "" : ", and stay so until " + of(step.until()));
    }

    private String of(Formula formula) {
        String name = sources.nameOf(formula);
        if (name != null) {
            return name + " holds";
        }
        if (formula instanceof Formula.Atom atom) {
            return statement(atom.condition());
        }
        if (formula instanceof Formula.Not not) {
            boolean named = sources.nameOf(not.operand()) != null
                    || not.operand() instanceof Formula.Atom atom && atom.condition() instanceof Expression.Read;
            return named ? text.print(not.operand()) + " does not hold" : "it is not so that " + inner(not.operand());
        }
        if (formula instanceof Formula.Implies implies) {
            return "if " + of(implies.premise()) + ", then " + of(implies.conclusion());
        }
        if (formula instanceof Formula.Temporal temporal) {
            return of(temporal);
        }
        if (formula instanceof Formula.Literal literal) {
            return literal.value() ? "there is a packet" : "there is no packet";
        }
        String word =
                formula instanceof Formula.And ? " and " : formula instanceof Formula.Or ? " or " : " exactly when ";
        return formula.operands().stream().map(this::inner).collect(Collectors.joining(word));
    }

    private String inner(Formula formula) {
        return formula.operands().size() > 1 && sources.nameOf(formula) == null ? "(" + of(formula) + ")" : of(formula);
    }

    private String of(Formula.Temporal temporal) {
        Interval bound = temporal.bound();
        String side = temporal.operator().isFuture() ? " later" : " earlier";
        String span = bound.isAll()
                ? ""
                : bound.high() == Interval.INFINITE
                        ? "at least " + time(bound.low()) + side
                        : bound.low() == 0
                                ? "at most " + time(bound.high()) + side
                                : time(bound.low()) + " to " + time(bound.high()) + side;
        String packet = span.isEmpty()
                ? "packet from here " + (temporal.operator().isFuture() ? "on" : "back")
                : "packet " + span;
        String first = inner(temporal.operands().get(0));
        String last = inner(temporal.operands().get(temporal.operands().size() - 1));
        String gap = span.isEmpty() ? " " : ", which is " + span + ", ";
        return switch (temporal.operator()) {
            case NEXT -> "at the next packet" + gap + first;
            case PREVIOUS -> "at the packet before" + gap + first;
            case EVENTUALLY, ONCE -> "at some " + packet + " " + first;
            case ALWAYS, HISTORICALLY -> "at every " + packet + " " + first;
            case UNTIL -> "at some " + packet + " " + last + ", and until then " + first;
            case SINCE -> "at some " + packet + " " + last + ", and since then " + first;
        };
    }

    private String statement(Expression atom) {
        if (atom instanceof Expression.Comparison comparison) {
            return of(comparison.left())
                    + switch (comparison.operator()) {
                        case LESS -> " is below ";
                        case AT_MOST -> " is at most ";
                        case GREATER -> " is above ";
                        case AT_LEAST -> " is at least ";
                        case EQUAL -> " is ";
                        case UNEQUAL -> " is not ";
                    }
                    + of(comparison.right());
        }
        if (atom instanceof Expression.Change change && change.condition().equals(Formula.Literal.TRUE)) {
            return of(change.operand())
                    + switch (change.edge()) {
                        case CHANGED -> " changes";
                        case ROSE -> " turns true";
                        case FELL -> " turns false";
                    };
        }
        if (atom instanceof Expression.Updated updated) {
            return "a sample of " + updated.signal().name() + " arrives";
        }
        return atom instanceof Expression.Valid valid ? valid.signal().name() + " is valid" : of(atom) + " holds";
    }

    private String of(Expression value) {
        if (sources.nameOf(value) != null) {
            return text.print(value);
        }
        if (value instanceof Expression.Count count) {
            return "the number of times in the last " + time(count.window()) + " that " + inner(count.condition());
        }
        if (value instanceof Expression.Windowed windowed) {
            String window = " in the last " + time(windowed.window());
            return switch (windowed.statistic()) {
                case MIN -> "the least " + of(windowed.operand()) + window;
                case MAX -> "the greatest " + of(windowed.operand()) + window;
                case MEAN -> "the mean of " + of(windowed.operand()) + window;
                case AGO -> of(windowed.operand()) + " as it was " + time(windowed.window()) + " ago";
            };
        }
        if (value instanceof Expression.Lasted lasted) {
            return "the time for which " + inner(lasted.condition());
        }
        if (value instanceof Expression.Rate rate) {
            return "the change of " + rate.signal().name() + " a second";
        }
        if (value instanceof Expression.Initial initial) {
            return of(initial.operand()) + " as it was at the start";
        }
        if (value instanceof Expression.Arithmetic sum
                && sum.operator().isSum()
                && sum.left() instanceof Expression.OnValue
                && sum.right().operands().isEmpty()) {
            return of(sum.left())
                    + (sum.operator() == Expression.Operation.ADD ? " plus " : " less ")
                    + of(sum.right());
        }
        return value instanceof Expression.Truth || value instanceof Expression.Comparison
                ? "(" + text.print(value) + ")"
                : text.print(value);
    }

    private static String time(long nanoseconds) {
        return Interval.durationText(nanoseconds).replaceFirst("(\\d)([a-z])", "$1 $2");
    }
}
