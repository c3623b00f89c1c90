package org.vespec.gen.internal.source;

import com.palantir.javapoet.MethodSpec;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import javax.lang.model.element.Modifier;
import org.vespec.gen.internal.plan.Exprs;
import org.vespec.gen.internal.plan.Plan;
import org.vespec.gen.internal.plan.Procedure;
import org.vespec.gen.internal.plan.Structure;
import org.vespec.gen.internal.plan.Var;
import org.vespec.lang.internal.model.Signal;
import org.vespec.lang.internal.model.ValueType;
import org.vespec.runtime.MonitorListener;
import org.vespec.runtime.generated.KeySet;
import org.vespec.runtime.generated.NetworkSet;
import org.vespec.runtime.generated.NumberTable;
import org.vespec.runtime.generated.Numbers;
import org.vespec.runtime.generated.PacketCrc;
import org.vespec.runtime.generated.PlannedMonitor;
import org.vespec.runtime.generated.PlannedRule;
import org.vespec.runtime.generated.RecordQueue;
import org.vespec.runtime.generated.SentenceRule;
import org.vespec.runtime.generated.Shape;
import org.vespec.runtime.generated.TransitionTable;

/** Prints a plan as the Java source of a monitor. */
public final class MonitorWriter {
    private static final List<Class<?>> IMPORTS = List.of(
            Arrays.class,
            Objects.class,
            MonitorListener.class,
            KeySet.class,
            NetworkSet.class,
            NumberTable.class,
            Numbers.class,
            PacketCrc.class,
            PlannedMonitor.class,
            PlannedRule.class,
            RecordQueue.class,
            SentenceRule.class,
            Shape.class,
            TransitionTable.class);

    private final Plan plan;
    private final JavaNames names;
    private final Members members;
    private final UserCode userCode;

    private MonitorWriter(Plan plan) {
        this.plan = plan;
        names = new JavaNames(plan);
        members = new Members(JavaNames.className(plan.spec().name()), names);
        userCode = new UserCode(members, plan);
    }

    /**
     * Prints the source.
     *
     * @param packageName empty for the unnamed package
     * @param heading the lines of the comment at its top
     */
    public static MonitorSource write(Plan plan, String packageName, List<String> heading) {
        MonitorWriter writer = new MonitorWriter(plan);
        String simpleName = JavaNames.className(plan.spec().name());
        String classes = writer.members.classes(writer.print(), writer.userCode::tokensIn);
        StringBuilder text = new StringBuilder();
        heading.forEach(line -> text.append(JavaSyntax.comment(line)));
        text.append(packageName.isEmpty() ? "\n" : "package " + packageName + ";\n\n");
        IMPORTS.stream()
                .filter(type -> classes.contains(type.getSimpleName()))
                .forEach(type -> text.append("import ").append(type.getName()).append(";\n"));
        String prefix = packageName.isEmpty() ? "" : packageName + ".";
        return writer.userCode.splice(prefix + simpleName, text.append(classes).toString());
    }

    /** Adds the members, and returns the constructor and the methods that the runtime calls. */
    private List<MethodSpec> print() {
        plan.constants()
                .forEach((constant, value) -> members.field(
                        constant.type().javaName(),
                        names.of(constant),
                        printer("").operand(value),
                        "",
                        Modifier.STATIC,
                        Modifier.FINAL));
        plan.variables().forEach(this::addField);
        SetUpCode setUp = new SetUpCode(plan, members);
        plan.procedures().forEach(this::addMethod);
        plan.shortcut().forEach(this::addMethod);
        members.endHotCode();
        if (!plan.unused().isEmpty()) {
            String note = JavaSyntax.comment("Nothing uses these. They are compiled so that their errors show.");
            members.call(
                    "void",
                    "neverCalled",
                    List.of(),
                    note + printer("neverCalled").block(plan.unused()));
        }
        String rule = "int " + names.local("rule");
        String key = names.local("key");
        return List.of(
                constructor(setUp),
                override("void", "takePacket", List.of(), call(plan.entry())),
                override("void", "takeTime", List.of(), call(plan.tick())),
                override("void", "takeRow", List.of(), call(plan.row())),
                chooser("void", "takeCell", List.of("int " + names.local("signal")), plan.signals(), this::takeCell),
                chooser(
                        "void",
                        "expire",
                        List.of(rule, "int " + key),
                        plan.rules(),
                        one -> one.expire() == null ? "" : names.of(one.expire()) + "(" + key + ");\n"),
                chooser(
                        "void",
                        "handle",
                        List.of(rule),
                        plan.rules(),
                        one -> one.handlers() == null ? "" : call(one.handlers())),
                chooser(
                        "long",
                        "pending",
                        List.of(rule),
                        plan.rules(),
                        one -> one.pending().equals(Exprs.whole(0))
                                ? ""
                                : printer("").whole(one.pending())),
                chooser("Object", "value", List.of("int " + names.local("slot")), plan.shown(), this::show),
                growArrays(setUp.keySets()));
    }

    private JavaPrinter printer(String subject) {
        return new JavaPrinter(members, userCode, subject);
    }

    private void addField(Var variable) {
        ValueType type = variable.type();
        if (variable.keys() != null) {
            members.field(type.javaName() + "[]", names.of(variable), "{}", variable.note());
        } else {
            String initial = type == ValueType.STRING ? "\"\"" : type.isArray() ? "{}" : "";
            members.field(type.javaName(), names.of(variable), initial, variable.note());
        }
    }

    private void addMethod(Procedure procedure) {
        JavaPrinter printer = printer(procedure.name());
        List<String> parameters =
                procedure.parameters().stream().map(printer::declare).toList();
        String comment = procedure.comment().isEmpty() ? "" : JavaSyntax.comment(procedure.comment());
        members.method("void", names.of(procedure), parameters, comment + printer.block(procedure.body()));
    }

    private String call(Procedure procedure) {
        return names.of(procedure) + "();\n";
    }

    private MethodSpec constructor(SetUpCode setUp) {
        String listener = names.local("listener");
        String bus = switch (plan.spec().bus()) {
            case UNDECLARED -> "";
            case MVB -> "mvb";
            case OTHER -> "other";
        };
        return MethodSpec.constructorBuilder()
                .addModifiers(Modifier.PUBLIC)
                .addParameter(Members.type("MonitorListener"), listener)
                .addCode("super($L, $S, $L);\n", JavaSyntax.quote(plan.spec().name()), bus, listener)
                .addCode("$L", members.sequence("setUp", setUp.statements()) + call(plan.start()))
                .build();
    }

    private String takeCell(Signal signal) {
        String value = switch (signal.symbol().type()) {
            case BOOLEAN -> "cellWhole() != 0";
            case INTEGER -> "(int) cellWhole()";
            case FLOAT -> "(float) cellReal()";
            case DOUBLE -> "cellReal()";
            case STRING -> "cellText()";
            default -> "cellWhole()";
        };
        return names.of(signal.symbol()) + " = " + value + ";\n";
    }

    private String show(Plan.Shown shown) {
        String value = printer("").operand(shown.value());
        String printable = shown.value().type() == ValueType.UNSIGNED_LONG ? "Numbers.unsigned(" + value + ")" : value;
        return shown.exists().equals(Exprs.TRUE)
                ? printable
                : printer("").operand(shown.exists()) + " ? " + printable + " : \"none yet\"";
    }

    private MethodSpec growArrays(List<Structure.Keys> keySets) {
        String capacity = names.local("capacity");
        Map<String, StringBuilder> growth = new HashMap<>();
        keySets.forEach(keys -> growth.put(keys.name(), new StringBuilder()));
        for (Var variable : plan.variables()) {
            if (variable.keys() != null) {
                String name = names.of(variable);
                Objects.requireNonNull(growth.get(variable.keys().name()))
                        .append(name + " = Arrays.copyOf(" + name + ", " + capacity + ");\n");
            }
        }
        List<String> parameters = List.of("int " + names.local("keys"), "int " + capacity);
        return chooser(
                "void",
                "growArrays",
                parameters,
                keySets,
                keys -> members.sequence(
                        "grow",
                        List.of("int " + capacity),
                        String.valueOf(growth.get(keys.name()))
                                .lines()
                                .map(line -> line + "\n")
                                .toList()));
    }

    /** A method whose first parameter picks one of the items. An item whose code is empty has no case. */
    private <T> MethodSpec chooser(
            String result, String name, List<String> parameters, List<T> items, Function<T, String> code) {
        NavigableMap<Long, String> cases = new TreeMap<>();
        for (int i = 0; i < items.size(); i++) {
            cases.put((long) i, code.apply(items.get(i)));
        }
        cases.values().removeIf(String::isEmpty);
        String variable = parameters.get(0).substring("int ".length());
        Members.Chooser chooser = new Members.Chooser(
                name, variable, false, parameters, result, result.equals("long") ? "0" : "null", false);
        return override(result, name, parameters, members.choose(chooser, cases));
    }

    private static MethodSpec override(String result, String name, List<String> parameters, String body) {
        return Members.signature(result, name, parameters, body)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PROTECTED)
                .build();
    }
}
