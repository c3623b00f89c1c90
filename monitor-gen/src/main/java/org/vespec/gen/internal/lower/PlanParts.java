package org.vespec.gen.internal.lower;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vespec.gen.internal.plan.Block;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Exprs;
import org.vespec.gen.internal.plan.Operation;
import org.vespec.gen.internal.plan.Plan;
import org.vespec.gen.internal.plan.Procedure;
import org.vespec.gen.internal.plan.Structure;
import org.vespec.gen.internal.plan.Var;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.FormulaText;
import org.vespec.lang.internal.model.Signal;
import org.vespec.lang.internal.model.Spec;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.model.ValueType;

/** What all parts of one plan share while it is made. */
final class PlanParts {
    final Spec spec;
    final Usage usage;

    /** Prints formulas with their conditions by name. */
    final FormulaText written;

    final Map<Var, Expr> constants = new LinkedHashMap<>();
    final List<Var> variables = new ArrayList<>();
    final List<Structure> structures = new ArrayList<>();
    final List<Procedure> procedures = new ArrayList<>();
    final List<Plan.Shown> shown = new ArrayList<>();
    final List<Signal> signals;
    final Timeouts timeouts = new Timeouts(this);

    /** What follows the samples of a signal, whichever rule asks for it. */
    final Map<Expression, SharedState.Remembered> sampleValues = new HashMap<>();

    /** State that is assigned at each packet before that packet reads it, and that no verdict shows. */
    final Set<Var> scratch = new HashSet<>();

    final Map<Signal, Block> atSamples = new LinkedHashMap<>();

    private final Map<Symbol, Var> ofSymbol = new HashMap<>();
    private final Map<Symbol, Expression> constantValues = new HashMap<>();
    private final Map<String, Long> durations = new HashMap<>();
    private final Map<Symbol, Integer> slots = new HashMap<>();
    private final Map<Object, Structure> constantStructures = new HashMap<>();
    private final Set<String> structureNames = new HashSet<>();

    PlanParts(Spec spec, boolean everySignal) {
        this.spec = spec;
        usage = new Usage(spec, everySignal);
        written = new FormulaText(spec.sources());
        for (Spec.Constant constant : spec.constants()) {
            constantValues.put(constant.symbol(), constant.value());
            if (constant.value() instanceof Expression.Numeral time
                    && constant.symbol().type() == ValueType.LONG) {
                durations.put(constant.symbol().name(), time.value().longValue());
            }
            if (usage.isDeclared(constant.symbol())) {
                constants.put(declare(constant.symbol()), literal(constant));
            }
        }
        Usage.symbolsOf(spec)
                .filter(symbol -> symbol.kind() != Symbol.Kind.CONSTANT && usage.isDeclared(symbol))
                .forEach(symbol -> variables.add(declare(symbol)));
        signals = spec.signals().stream()
                .filter(signal -> usage.isComputed(signal.symbol()))
                .toList();
        signals.forEach(signal -> slotOf(signal.symbol()));
    }

    private Var declare(Symbol symbol) {
        return ofSymbol.computeIfAbsent(symbol, Var::of);
    }

    private static Expr literal(Spec.Constant constant) {
        if (constant.value() instanceof Expression.Numeral numeral) {
            return Exprs.cast(constant.symbol().type(), Arithmetics.literal(numeral));
        }
        return constant.value() instanceof Expression.Text text
                ? Exprs.text(text.value())
                : Exprs.of(constant.value().conditions().contains(Formula.Literal.TRUE));
    }

    Var variable(Symbol symbol) {
        return Objects.requireNonNull(ofSymbol.get(symbol), symbol.name());
    }

    Expr read(Symbol symbol) {
        return symbol.kind() == Symbol.Kind.PACKET_LENGTH
                ? Operation.PACKET_LENGTH.of()
                : variable(symbol).get();
    }

    /** The value of a written number, or of a constant that is a number. */
    Optional<BigDecimal> fixedNumber(Expression expression) {
        Expression value = expression instanceof Expression.Read read ? constantValues.get(read.symbol()) : expression;
        return value instanceof Expression.Numeral numeral ? Optional.of(numeral.value()) : Optional.empty();
    }

    /** The constant of this name, if it can be a duration. The spec's own wins over an imported one. */
    Optional<Long> duration(String name) {
        return Optional.ofNullable(durations.get(name));
    }

    /** An operation that takes a signal. */
    Expr.Call ask(Operation question, Symbol signal) {
        return question.of(indexOf(signal));
    }

    Expr indexOf(Symbol signal) {
        return Exprs.labelled(slotOf(signal), signal.name());
    }

    /** Whether a signal has a value that a rule may trust, given that it has been sampled. */
    Expr isKnown(Signal signal) {
        return Exprs.and(
                usage.canBeInvalid(signal) ? ask(Operation.IS_VALID, signal.symbol()) : Exprs.TRUE,
                timeouts.isFresh(signal));
    }

    /** Statements that run at each sample of a signal, valid or not, before any rule. */
    Block atSample(Signal signal) {
        return atSamples.computeIfAbsent(signal, unused -> new Block());
    }

    /** The place of a symbol among the values that verdicts show. */
    int slotOf(Symbol symbol) {
        return slots.computeIfAbsent(
                symbol,
                unused -> show(
                        new Plan.Shown(symbol.name(), symbol.kind() == Symbol.Kind.EVENT, read(symbol), Exprs.TRUE)));
    }

    int show(Plan.Shown value) {
        shown.add(value);
        return shown.size() - 1;
    }

    Var state(String name, ValueType type, Structure.@Nullable Keys keys, String note) {
        Var variable = Var.state(name, type, keys, note);
        variables.add(variable);
        return variable;
    }

    /** Adds the structure that is made for a name like the wanted one, which no other has. */
    <S extends Structure> S structure(String wantedName, Function<String, S> make) {
        String name = wantedName;
        for (int count = 2; !structureNames.add(name); count++) {
            name = wantedName + "_" + count;
        }
        S structure = make.apply(name);
        structures.add(structure);
        return structure;
    }

    /** The same for a structure that never changes, of which one serves all that ask with equal content. */
    Structure constantStructure(Object content, String wantedName, Function<String, Structure> make) {
        return constantStructures.computeIfAbsent(content, unused -> structure(wantedName, make));
    }

    Procedure procedure(String name, String comment, List<Var> parameters, Block body) {
        Procedure procedure = new Procedure(name, comment, parameters, body);
        procedures.add(procedure);
        return procedure;
    }

    static String capitalised(String word) {
        return word.isEmpty() ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }
}
