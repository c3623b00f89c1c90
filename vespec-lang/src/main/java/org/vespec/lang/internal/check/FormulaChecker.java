package org.vespec.lang.internal.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.Limits;
import org.vespec.lang.internal.check.Declared.Role;
import org.vespec.lang.internal.check.Term.Trait;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.diagnostic.Spelling;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.Formula.Operator;
import org.vespec.lang.internal.model.Interval;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.syntax.Habits;
import org.vespec.lang.internal.syntax.Node;
import org.vespec.lang.internal.syntax.NodeBuilder;
import org.vespec.lang.internal.syntax.Value;
import org.vespec.lang.internal.syntax.VeSpecParser;
import org.vespec.lang.internal.syntax.VeSpecParser.FormulaContext;

/** Resolves the names of a formula and checks its logic. {@link ValueChecker} has the arithmetic and the functions. */
final class FormulaChecker {
    private final Scope scope;
    private final Diagnostics diagnostics;

    FormulaChecker(Scope scope) {
        this.scope = scope;
        this.diagnostics = scope.diagnostics;
    }

    /** A formula or a value. */
    @Nullable
    Term anyTerm(FormulaContext written) {
        Node node = NodeBuilder.build(written, diagnostics);
        return node == null ? null : term(node);
    }

    /** A term that has a formula. */
    @Nullable
    Term formula(FormulaContext written) {
        Node node = NodeBuilder.build(written, diagnostics);
        Term term = node == null ? null : term(node);
        return node != null && term != null && isFormula(term, node, diagnostics) ? term : null;
    }

    static boolean isFormula(Term term, Node node, Diagnostics diagnostics) {
        if (term.formula() == null) {
            diagnostics.error(
                    node.span(),
                    node.span().quoted() + " is " + term.description() + ", but here something true or false is needed",
                    adviceOnValue(term, node));
        }
        return term.formula() != null;
    }

    private static String adviceOnValue(Term term, Node node) {
        if (node.type() == VeSpecParser.NUMBER) {
            return "write each comparison in full, as in X == 1 \\/ X == 2";
        }
        String name = node.type() == VeSpecParser.NAME ? node.text() : "X";
        return "compare it with a value, as in " + name + (term.type().isNumber() ? " != 0" : " == \"text\"");
    }

    private @Nullable Term term(Node node) {
        List<Term> operands = new ArrayList<>();
        for (Node operand : node.operands()) {
            Term term = term(operand);
            if (term != null) {
                operands.add(term);
            }
        }
        Interval bound = bound(node);
        Term term = bound == null || operands.size() < node.operands().size() ? null : combine(node, bound, operands);
        if (term != null && (term.depth() > Limits.NESTING || term.size() > Limits.FORMULA_SIZE)) {
            diagnostics.error(
                    node.span(),
                    "with its conditions written out, this formula "
                            + (term.depth() > Limits.NESTING
                                    ? "is nested more than " + Limits.NESTING + " deep"
                                    : "has more than " + Limits.FORMULA_SIZE + " parts"));
            return null;
        }
        return term;
    }

    private @Nullable Term combine(Node node, Interval bound, List<Term> operands) {
        return switch (node.type()) {
            case VeSpecParser.TRUE -> Term.of(Formula.Literal.TRUE, operands);
            case VeSpecParser.FALSE -> Term.of(Formula.Literal.FALSE, operands);
            case VeSpecParser.NAME -> name(node.token().span());
            case VeSpecParser.NUMBER, VeSpecParser.STRING -> literal(node);
            case VeSpecParser.FUNCTION -> new ValueChecker(diagnostics).call(node, operands);
            case VeSpecParser.COMPARE -> comparison(node, operands);
            case VeSpecParser.NEGATIVE,
                    VeSpecParser.PLUS,
                    VeSpecParser.MINUS,
                    VeSpecParser.STAR,
                    VeSpecParser.SLASH,
                    VeSpecParser.PERCENT,
                    VeSpecParser.AMPERSAND -> new ValueChecker(diagnostics).arithmetic(node, operands);
            default -> logic(node, bound, operands);
        };
    }

    private @Nullable Term comparison(Node node, List<Term> operands) {
        Term term = new ValueChecker(diagnostics).comparison(node, operands);
        if (term != null) {
            ComparisonSlips.check(node, scope);
        }
        return term;
    }

    private @Nullable Term literal(Node node) {
        Value value = new Folder(scope).fold(node);
        if (value == null) {
            return null;
        }
        if (value.kind() == Value.Kind.TEXT) {
            return Term.of(new Expression.Text(value.text()), List.of());
        }
        return ValueChecker.numeral(value.number());
    }

    private @Nullable Term name(Span name) {
        List<Declared> found = scope.find(name.text(), name);
        if (found.isEmpty()) {
            scope.unknown(name, "unknown name " + name.quoted(), adviceOnUnknown(name.text()));
            return null;
        }
        Declared declared = found.get(found.size() - 1);
        if (!scope.isReady(declared, name)) {
            return null;
        }
        if (declared.term != null) {
            return declared.term.usedAt(name);
        }
        Symbol symbol = declared.symbol;
        if (symbol != null && symbol.type().isArray()) {
            diagnostics.error(
                    name,
                    name.quoted() + " is an array, which a formula cannot read",
                    "declare an event or a variable that reads the element");
            return null;
        }
        return symbol == null ? null : Term.of(new Expression.Read(symbol), List.of());
    }

    private String adviceOnUnknown(String name) {
        String habit = Habits.adviceOnLetter(name);
        if (!habit.isEmpty()) {
            String meant = Spelling.closest(name, scope.names(List.of(Role.values())));
            return meant != null && name.equalsIgnoreCase(meant) ? Spelling.didYouMean(name, List.of(meant)) : habit;
        }
        if (scope.packetTypes.contains(name)) {
            return "this is a packet type; write PacketType == \"" + name + "\"";
        }
        return scope.adviceOnUnknown(name, List.of(Role.values()));
    }

    private @Nullable Term logic(Node node, Interval bound, List<Term> operands) {
        if (node.text().equals("=>")
                && operands.get(0).type().isNumber()
                && operands.get(1).type().isNumber()) {
            diagnostics.error(node.token().span(), "'=>' means 'implies'", "write >= for 'at least'");
            return null;
        }
        List<Formula> formulas = new ArrayList<>();
        for (int i = 0; i < operands.size(); i++) {
            if (isFormula(operands.get(i), node.operand(i), diagnostics)) {
                formulas.add(Objects.requireNonNull(operands.get(i).formula()));
            }
        }
        if (formulas.size() < operands.size()) {
            return null;
        }
        Formula formula = switch (node.type()) {
            case VeSpecParser.NOT -> new Formula.Not(formulas.get(0));
            case VeSpecParser.AND -> new Formula.And(List.copyOf(formulas));
            case VeSpecParser.OR -> new Formula.Or(List.copyOf(formulas));
            case VeSpecParser.IMPLIES -> new Formula.Implies(formulas.get(0), formulas.get(1));
            case VeSpecParser.IFF -> new Formula.Iff(formulas.get(0), formulas.get(1));
            default -> new Formula.Temporal(operator(node), bound, List.copyOf(formulas));
        };
        Term term = Term.of(formula, operands);
        if (formula instanceof Formula.Temporal temporal) {
            Span place = node.token().span();
            term = term.with(Trait.TEMPORAL, place);
            if (!node.bound().isEmpty()) {
                term = term.with(Trait.TIME_BOUND, boundSpan(node));
            }
            if (temporal.operator().isFuture()
                    && temporal.operator() != Operator.NEXT
                    && bound.high() == Interval.INFINITE) {
                term = term.with(Trait.ENDLESS, place);
            }
        }
        return term;
    }

    private static Operator operator(Node node) {
        return switch (node.type()) {
            case VeSpecParser.NEXT -> Operator.NEXT;
            case VeSpecParser.EVENTUALLY -> Operator.EVENTUALLY;
            case VeSpecParser.ALWAYS -> Operator.ALWAYS;
            case VeSpecParser.UNTIL -> Operator.UNTIL;
            case VeSpecParser.PREVIOUS -> Operator.PREVIOUS;
            case VeSpecParser.ONCE -> Operator.ONCE;
            case VeSpecParser.HISTORICALLY -> Operator.HISTORICALLY;
            default -> Operator.SINCE;
        };
    }

    private @Nullable Interval bound(Node node) {
        if (node.bound().isEmpty()) {
            return Interval.ALL;
        }
        Long low = end(node.bound().get(0));
        Long high = end(node.bound().get(1));
        if (low == null || high == null) {
            return null;
        }
        if (low > high || low == Interval.INFINITE) {
            diagnostics.error(
                    boundSpan(node),
                    "the time bound " + new Interval(low, high) + " is empty",
                    "the lower end comes first, and is finite");
            return null;
        }
        return new Interval(low, high);
    }

    private @Nullable Long end(Node end) {
        if (end.text().equals("inf") && !isConstant(end)) {
            return Interval.INFINITE;
        }
        Value value = new Folder(scope).fold(end, Value.Kind.DURATION, "each end of a time bound");
        if (value != null && value.number().compareTo(BigDecimal.ZERO) < 0) {
            diagnostics.error(end.span(), "a time bound cannot be negative", "look back with <*>, [*], (*) or S");
            return null;
        }
        return value == null ? null : value.number().longValueExact();
    }

    private boolean isConstant(Node name) {
        List<Declared> found = scope.find(name.text(), name.span());
        return !found.isEmpty() && found.get(0).role == Role.CONSTANT;
    }

    private static Span boundSpan(Node node) {
        return node.bound().get(0).span().through(node.bound().get(1).span());
    }
}
