package org.vespec.gen.internal.source;

import static org.vespec.gen.internal.source.JavaSyntax.quote;
import static org.vespec.gen.internal.source.JavaSyntax.quoteBrief;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vespec.gen.internal.automaton.Automaton;
import org.vespec.gen.internal.automaton.Drawing;
import org.vespec.gen.internal.plan.Circuit;
import org.vespec.gen.internal.plan.Operation;
import org.vespec.gen.internal.plan.Plan;
import org.vespec.gen.internal.plan.RulePlan;
import org.vespec.gen.internal.plan.Structure;
import org.vespec.lang.internal.model.Crc;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.FormulaText;
import org.vespec.lang.internal.model.Property;
import org.vespec.lang.internal.model.Sentence;
import org.vespec.lang.internal.model.Signal;
import org.vespec.lang.internal.model.Spec;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.model.ValueType;
import org.vespec.runtime.internal.Requirement;

/** The fields for the structures of a plan, and the statements that tell the runtime what the spec declares. */
final class SetUpCode {
    private final Plan plan;
    private final Members members;
    private final JavaNames names;
    private final FormulaText written;
    private final List<String> statements = new ArrayList<>();
    private final List<Structure.Keys> keySets = new ArrayList<>();
    private final Map<Symbol, Spec.Meaning> meanings = new HashMap<>();

    SetUpCode(Plan plan, Members members) {
        this.plan = plan;
        this.members = members;
        this.names = members.names;
        this.written = new FormulaText(plan.spec().sources());
        plan.spec().variables().forEach(variable -> meanings.put(variable.symbol(), variable.meaning()));
        declareValues();
        plan.spec().constants().forEach(this::declare);
        plan.structures().forEach(this::create);
        plan.rules().stream().filter(rule -> rule.keys() != null).forEach(this::giveKeys);
    }

    List<String> statements() {
        return statements;
    }

    /** By the numbers that they were given. */
    List<Structure.Keys> keySets() {
        return keySets;
    }

    private void declareValues() {
        plan.signals().forEach(this::declare);
        for (Plan.Shown value :
                plan.shown().subList(plan.signals().size(), plan.shown().size())) {
            String name = quoteBrief(value.name());
            statements.add(value.isEvent() ? "declareEvent(" + name + ");\n" : "declareValue(" + name + ", \"\");\n");
        }
        Set<Symbol> decoded = plan.signals().stream().map(Signal::symbol).collect(Collectors.toSet());
        String others = plan.spec().signals().stream()
                .map(Signal::symbol)
                .filter(symbol -> !decoded.contains(symbol))
                .map(Symbol::name)
                .collect(Collectors.joining(" "));
        JavaSyntax.quoteWords(others).forEach(some -> statements.add("declareUndecoded(" + some + ");\n"));
    }

    /** Explanations read a bus with the library's own times. */
    private void declare(Spec.Constant constant) {
        Symbol symbol = constant.symbol();
        if (symbol.imported()
                && symbol.type() == ValueType.LONG
                && constant.value() instanceof Expression.Numeral time) {
            statements.add("declareTimeConstant(" + quote(symbol.name()) + ", "
                    + JavaSyntax.duration(time.value().longValue()) + ");\n");
        }
    }

    private void declare(Signal signal) {
        ValueType type = signal.symbol().type();
        String content = type == ValueType.BOOLEAN
                ? "BOOLEAN"
                : type == ValueType.STRING ? "TEXT" : type.isWhole() ? "WHOLE" : "REAL";
        boolean isInt = signal.port() >= 0 && signal.port() <= Integer.MAX_VALUE;
        List<String> arguments = new ArrayList<>(List.of(
                quote(signal.symbol().name()),
                "0x" + Long.toHexString(signal.port()) + (isInt ? "" : "L"),
                quote(content),
                quote(signal.encoding().name()),
                JavaSyntax.labelled(String.valueOf(signal.bits()), "bits"),
                quoteBrief(signal.unit()),
                quoteBrief(signal.details().description()),
                JavaSyntax.duration(signal.details().timeout())));
        signal.details()
                .values()
                .forEach((value, name) -> Collections.addAll(arguments, quote(value.toString()), quoteBrief(name)));
        statements.add("declareSignal(" + String.join(", ", arguments) + ");\n");
    }

    private void create(Structure structure) {
        if (structure instanceof Structure.Rule rule) {
            describe(plan.rules().get(rule.index()));
        } else if (structure instanceof Structure.Keys keys) {
            create(keys, "KeySet", "this", String.valueOf(keySets.size()), names.of(keys.owner()));
            keySets.add(keys);
            keys.parts().forEach(part -> call(keys, "by", quote(part.name()), quote(keyType(part.type()))));
        } else if (structure instanceof Structure.Queue queue) {
            String fields =
                    JavaSyntax.labelled(String.valueOf(queue.fields().size()), String.join(", ", queue.fields()));
            create(queue, "RecordQueue", names.of(queue.owner()), nameOrNull(queue.keys()), fields);
        } else if (structure instanceof Structure.Transitions transitions) {
            create(transitions);
        } else if (structure instanceof Structure.Table table) {
            create(table);
        } else if (structure instanceof Structure.Checksum checksum) {
            create(checksum);
        } else {
            create((Structure.Network) structure);
        }
    }

    private static String keyType(ValueType type) {
        return switch (type) {
            case INTEGER, LONG -> "long";
            case UNSIGNED_LONG -> "unsigned";
            default -> type.javaName();
        };
    }

    private void describe(RulePlan plan) {
        Structure.Rule rule = plan.rule();
        Property property = plan.property();
        RulePlan.Facts facts = plan.facts();
        statements.add(JavaSyntax.comment(facts.heading()));
        String place = quote(property.position().fileAndLine());
        if (property.claim() instanceof Sentence sentence) {
            String text = quoteBrief(new FormulaText(this.plan.spec().sources())
                    .forPartsOf(sentence)
                    .print(sentence));
            create(
                    rule,
                    "SentenceRule",
                    "this",
                    quote(property.name()),
                    text,
                    place,
                    quote(kindOf(sentence).name()));
            describe(rule, sentence);
        } else {
            create(
                    rule,
                    "PlannedRule",
                    "this",
                    quote(property.name()),
                    quoteBrief(written.print(property.claim())),
                    place);
        }
        callIf(!property.description().isEmpty(), rule, "describe", quoteBrief(property.description()));
        callIf(!property.id().isEmpty(), rule, "identify", quoteBrief(property.id()));
        callIf(property.severity() == Property.Severity.WARNING, rule, "onlyWarns");
        if (property.when() != null) {
            call(rule, "when", quoteBrief(written.print(property.when())));
        }
        callIf(plan.form() == RulePlan.Form.AUTOMATON, rule, "judgesWholeStream");
        callIf(facts.needsTimes(), rule, "timed", JavaSyntax.duration(facts.finestBound()));
        callIf(facts.hasPremise(), rule, "hasPremise");
        callIf(facts.asksForNextPacket(), rule, "hasNextOperator");
        callIf(facts.readsFrames(), rule, "readsFrames");
        callIf(plan.handlers() != null, rule, "hasHandlers");
        callIf(!facts.libraryVariables().isEmpty(), rule, "readsLibrary", quoted(facts.libraryVariables()));
        callIf(!facts.neededToFail().isEmpty(), rule, "failsOnlyWith", quoted(facts.neededToFail()));
        call(rule, "reads", plan.shown().stream().map(this::slot).toArray(String[]::new));
        for (RulePlan.Failure failure : plan.failures()) {
            String method = failure.isDeadline() ? "failsByTime" : "failsByPacket";
            call(rule, method, quoteBrief(failure.part()), quoteBrief(failure.reason()));
        }
    }

    private static Requirement.Kind kindOf(Sentence sentence) {
        if (sentence instanceof Sentence.Invariant) {
            return Requirement.Kind.STRETCH;
        }
        return sentence instanceof Sentence.Goes ? Requirement.Kind.TRANSITIONS : Requirement.Kind.CHECKS;
    }

    private void describe(Structure.Rule rule, Sentence sentence) {
        if (sentence instanceof Sentence.Invariant invariant) {
            limit(rule, 0, invariant.tolerance());
        }
        if (sentence instanceof Sentence.Response response) {
            for (int step = 0; step < response.steps().size(); step++) {
                limit(rule, step + 1, response.steps().get(step).within());
            }
        }
        if (sentence instanceof Sentence.Goes goes && goes.value() instanceof Expression.Read read) {
            plan.signals().stream()
                    .filter(signal -> signal.symbol().equals(read.symbol()))
                    .flatMap(signal -> signal.details().values().entrySet().stream())
                    .forEach(state ->
                            call(rule, "nameState", JavaSyntax.whole(state.getKey()), quoteBrief(state.getValue())));
        }
    }

    private void limit(Structure.Rule rule, int step, long limit) {
        if (limit != Sentence.NONE) {
            call(rule, "limitStep", JavaSyntax.labelled(String.valueOf(step), "step"), JavaSyntax.duration(limit));
        }
    }

    private String slot(int slot) {
        return JavaSyntax.labelled(String.valueOf(slot), plan.shown().get(slot).name());
    }

    private void giveKeys(RulePlan rule) {
        List<Symbol> parts = rule.property().keys();
        Spec.Meaning meaning = meanings.getOrDefault(parts.get(0), Spec.Meaning.NONE);
        boolean isPlain = parts.size() > 1 || meaning == Spec.Meaning.NONE || meaning == Spec.Meaning.FCODE;
        call(rule.rule(), "per", nameOrNull(rule.keys()), quote(isPlain ? "PLAIN" : meaning.name()));
    }

    private void create(Structure.Transitions transitions) {
        Automaton automaton = transitions.automaton();
        Drawing.lines(automaton).forEach(line -> statements.add(JavaSyntax.comment(line)));
        List<String> inputs = automaton.inputs().stream().map(FormulaText::of).toList();
        statements.add(JavaSyntax.comment("Inputs, from 0: " + String.join(", ", inputs)));
        statements.add(JavaSyntax.comment("The text is these transitions as a decision diagram; see TransitionTable."));
        String diagram = String.join(", \" \", ", JavaSyntax.quoteWords(automaton.encode()));
        create(transitions, "TransitionTable", JavaSyntax.labelled(String.valueOf(inputs.size()), "inputs"), diagram);
        callIf(transitions.isTable(), transitions, "tabulate");
    }

    private void create(Structure.Table table) {
        boolean isWhole = table.table().type().isWhole();
        StringJoiner rows = new StringJoiner(" ");
        table.table()
                .rows()
                .forEach((key, row) -> rows.add(key.toString())
                        .add(
                                isWhole
                                        ? Long.toString(row.value().longValue())
                                        : Double.toString(row.value().doubleValue())));
        statements.add(JavaSyntax.comment("In turn a key and its value."));
        create(table, "NumberTable", JavaSyntax.quoteWords(rows.toString()).toArray(String[]::new));
    }

    private void create(Structure.Checksum checksum) {
        Crc crc = checksum.crc();
        create(
                checksum,
                "PacketCrc",
                "this",
                JavaSyntax.labelled(String.valueOf(crc.bits()), "bits"),
                JavaSyntax.labelled("0x" + Long.toHexString(crc.polynomial()) + "L", "polynomial"),
                JavaSyntax.labelled("0x" + Long.toHexString(crc.start()) + "L", "start"),
                JavaSyntax.labelled(String.valueOf(crc.reflected()), "reflected"));
    }

    private void create(Structure.Network network) {
        create(
                network,
                "NetworkSet",
                names.of(network.owner()),
                nameOrNull(network.keys()),
                JavaSyntax.labelled(String.valueOf(network.inputs()), "inputs"),
                shape(network.circuit(), 2));
        callIf(network.holds(), network, "holdsIfTrue");
        callIf(network.ifFalse() == Operation.VIOLATE, network, "violatesIfFalse");
        callIf(network.ifFalse() == Operation.NOTE_UNKNOWN_VALUE, network, "notesUnknownValueIfFalse");
        callIf(network.ifFalse() == Operation.NOTE_EMPTY_WINDOW, network, "notesEmptyWindowIfFalse");
    }

    private static String shape(Circuit circuit, int depth) {
        List<String> arguments = new ArrayList<>();
        if (circuit.gate() == Circuit.Gate.INPUT) {
            arguments.add(JavaSyntax.labelled(String.valueOf(circuit.input()), circuit.text()));
        } else if (circuit.gate().compareTo(Circuit.Gate.NEXT) >= 0) {
            arguments.add(JavaSyntax.duration(circuit.bound().low()));
            arguments.add(JavaSyntax.duration(circuit.bound().high()));
        }
        circuit.operands().forEach(operand -> arguments.add(shape(operand, depth + 1)));
        return "\n" + JavaSyntax.INDENT.repeat(depth) + "Shape."
                + circuit.gate().name().toLowerCase(Locale.ROOT) + "(" + join(arguments) + ")"
                + (circuit.negated() ? ".not()" : "")
                + (circuit.failure() == Circuit.ASK_OPERANDS ? "" : ".part(" + circuit.failure() + ")");
    }

    private static String join(List<String> arguments) {
        return String.join(", ", arguments).replace(", \n", ",\n");
    }

    private String nameOrNull(Structure.@Nullable Keys keys) {
        return keys == null ? "null" : names.of(keys);
    }

    private static String[] quoted(List<String> texts) {
        return texts.stream().map(JavaSyntax::quote).toArray(String[]::new);
    }

    private void create(Structure structure, String type, String... arguments) {
        members.field(type, names.of(structure), "", "");
        statements.add(names.of(structure) + " = new " + type + "(" + join(List.of(arguments)) + ");\n");
    }

    private void call(Structure target, String method, String... arguments) {
        statements.add(names.of(target) + "." + method + "(" + String.join(", ", arguments) + ");\n");
    }

    private void callIf(boolean applies, Structure target, String method, String... arguments) {
        if (applies) {
            call(target, method, arguments);
        }
    }
}
