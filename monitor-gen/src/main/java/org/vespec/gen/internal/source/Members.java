package org.vespec.gen.internal.source;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import javax.lang.model.element.Modifier;
import org.vespec.lang.internal.model.ValueType;

/** The fields and private methods of the class. No method may grow long: the JVM would never compile it. */
final class Members {
    /** Bytecode is shorter than its source, and the JVM's limit is 8,000 bytes. */
    private static final int MAX_METHOD_CHARACTERS = 6_000;

    private static final int MAX_SWITCH_CASES = 200;
    private static final int MAX_LONG_CASES = 8;
    private static final int MAX_TEXT_CHARACTERS = 4_000;

    final Names names;
    final List<FieldSpec> fields = new ArrayList<>();
    final List<MethodSpec> methods = new ArrayList<>();

    Members(Names names) {
        this.names = names;
    }

    static TypeName typeOf(ValueType type) {
        return TypeName.get(
                switch (type) {
                    case BOOLEAN -> boolean.class;
                    case INTEGER -> int.class;
                    case LONG, UNSIGNED_LONG -> long.class;
                    case FLOAT -> float.class;
                    case DOUBLE -> double.class;
                    case STRING -> String.class;
                    case BOOLEAN_ARRAY -> boolean[].class;
                    case INTEGER_ARRAY -> int[].class;
                    case STRING_ARRAY -> String[].class;
                    case BYTES -> byte[].class;
                });
    }

    /** A line comment that no text can break out of. */
    static CodeBlock comment(String text) {
        return CodeBlock.of("// $L\n", brief(text).replaceAll("\\p{Cc}", " ").replace("\\u", "\\ u"));
    }

    /** Text for people, cut to a length that a class file holds. */
    static String brief(String text) {
        return text.length() <= MAX_TEXT_CHARACTERS ? text : text.substring(0, MAX_TEXT_CHARACTERS) + " ...";
    }

    static CodeBlock statement(String format, Object... arguments) {
        return CodeBlock.of(format + ";\n", arguments);
    }

    static String longLiteral(long value) {
        if (value == Long.MAX_VALUE) {
            return "0x7fffffffffffffffL";
        }
        return value == (int) value ? Long.toString(value) : value + "L";
    }

    /** Adds a field, and returns its name. */
    String field(Class<?> type, String wantedName) {
        String name = names.newField(wantedName);
        fields.add(FieldSpec.builder(type, name, Modifier.PRIVATE).build());
        return name;
    }

    /** Adds a method without parameters, and returns a call to it. */
    CodeBlock method(String verb, String subject, TypeName result, CodeBlock body) {
        String name = names.newMethod(verb, subject);
        methods.add(MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PRIVATE)
                .returns(result)
                .addCode(body)
                .build());
        return CodeBlock.of("$N()", name);
    }

    CodeBlock method(String verb, String subject, CodeBlock body) {
        return method(verb, subject, TypeName.VOID, body);
    }

    /** The statements in order; if they are many, calls to methods that hold them. */
    CodeBlock sequence(String verb, String subject, List<CodeBlock> statements) {
        List<CodeBlock> parts = new ArrayList<>();
        CodeBlock.Builder part = CodeBlock.builder();
        int characters = 0;
        for (CodeBlock statement : statements) {
            int length = statement.toString().length();
            if (characters > 0 && characters + length > MAX_METHOD_CHARACTERS) {
                parts.add(part.build());
                part = CodeBlock.builder();
                characters = 0;
            }
            part.add(statement);
            characters += length;
        }
        if (parts.isEmpty()) {
            return part.build();
        }
        parts.add(part.build());
        return sequence(
                verb,
                subject,
                parts.stream()
                        .map(body -> statement("$L", method(verb, subject + "Part", body)))
                        .toList());
    }

    /**
     * Code that picks one of many expressions by the value of a variable.
     *
     * @param result void if the expressions are calls; else the code returns the one picked, or null
     */
    record Choice(String subject, String variable, boolean isLong, TypeName result) {}

    CodeBlock choose(Choice choice, NavigableMap<Long, CodeBlock> cases) {
        boolean returns = !choice.result().equals(TypeName.VOID);
        if (cases.size() > (choice.isLong() ? MAX_LONG_CASES : MAX_SWITCH_CASES)) {
            long middle = new ArrayList<>(cases.keySet()).get(cases.size() / 2);
            String prefix = returns ? "return " : "";
            return CodeBlock.builder()
                    .beginControlFlow("if ($N < $L)", choice.variable(), longLiteral(middle))
                    .add(statement(prefix + "$L", half(choice, cases.headMap(middle, false))))
                    .nextControlFlow("else")
                    .add(statement(prefix + "$L", half(choice, cases.tailMap(middle, true))))
                    .endControlFlow()
                    .build();
        }
        CodeBlock.Builder code = CodeBlock.builder();
        if (cases.isEmpty()) {
            return returns ? statement("return null") : code.build();
        }
        if (choice.isLong()) {
            cases.forEach(
                    (value, call) -> code.add(Condition.compound("$N == $L", choice.variable(), longLiteral(value))
                            .guard(statement("$L", call))));
            return code.build();
        }
        code.add(returns ? "return switch ($N) {\n" : "switch ($N) {\n", choice.variable())
                .indent();
        cases.subMap((long) Integer.MIN_VALUE, true, (long) Integer.MAX_VALUE, true)
                .forEach((value, expression) -> code.add(statement("case $L -> $L", value, expression)));
        return code.add(returns ? "default -> null;\n$<};\n" : "default -> {}\n$<}\n")
                .build();
    }

    private CodeBlock half(Choice choice, NavigableMap<Long, CodeBlock> cases) {
        String name = names.newMethod("choose", choice.subject());
        methods.add(MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PRIVATE)
                .returns(choice.result())
                .addParameter(choice.isLong() ? long.class : int.class, choice.variable())
                .addCode(choose(choice, new TreeMap<>(cases)))
                .build());
        return CodeBlock.of("$N($N)", name, choice.variable());
    }
}
