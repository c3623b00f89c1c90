package org.vespec.gen.internal.source;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.vespec.gen.internal.formula.Formulas;
import org.vespec.gen.internal.formula.Premise;
import org.vespec.gen.internal.lower.JavaText;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.Property;
import org.vespec.lang.internal.model.Signal;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.model.ValueType;

/**
 * Which rules are checked for a packet. A rule that concerns only some ports, or one value of a variable, sleeps until
 * such a packet wakes it or its deadline passes. So the cost of a packet follows the rules that it concerns.
 */
final class Schedule {
    /** Fewer rules are quicker to ask one by one. */
    private static final int MIN_SLEEPERS = 8;

    /** What wakes a rule: the port of one of the signals, or else the variable at the value. */
    private record Alarm(List<Signal> signals, @Nullable Symbol variable, long value) {}

    private final Context context;
    private final List<RuleCode> rules;
    private final NavigableMap<Integer, Alarm> sleepers = new TreeMap<>();
    private final Map<Symbol, Boolean> changedByHandlers = new LinkedHashMap<>();

    Schedule(Context context, List<RuleCode> rules) {
        this.context = context;
        this.rules = rules;
        for (int rule = 0; rule < rules.size(); rule++) {
            Optional<Alarm> alarm = alarmOf(rules.get(rule));
            if (alarm.isPresent()) {
                sleepers.put(rule, alarm.get());
            }
        }
        if (sleepers.size() < MIN_SLEEPERS) {
            sleepers.clear();
        }
    }

    /** Has the ports wake their rules, and returns the statements that wake the others and check all in order. */
    List<CodeBlock> write(SignalCode ports) {
        Map<Symbol, NavigableMap<Long, List<CodeBlock>>> byValue = new LinkedHashMap<>();
        sleepers.forEach((rule, alarm) -> {
            CodeBlock wake = Members.statement("wake($L)", rule);
            ports.after(alarm.signals(), wake);
            if (alarm.variable() != null) {
                byValue.computeIfAbsent(alarm.variable(), variable -> new TreeMap<>())
                        .computeIfAbsent(alarm.value(), value -> new ArrayList<>())
                        .add(wake);
            }
        });
        List<CodeBlock> statements = new ArrayList<>();
        byValue.forEach((variable, cases) -> statements.add(wakeByValue(variable, cases)));
        for (int from = 0; from < rules.size(); ) {
            int to = from;
            while (sleepers.containsKey(to)) {
                to++;
            }
            statements.add(
                    to == from
                            ? Members.statement("$L", rules.get(from).check())
                            : Members.statement("checkAwake($L, $L)", from, to));
            from = Math.max(to, from + 1);
        }
        return statements;
    }

    /** The calls that check the sleeping rules, by index. */
    NavigableMap<Long, CodeBlock> sleepingChecks() {
        NavigableMap<Long, CodeBlock> checks = new TreeMap<>();
        sleepers.keySet()
                .forEach(rule -> checks.put((long) rule, rules.get(rule).check()));
        return checks;
    }

    private CodeBlock wakeByValue(Symbol variable, NavigableMap<Long, List<CodeBlock>> cases) {
        Members members = context.members();
        NavigableMap<Long, CodeBlock> calls = new TreeMap<>();
        cases.forEach((value, wakes) -> {
            String subject = "At" + variable.name() + "0x" + Long.toHexString(value);
            calls.put(value, members.method("wake", subject, members.sequence("wake", subject, wakes)));
        });
        Members.Choice choice =
                new Members.Choice(variable.name(), context.names().of(variable), false, TypeName.VOID);
        return Members.statement("$L", members.method("wake", "By" + variable.name(), members.choose(choice, calls)));
    }

    private Optional<Alarm> alarmOf(RuleCode rule) {
        if (!rule.carriers().isEmpty()) {
            return Optional.of(new Alarm(rule.carriers(), null, 0));
        }
        // Of "Kind == 1 /\ Port == 0x518", the larger number is likely to single out fewer packets.
        return neededToMatter(rule.property()).stream()
                .flatMap(conjunct -> alarmOf(conjunct).stream())
                .reduce((best, other) -> rarity(other) > rarity(best) ? other : best);
    }

    private static long rarity(Alarm alarm) {
        return alarm.variable() == null ? Long.MAX_VALUE : alarm.value();
    }

    /** Conditions without which a packet changes nothing in the rule. */
    private static List<Formula> neededToMatter(Property rule) {
        List<Formula> needed = new ArrayList<>();
        if (rule.when() != null) {
            needed.addAll(Formulas.flatten(rule.when(), true));
        }
        Formula formula = rule.formula();
        if (rule.each()
                && Formulas.temporals(formula).findAny().isEmpty()
                && Formulas.previousValues(formula).isEmpty()) {
            needed.addAll(Formulas.flatten(Premise.of(formula, part -> true), true));
        }
        return needed;
    }

    private Optional<Alarm> alarmOf(Formula conjunct) {
        Expression condition = conjunct instanceof Formula.Atom atom ? atom.condition() : null;
        if (condition instanceof Expression.Updated updated) {
            return Optional.of(new Alarm(List.of(context.usage().signal(updated.signal())), null, 0));
        }
        if (condition instanceof Expression.Comparison equal && equal.operator() == Expression.Relation.EQUAL) {
            return alarmAt(equal.left(), equal.right()).or(() -> alarmAt(equal.right(), equal.left()));
        }
        return Optional.empty();
    }

    private Optional<Alarm> alarmAt(Expression variable, Expression value) {
        if (variable instanceof Expression.Read read
                && read.symbol().kind() == Symbol.Kind.VARIABLE
                && read.type() == ValueType.INTEGER
                && value.type().isWhole()
                && !changedByHandlers.computeIfAbsent(read.symbol(), this::isChangedByHandlers)) {
            return ExpressionCode.fixedNumber(value, context.spec())
                    .map(BigDecimal::longValue)
                    .map(number -> new Alarm(List.of(), read.symbol(), number));
        }
        return Optional.empty();
    }

    private boolean isChangedByHandlers(Symbol variable) {
        return rules.stream()
                .flatMap(rule -> rule.property().handlers().stream())
                .anyMatch(handler -> JavaText.writes(handler.statements(), variable));
    }
}
