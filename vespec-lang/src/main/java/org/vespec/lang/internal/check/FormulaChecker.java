package org.vespec.lang.internal.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.check.Declared.Role;
import org.vespec.lang.internal.check.Term.Trait;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Limits;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.diagnostic.Spelling;
import org.vespec.lang.internal.diagnostic.WritingAdvice;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.Formula.Operator;
import org.vespec.lang.internal.model.Interval;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.tree.Part;
import org.vespec.lang.internal.tree.SyntaxNode;
import org.vespec.lang.internal.tree.SyntaxNode.Kind;

/** Resolves the names of a formula and checks its logic. {@link ValueChecker} has the arithmetic, and {@link CallChecker} the functions. */
final class FormulaChecker {
    private final Scope scope;
    private final Diagnostics diagnostics;

    FormulaChecker(Scope scope) {
        this.scope = scope;
        this.diagnostics = scope.diagnostics;
    }

    /** A term that has a formula. */
    @Nullable
    Term formula(SyntaxNode node) {
        Term term = term(node);
        return term != null && isFormula(term, node, diagnostics) ? term : null;
    }

    static boolean isFormula(Term term, SyntaxNode node, Diagnostics diagnostics) {
        if (term.formula() == null) {
            diagnostics.error(
                    node.span(),
                    node.span().quoted() + " is " + term.description() + ", but here something true or false is needed",
                    adviceOnValue(term, node));
        }
        return term.formula() != null;
    }

    private static String adviceOnValue(Term term, SyntaxNode node) {
        if (node.kind() == Kind.NUMBER) {
            return "write each comparison in full, as in X == 1 \\/ X == 2";
        }
        String name = node.kind() == Kind.NAME ? node.text() : "X";
        return "compare it with a value, as in " + name + (term.type().isNumber() ? " != 0" : " == \"text\"");
    }

    /** A formula or a value. */
    @Nullable
    Term term(SyntaxNode node) {
        Term term = switch (node.kind()) {
            case TRUE, FALSE -> Term.of(new Formula.Literal(node.kind() == Kind.TRUE), List.of());
            case NAME -> name(node.text(), node.token());
            case NUMBER, STRING -> literal(node);
            case CALL -> new CallChecker(scope, this).call(node);
            case LOOKUP -> new CallChecker(scope, this).inTable(node.text(), node.token(), node.operand(0), false);
            case COMPARE -> comparison(node);
            case PAIR -> {
                diagnostics.error(
                        node.token(), "expected ';', but found " + node.token().quoted(), "write == to compare");
                yield null;
            }
            default -> operation(node);
        };
        if (term != null && (term.depth() > Limits.NESTING || term.size() > Limits.FORMULA_SIZE)) {
            diagnostics.error(
                    node.span(),
                    "with its conditions written out, this formula "
                            + (term.depth() > Limits.NESTING
                                    ? "is nested more than " + Limits.NESTING + " deep"
                                    : "has more than " + Limits.FORMULA_SIZE + " parts"));
            return null;
        }
        if (term != null && term.value() != null) {
            scope.index.spans.putIfAbsent(term.value(), node.span());
        }
        if (term != null && term.formula() != null) {
            scope.index.spans.putIfAbsent(term.formula(), node.span());
        }
        return term;
    }

    private @Nullable Term operation(SyntaxNode node) {
        List<Term> operands = new ArrayList<>();
        for (SyntaxNode operand : node.operands()) {
            Term term = term(operand);
            if (term != null) {
                operands.add(term);
            }
        }
        Interval bound = bound(node);
        if (bound == null || operands.size() < node.operands().size()) {
            return null;
        }
        return switch (node.kind()) {
            case NEGATIVE -> new ValueChecker(diagnostics).negation(node, operands.get(0));
            case ARITHMETIC -> new ValueChecker(diagnostics).arithmetic(node, operands);
            default -> logic(node, bound, operands);
        };
    }

    private @Nullable Term comparison(SyntaxNode node) {
        Term left = side(node.operand(0), node.operand(1));
        Term right = side(node.operand(1), node.operand(0));
        Term term = left == null || right == null
                ? null
                : new ValueChecker(diagnostics).comparison(node, List.of(left, right));
        if (term != null) {
            BlindComparisons.check(node, scope);
        }
        return term;
    }

    /** One side of a comparison, which may name a value of the other. */
    private @Nullable Term side(SyntaxNode side, SyntaxNode other) {
        Expression.Numeral named = NamedValues.resolve(other, side, scope);
        if (named != null) {
            return Term.of(named, List.of());
        }
        return NamedValues.reportUnknown(other, side, scope) ? null : term(side);
    }

    private @Nullable Term literal(SyntaxNode node) {
        ConstantValue value = new ConstantFolder(scope).fold(node);
        if (value == null) {
            return null;
        }
        return Term.of(
                value.kind() == ConstantValue.Kind.TEXT ? new Expression.Text(value.text()) : value.numeral(),
                List.of());
    }

    private @Nullable Term name(String text, Span name) {
        List<Declared> found = scope.find(text, name);
        if (found.isEmpty() && text.equals("PortBytes")) {
            return Term.of(new Expression.PortSize(), List.of()).with(Trait.PORT_DATA, name);
        }
        if (found.isEmpty()) {
            scope.unknown(text, name, "unknown name " + Diagnostics.quote(text), () -> adviceOnUnknown(text));
            return null;
        }
        Declared declared = found.get(found.size() - 1);
        scope.index.refer(name, declared);
        if (declared.role == Role.TABLE || declared.role == Role.TEMPLATE) {
            diagnostics.error(
                    name,
                    Diagnostics.quote(text) + " is " + declared.role.withArticle() + ", not a value",
                    declared.role == Role.TABLE ? "name a row, as in " + text + "[Address]" : "");
            return null;
        }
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
        String habit = WritingAdvice.adviceOnLetter(name);
        if (!habit.isEmpty()) {
            String meant = Spelling.closest(name, scope.names(List.of(Role.values())));
            return meant != null && name.equalsIgnoreCase(meant) ? Spelling.didYouMean(name, List.of(meant)) : habit;
        }
        if (scope.all(Part.Condition.class).stream()
                .anyMatch(condition -> condition.place().text().equals(name))) {
            return "the Value of a signal cannot use a condition; declare that as a signal with a Value too";
        }
        if (scope.packetTypes.contains(name)) {
            return "this is a packet type; write PacketType == \"" + name + "\"";
        }
        return scope.adviceOnUnknown(name, List.of(Role.values()));
    }

    private @Nullable Term logic(SyntaxNode node, Interval bound, List<Term> operands) {
        if (node.text().equals("=>")
                && operands.get(0).type().isNumber()
                && operands.get(1).type().isNumber()) {
            diagnostics.error(node.token(), "'=>' means 'implies'", "write >= for 'at least'");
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
        Formula formula = switch (node.kind()) {
            case NOT -> new Formula.Not(formulas.get(0));
            case AND -> new Formula.And(List.copyOf(formulas));
            case OR -> new Formula.Or(List.copyOf(formulas));
            case IMPLIES -> new Formula.Implies(formulas.get(0), formulas.get(1));
            case IFF -> new Formula.Iff(formulas.get(0), formulas.get(1));
            default -> new Formula.Temporal(operator(node), bound, List.copyOf(formulas));
        };
        Term term = Term.of(formula, operands);
        if (formula instanceof Formula.Temporal temporal) {
            Span place = node.token();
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

    private static Operator operator(SyntaxNode node) {
        return switch (node.kind()) {
            case NEXT -> Operator.NEXT;
            case EVENTUALLY -> Operator.EVENTUALLY;
            case ALWAYS -> Operator.ALWAYS;
            case UNTIL -> Operator.UNTIL;
            case PREVIOUS -> Operator.PREVIOUS;
            case ONCE -> Operator.ONCE;
            case HISTORICALLY -> Operator.HISTORICALLY;
            default -> Operator.SINCE;
        };
    }

    private @Nullable Interval bound(SyntaxNode node) {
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

    private @Nullable Long end(SyntaxNode end) {
        if (end.text().equals("inf") && !isConstant(end)) {
            return Interval.INFINITE;
        }
        ConstantValue value =
                new ConstantFolder(scope).fold(end, ConstantValue.Kind.DURATION, "each end of a time bound");
        if (value != null && value.number().compareTo(BigDecimal.ZERO) < 0) {
            diagnostics.error(end.span(), "a time bound cannot be negative", "look back with <*>, [*], (*) or S");
            return null;
        }
        return value == null ? null : value.number().longValueExact();
    }

    private boolean isConstant(SyntaxNode name) {
        List<Declared> found = scope.peek(name.text(), name.span());
        return !found.isEmpty() && found.get(0).role == Role.CONSTANT;
    }

    private static Span boundSpan(SyntaxNode node) {
        return node.bound().get(0).span().through(node.bound().get(1).span());
    }
}
