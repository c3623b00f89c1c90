package org.vespec.gen.internal.c;

import java.util.List;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Operation;
import org.vespec.gen.internal.plan.Structure;

/** Prints the plan's expressions. */
final class CExpressions {
    private final CPass pass;

    CExpressions(CPass pass) {
        this.pass = pass;
    }

    /** Any expression but a text or an array. */
    CValue value(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            // A rule without keys has the one key 0, which needs no remark.
            return literal(literal).labelled(literal.label().equals("key") ? "" : literal.label());
        }
        if (expr instanceof Expr.Load load) {
            return pass.variables.load(load.variable());
        }
        if (expr instanceof Expr.Call call) {
            return call(call);
        }
        if (expr instanceof Expr.UserCondition condition) {
            return pass.userJava.condition(condition.code());
        }
        List<CValue> operands = values(expr);
        if (expr instanceof Expr.Logic logic) {
            return CValue.logic(logic.isConjunction(), operands);
        }
        if (expr instanceof Expr.Binary binary) {
            return CArithmetic.binary(operands.get(0), binary.operator().symbol(), operands.get(1));
        }
        if (expr instanceof Expr.Choice) {
            return CValue.choice(operands.get(0), operands.get(1), operands.get(2));
        }
        if (expr instanceof Expr.Cast) {
            return CArithmetic.convert(operands.get(0), CType.of(expr.type()));
        }
        return expr instanceof Expr.Not ? operands.get(0).not() : CArithmetic.negate(operands.get(0));
    }

    List<CValue> values(Expr parent) {
        return parent.operands().stream().map(this::value).toList();
    }

    /** An operand that the plan always gives as a literal. */
    static int number(Expr.Call call, int operand) {
        return ((Number) ((Expr.Literal) call.operands().get(operand)).value()).intValue();
    }

    private static CValue literal(Expr.Literal literal) {
        CType type = CType.of(literal.type());
        if (literal.value() instanceof Number number) {
            return type.isWhole()
                    ? CValue.whole(number.longValue(), type, false)
                    : CValue.real(number.doubleValue(), type);
        }
        return literal.value().equals(true) ? CValue.TRUE : CValue.FALSE;
    }

    CStrings.Value text(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            return pass.strings.literal(
                    (String) literal.value(), pass.plan.spec().position());
        }
        if (expr instanceof Expr.Load load) {
            return pass.strings.load(load.variable());
        }
        if (expr instanceof Expr.Choice choice) {
            return CStrings.choice(value(choice.condition()), text(choice.ifTrue()), text(choice.ifFalse()));
        }
        return CPackets.text((Expr.Call) expr);
    }

    private CValue call(Expr.Call call) {
        Structure target = call.target();
        if (target instanceof Structure.Rule rule) {
            return pass.rules.ask(call.operation(), rule);
        }
        if (target instanceof Structure.Keys keys) {
            return pass.keys.find(call, keys);
        }
        if (target instanceof Structure.Queue queue) {
            return pass.queues.ask(call, queue);
        }
        if (target instanceof Structure.Transitions transitions) {
            return pass.automata.next(call, transitions);
        }
        if (target instanceof Structure.Network network) {
            return pass.networks.ask(call, network);
        }
        if (target instanceof Structure.Table table) {
            return pass.lookups.ask(call, table);
        }
        if (target instanceof Structure.Checksum checksum) {
            return pass.lookups.checksum(call, checksum);
        }
        if (call.operation() == Operation.SAME_TEXT) {
            return pass.strings.same(
                    text(call.operands().get(1)), text(call.operands().get(0)), pass.statements.before());
        }
        return call.operation().isArithmetic() ? arithmetic(call, values(call)) : pass.packets.ask(call);
    }

    private static CValue arithmetic(Expr.Call call, List<CValue> operands) {
        CValue first = operands.get(0);
        Object[] all = operands.toArray();
        return switch (call.operation()) {
            case REMAINDER -> CArithmetic.modulo(first, operands.get(1));
            case DECIMAL_REMAINDER -> CValue.call(CType.DOUBLE, "decimal_modulo", all);
            case DECIMAL -> CValue.call(CType.DOUBLE, "decimal", all);
            case MAGNITUDE -> CArithmetic.library("magnitude", first);
            case MINIMUM -> CArithmetic.extreme("minimum", first, operands.get(1));
            case MAXIMUM -> CArithmetic.extreme("maximum", first, operands.get(1));
            case SIGNED -> CArithmetic.signExtended(first, number(call, 1));
            case UNSIGNED_REAL -> CValue.of("(double) (uint64_t) " + first.operand(), CType.DOUBLE);
            case COMPARE -> CValue.call(CType.INT, "compare_wholes", all);
            case LATER -> CValue.call(CType.LONG, "later", all).within(WholeRange.NATURAL);
            case FLOAT_OF_BITS -> CValue.call(CType.FLOAT, "float_of_bits", all);
            case REAL_OF_BITS -> CValue.call(CType.DOUBLE, "real_of_bits", all);
            case BITS_OF_REAL -> CValue.call(CType.LONG, "bits_of_real", all);
            default -> throw unknown(call.operation());
        };
    }

    static IllegalStateException unknown(Operation operation) {
        return new IllegalStateException("the C back end has no code for " + operation + " here");
    }
}
