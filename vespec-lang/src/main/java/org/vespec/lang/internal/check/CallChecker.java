package org.vespec.lang.internal.check;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.check.Declared.Role;
import org.vespec.lang.internal.check.Term.Trait;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.diagnostic.WritingAdvice;
import org.vespec.lang.internal.model.Crc;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.model.ValueType;
import org.vespec.lang.internal.tree.SyntaxNode;
import org.vespec.lang.internal.tree.SyntaxNode.Kind;
import org.vespec.lang.internal.tree.Vocabulary;

/** Checks the functions of formulas. */
final class CallChecker {
    private static final int MOST_BYTES = 7;

    private final Scope scope;
    private final Diagnostics diagnostics;
    private final FormulaChecker formulas;
    private final ConstantFolder folder;

    CallChecker(Scope scope, FormulaChecker formulas) {
        this.scope = scope;
        this.diagnostics = scope.diagnostics;
        this.formulas = formulas;
        this.folder = new ConstantFolder(scope);
    }

    @Nullable
    Term call(SyntaxNode call) {
        String form = Vocabulary.formOf(call.text());
        if (form.isEmpty()) {
            diagnostics.error(
                    call.token(),
                    "there is no function " + call.token().quoted(),
                    WritingAdvice.adviceOnFunction(call.text(), Vocabulary.FUNCTIONS));
            return null;
        }
        SyntaxNode last = call.operand(call.operands().size() - 1);
        boolean looksBack = List.of("previous", "changed", "rose", "fell").contains(call.text());
        if (last.kind() == Kind.WHEN && !looksBack) {
            diagnostics.error(last.span(), call.token().quoted() + " takes no 'when'");
            return null;
        }
        int wanted = form.split(",", -1).length;
        if (call.operands().size() - (last.kind() == Kind.WHEN ? 1 : 0) != wanted) {
            diagnostics.error(
                    call.token(),
                    call.token().quoted() + " takes " + (wanted == 1 ? "one value" : wanted + " values"),
                    "write " + form);
            return null;
        }
        return switch (call.text()) {
            case "abs" -> absolute(call);
            case "updated", "valid", "rate" -> ofSignal(call);
            case "initial" -> initial(call);
            case "count", "duration" -> ofCondition(call);
            case "min", "max", "mean", "ago" -> windowed(call);
            case "listed" -> inTable(call.operand(0).text(), call.operand(0).token(), call.operand(1), true);
            default -> looksBack ? lookingBack(call) : digest(call);
        };
    }

    private @Nullable Term absolute(SyntaxNode call) {
        Term operand = number(call, 0, false);
        return operand == null ? null : Term.of(new Expression.Magnitude(operand.asValue()), List.of(operand));
    }

    private @Nullable Term number(SyntaxNode call, int index, boolean whole) {
        Term term = formulas.term(call.operand(index));
        return term != null && ValueChecker.isNumber(call, index, term, whole, diagnostics) ? term : null;
    }

    private @Nullable Term ofSignal(SyntaxNode call) {
        Term term = call.calls("rate") ? number(call, 0, false) : formulas.term(call.operand(0));
        if (term == null) {
            return null;
        }
        if (!(term.value() instanceof Expression.Read read) || read.symbol().kind() != Symbol.Kind.SIGNAL) {
            Span argument = call.operand(0).span();
            diagnostics.error(
                    argument,
                    call.token().quoted() + " takes a signal, and " + argument.quoted() + " is not one",
                    call.operand(0).kind() == Kind.LOOKUP
                            ? "write listed(" + call.operand(0).text() + ", KEY)"
                            : "");
            return null;
        }
        if (call.calls("rate")) {
            return overTime(new Expression.Rate(read.symbol()), call, List.of(term));
        }
        return Term.of(
                call.calls("valid") ? new Expression.Valid(read.symbol()) : new Expression.Updated(read.symbol()),
                List.of(term));
    }

    private @Nullable Term initial(SyntaxNode call) {
        Term operand = formulas.term(call.operand(0));
        return operand == null || !isPresent(call, operand) || !isNoText(call, operand)
                ? null
                : Term.of(new Expression.Initial(operand.asValue()), List.of(operand))
                        .with(Trait.INITIAL, call.token());
    }

    private @Nullable Term ofCondition(SyntaxNode call) {
        Term operand = formulas.formula(call.operand(0));
        Long window = call.calls("count") ? window(call) : Long.valueOf(0);
        if (operand == null || window == null) {
            return null;
        }
        Formula condition = operand.asFormula();
        String written = call.operand(0).span().text();
        if (call.calls("duration") && Instants.isInstant(condition)) {
            diagnostics.error(
                    call.operand(0).span(),
                    Instants.complaint(call.operand(0)) + ", so it has no duration",
                    "for the time since then, write duration(!"
                            + (call.operand(0).kind() == Kind.CALL ? written : "(" + written + ")") + ")");
            return null;
        }
        if (call.calls("count") && Instants.isLevelOfSignals(condition)) {
            diagnostics.warning(
                    call.operand(0).span(),
                    "this counts the packets at which " + call.operand(0).span().quoted()
                            + " holds, not how often it begins",
                    "write count(rose(" + written + "), "
                            + call.operand(1).span().text() + ")");
        }
        return overTime(
                call.calls("count") ? new Expression.Count(condition, window) : new Expression.Lasted(condition),
                call,
                List.of(operand));
    }

    private @Nullable Term windowed(SyntaxNode call) {
        Term operand = call.calls("ago") ? formulas.term(call.operand(0)) : number(call, 0, false);
        if (!call.calls("ago")
                && !call.calls("mean")
                && !folder.isFixed(call.operand(1))
                && scope.peek(call.operand(1)) != null) {
            diagnostics.error(
                    call.operand(1).span(),
                    call.token().quoted() + " takes a value and a time, not two values",
                    "write " + call.text() + "(Speed, 2s), or compare each of the two values");
            return null;
        }
        Long window = window(call);
        if (operand == null || window == null || !isNoText(call, operand)) {
            return null;
        }
        Expression.Statistic statistic =
                Expression.Statistic.valueOf(call.text().toUpperCase(Locale.ROOT));
        return overTime(new Expression.Windowed(statistic, operand.asValue(), window), call, List.of(operand));
    }

    private @Nullable Long window(SyntaxNode call) {
        return folder.time(call.operand(1), "the window of " + call.token().quoted(), 1);
    }

    /** {@code previous}, {@code changed}, {@code rose} and {@code fell}. */
    private @Nullable Term lookingBack(SyntaxNode call) {
        boolean isEdge = call.calls("rose") || call.calls("fell");
        Term now = isEdge ? formulas.formula(call.operand(0)) : formulas.term(call.operand(0));
        Term when = call.operands().size() > 1
                ? formulas.formula(call.operand(1).operand(0))
                : Term.of(Formula.Literal.TRUE, List.of());
        if (now == null || when == null) {
            return null;
        }
        Expression result = call.calls("previous")
                ? new Expression.Previous(now.asValue(), when.asFormula())
                : new Expression.Change(
                        Expression.Edge.valueOf(call.text().toUpperCase(Locale.ROOT)), now.asValue(), when.asFormula());
        return overTime(result, call, List.of(now, when));
    }

    private @Nullable Term overTime(Expression value, SyntaxNode call, List<Term> parts) {
        for (Term part : parts) {
            if (!isPresent(call, part)) {
                return null;
            }
        }
        return Term.of(value, parts).with(Trait.OTHER_PACKETS, call.token());
    }

    private boolean isPresent(SyntaxNode call, Term operand) {
        Span temporal = operand.traits().get(Trait.TEMPORAL);
        Span initial = operand.traits().get(Trait.INITIAL);
        if (temporal != null) {
            diagnostics.error(
                    temporal,
                    temporal.quoted() + " looks at other packets, and cannot stand inside "
                            + call.token().quoted());
        } else if (initial != null) {
            diagnostics.error(
                    initial,
                    initial.quoted() + " belongs to one check, and cannot stand inside "
                            + call.token().quoted());
        }
        return temporal == null && initial == null;
    }

    private boolean isNoText(SyntaxNode call, Term operand) {
        if (operand.type() == ValueType.STRING) {
            diagnostics.error(
                    call.operand(0).span(),
                    call.token().quoted() + " takes a number or a condition, but "
                            + call.operand(0).span().quoted() + " is text");
        }
        return operand.type() != ValueType.STRING;
    }

    /** {@code Table[key]}, or {@code listed(Table, key)}. */
    @Nullable
    Term inTable(String name, Span place, SyntaxNode written, boolean asksIfListed) {
        List<Declared> found = scope.peek(name, place);
        Symbol symbol = found.isEmpty() ? null : found.get(0).symbol;
        if (symbol != null && !asksIfListed) {
            diagnostics.error(
                    place,
                    place.quoted()
                            + (symbol.type().isArray()
                                    ? " is an array, which a formula cannot read"
                                    : " is not a table"),
                    symbol.type().isArray()
                            ? "declare an event or a variable that reads the element"
                            : "to test one bit, write (" + name + " & 0x08) != 0, or declare the bit as a signal");
            return null;
        }
        Declared declared = scope.require(name, place, Role.TABLE);
        Term key = formulas.term(written);
        if (key != null && !key.type().isWhole()) {
            diagnostics.error(
                    written.span(),
                    "the key of a table is a whole number, but "
                            + written.span().quoted() + " is " + key.description());
            return null;
        }
        if (declared == null || declared.table == null || key == null) {
            return null;
        }
        return Term.of(
                asksIfListed
                        ? new Expression.Listed(declared.table, key.asValue())
                        : new Expression.Lookup(declared.table, key.asValue()),
                List.of(key));
    }

    private @Nullable Term digest(SyntaxNode call) {
        Term from = number(call, 0, true);
        Term count;
        if (call.calls("bytes")) {
            Long bytes = folder.whole(call.operand(1), "the number of bytes", 1, MOST_BYTES);
            count = bytes == null
                    ? null
                    : Term.of(ConstantValue.whole(BigDecimal.valueOf(bytes)).numeral(), List.of());
        } else {
            count = number(call, 1, true);
        }
        boolean isCrc = call.operands().size() > 2;
        Crc crc = isCrc ? new ConstantFunctions(folder, diagnostics).crc(call) : null;
        if (from == null || count == null || isCrc && crc == null) {
            return null;
        }
        Expression.Digest digest = isCrc
                ? Expression.Digest.CRC
                : Expression.Digest.valueOf(call.text().toUpperCase(Locale.ROOT));
        return Term.of(new Expression.PortDigest(digest, from.asValue(), count.asValue(), crc), List.of(from, count))
                .with(Trait.PORT_DATA, call.token());
    }
}
