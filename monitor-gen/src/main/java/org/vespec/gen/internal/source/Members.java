package org.vespec.gen.internal.source;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/**
 * The fields and methods of a monitor, each after all that it uses. No method may grow long, for the JVM would never
 * compile it, and no class may outgrow its table of constants. So a large monitor is a chain of classes, of which each
 * extends the one before.
 */
final class Members {
    /** Bytecode is shorter than its source, and the JVM's limit is 8,000 bytes. */
    private static final int MAX_METHOD_CHARACTERS = 6_000;

    /** A class holds 65,535 constants, and a name, number or text that its code uses needs at most four. */
    private static final int MAX_CLASS_WORDS = 15_000;

    private static final int MAX_LONG_CASES = 8;

    /** The code of a member, and what it adds to a class, given the modifiers that let the monitor reach it. */
    private record Member(String code, BiConsumer<TypeSpec.Builder, Modifier[]> addTo) {}

    final JavaNames names;

    private final String className;
    private final List<Member> members = new ArrayList<>();
    private final Map<String, List<Member>> groups = new LinkedHashMap<>();

    /** The index of a member that starts a class, or -1. */
    private int endOfHotCode = -1;

    Members(String className, JavaNames names) {
        this.className = className;
        this.names = names;
    }

    /** A type as the file names it. */
    static TypeName type(String name) {
        return name.equals("void") ? TypeName.VOID : TypeVariableName.get(name);
    }

    /** The initial value and the note may be empty. */
    void field(String type, String name, String initial, String note, Modifier... modifiers) {
        int dot = name.indexOf('.');
        List<Member> home = dot < 0 ? members : group(name.substring(0, dot));
        home.add(new Member(name + " " + initial, (owner, access) -> {
            FieldSpec.Builder field = FieldSpec.builder(type(type), name.substring(dot + 1), access)
                    .addModifiers(modifiers);
            if (!initial.isEmpty()) {
                field.initializer("$L", initial);
            }
            if (!note.isEmpty()) {
                field.addJavadoc(
                        "$L\n", JavaSyntax.comment(note).substring(3).strip().replace("*/", "* /"));
            }
            owner.addField(field.build());
        }));
    }

    private List<Member> group(String name) {
        if (!groups.containsKey(name)) {
            field(groupClass(name), name, "new " + groupClass(name) + "()", "", Modifier.FINAL);
        }
        return groups.computeIfAbsent(name, unused -> new ArrayList<>());
    }

    private String groupClass(String group) {
        return className + JavaNames.capitalised(group);
    }

    /**
     * Keeps the members so far from the texts that follow, in a large monitor. Before the JVM optimises any method, it
     * goes through the texts of its class, in a time that grows with the square of their number.
     */
    void endHotCode() {
        if (names.groupsState()) {
            endOfHotCode = members.size();
        }
    }

    /** Each parameter is a type, a space and a name. */
    void method(String result, String name, List<String> parameters, String body) {
        members.add(new Member(
                name + " " + body,
                (owner, access) -> owner.addMethod(signature(result, name, parameters, body)
                        .addModifiers(access)
                        .build())));
    }

    /** Adds a method with a name like the wanted one, and returns a call that passes its parameters on. */
    String call(String result, String wantedName, List<String> parameters, String body) {
        String name = names.newMethod(wantedName);
        method(result, name, parameters, body);
        return parameters.stream()
                .map(parameter -> parameter.substring(parameter.indexOf(' ') + 1))
                .collect(Collectors.joining(", ", name + "(", ")"));
    }

    static MethodSpec.Builder signature(String result, String name, List<String> parameters, String body) {
        MethodSpec.Builder method =
                MethodSpec.methodBuilder(name).returns(type(result)).addCode("$L", body);
        for (String parameter : parameters) {
            int space = parameter.indexOf(' ');
            method.addParameter(type(parameter.substring(0, space)), parameter.substring(space + 1));
        }
        return method;
    }

    /** Statements that use no local; if they are many, calls to methods that hold them. */
    String sequence(String subject, List<String> statements) {
        return sequence(subject, List.of(), statements);
    }

    /** The same for statements that use these parameters. */
    String sequence(String subject, List<String> parameters, List<String> statements) {
        List<String> parts = new ArrayList<>();
        StringBuilder part = new StringBuilder();
        for (String statement : statements) {
            if (!part.isEmpty() && part.length() + statement.length() > MAX_METHOD_CHARACTERS) {
                parts.add(part.toString());
                part.setLength(0);
            }
            part.append(statement);
        }
        if (parts.isEmpty()) {
            return part.toString();
        }
        parts.add(part.toString());
        return sequence(
                subject,
                parameters,
                parts.stream()
                        .map(body -> call("void", subject + "Part", parameters, body) + ";\n")
                        .toList());
    }

    /**
     * How to pick a case by the value of a variable.
     *
     * @param parameters what the cases use besides fields, the variable too if it is none
     * @param result void if the cases are statements; else they are expressions, and the code returns one
     * @param otherwise what it returns if there is no case
     */
    record Chooser(
            String subject,
            String variable,
            boolean isLong,
            List<String> parameters,
            String result,
            String otherwise,
            boolean isHex) {
        String label(long value) {
            return isHex && value >= 0 && value <= Integer.MAX_VALUE
                    ? "0x" + Long.toHexString(value)
                    : JavaSyntax.whole(value);
        }

        boolean returns() {
            return !result.equals("void");
        }
    }

    String choose(Chooser chooser, NavigableMap<Long, String> all) {
        NavigableMap<Long, String> cases =
                chooser.isLong() ? all : all.subMap((long) Integer.MIN_VALUE, true, (long) Integer.MAX_VALUE, true);
        if (cases.isEmpty()) {
            return chooser.returns() ? "return " + chooser.otherwise() + ";\n" : "";
        }
        int characters =
                cases.values().stream().mapToInt(code -> code.length() + 10).sum();
        if (cases.size() > 1
                && (characters > MAX_METHOD_CHARACTERS || chooser.isLong() && cases.size() > MAX_LONG_CASES)) {
            long middle = new ArrayList<>(cases.keySet()).get(cases.size() / 2);
            return "if (" + chooser.variable() + " < " + chooser.label(middle) + ") {\n"
                    + JavaSyntax.indented(half(chooser, cases.headMap(middle, false)))
                    + JavaSyntax.braced("} else", half(chooser, cases.tailMap(middle, true)));
        }
        if (chooser.isLong()) {
            return cases.entrySet().stream()
                    .map(one -> JavaSyntax.braced(
                                    "if (" + chooser.variable() + " == " + chooser.label(one.getKey()) + ")",
                                    one.getValue())
                            .strip())
                    .collect(Collectors.joining(" else ", "", "\n"));
        }
        StringBuilder body = new StringBuilder();
        cases.forEach((value, code) -> body.append(oneCase(chooser, "case " + chooser.label(value) + " ->", code)));
        return chooser.returns()
                ? "return switch (" + chooser.variable() + ") {\n"
                        + JavaSyntax.indented(body + "default -> " + chooser.otherwise() + ";\n") + "};\n"
                : JavaSyntax.braced("switch (" + chooser.variable() + ")", body + "default -> {}\n");
    }

    private static String oneCase(Chooser chooser, String head, String code) {
        if (chooser.returns()) {
            return head + " " + code + ";\n";
        }
        return code.endsWith(";\n") && code.indexOf('\n') == code.length() - 1
                ? head + " " + code
                : JavaSyntax.braced(head, code);
    }

    private String half(Chooser chooser, NavigableMap<Long, String> cases) {
        String body = choose(chooser, new TreeMap<>(cases));
        String name = "choose" + JavaNames.capitalised(chooser.subject());
        return (chooser.returns() ? "return " : "") + call(chooser.result(), name, chooser.parameters(), body) + ";\n";
    }

    /**
     * The source of the classes, the monitor's own last.
     *
     * @param entryPoints what that class has besides its share of the members
     * @param hidden the tokens for which the markers in some code stand
     */
    String classes(List<MethodSpec> entryPoints, Function<String, List<String>> hidden) {
        List<List<Member>> shares = shares(hidden);
        Modifier[] access = shares.size() == 1 ? new Modifier[] {Modifier.PRIVATE} : new Modifier[0];
        StringBuilder text = new StringBuilder();
        groups.forEach((group, fields) -> {
            TypeSpec.Builder type = TypeSpec.classBuilder(groupClass(group)).addModifiers(Modifier.FINAL);
            fields.forEach(field -> field.addTo().accept(type, new Modifier[0]));
            append(type, text);
        });
        String superclass = "PlannedMonitor";
        for (int i = 0; i < shares.size(); i++) {
            boolean isLast = i == shares.size() - 1;
            String own = isLast ? className : className + "Part" + (i + 1);
            TypeSpec.Builder type = TypeSpec.classBuilder(own).superclass(ClassName.get("", superclass));
            shares.get(i).forEach(member -> member.addTo().accept(type, access));
            if (isLast) {
                type.addModifiers(Modifier.PUBLIC, Modifier.FINAL).addMethods(entryPoints);
            } else {
                type.addModifiers(Modifier.ABSTRACT).addMethod(passingConstructor());
            }
            append(type, text);
            superclass = own;
        }
        return text.toString();
    }

    private static void append(TypeSpec.Builder type, StringBuilder text) {
        text.append('\n')
                .append(JavaFile.builder("", type.build())
                        .skipJavaLangImports(true)
                        .indent(JavaSyntax.INDENT)
                        .build());
    }

    /** As few as will fit, since the Java compiler's work grows with the square of the length of the chain. */
    private List<List<Member>> shares(Function<String, List<String>> hidden) {
        List<List<Member>> shares = new ArrayList<>(List.of(new ArrayList<>()));
        Set<String> words = new HashSet<>();
        for (int i = 0; i < members.size(); i++) {
            Member member = members.get(i);
            Set<String> own = JavaSyntax.words(member.code());
            own.addAll(hidden.apply(member.code()));
            boolean isFirst = words.isEmpty();
            words.addAll(own);
            if (!isFirst && (words.size() > MAX_CLASS_WORDS || i == endOfHotCode)) {
                shares.add(new ArrayList<>());
                words = new HashSet<>(own);
            }
            shares.get(shares.size() - 1).add(member);
        }
        return shares;
    }

    private static MethodSpec passingConstructor() {
        return MethodSpec.constructorBuilder()
                .addParameter(type("String"), "specName")
                .addParameter(type("String"), "bus")
                .addParameter(type("MonitorListener"), "listener")
                .addStatement("super(specName, bus, listener)")
                .build();
    }
}
