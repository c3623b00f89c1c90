package org.vespec.gen.internal.source;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.Extraction;
import org.vespec.lang.internal.model.FormulaText;
import org.vespec.lang.internal.model.Signal;
import org.vespec.lang.internal.model.Spec;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.model.ValueType;

/** Constants, variables and events: their fields, their first values, and what each packet does to them. */
final class VariableCode {
    private final Context context;
    private final List<CodeBlock> unused = new ArrayList<>();

    VariableCode(Context context) {
        this.context = context;
    }

    /** Adds the fields, and returns the statements that give them their first values. */
    List<CodeBlock> declare() {
        Spec spec = context.spec();
        for (Spec.Constant constant : spec.constants()) {
            if (context.usage().isDeclared(constant.symbol())) {
                context.members()
                        .fields
                        .add(field(constant.symbol())
                                .addModifiers(Modifier.STATIC, Modifier.FINAL)
                                .initializer(literal(constant))
                                .build());
            }
        }
        List<CodeBlock> start = new ArrayList<>();
        spec.variables().forEach(variable -> declare(variable.symbol(), start));
        spec.signals().forEach(signal -> declare(signal.symbol(), start));
        spec.events().forEach(event -> declare(event.symbol(), start));
        for (Spec.Variable variable : spec.variables()) {
            if (variable.initial() != null && context.usage().isDeclared(variable.symbol())) {
                start.add(context.userCode().assign("start", variable.symbol(), variable.initial()));
            }
        }
        return start;
    }

    private static CodeBlock literal(Spec.Constant constant) {
        if (constant.value() instanceof Expression.Numeral numeral) {
            return switch (constant.symbol().type()) {
                case INTEGER -> CodeBlock.of("$L", numeral.value().intValue());
                case DOUBLE -> CodeBlock.of("$L", numeral.value().doubleValue());
                default -> CodeBlock.of("$LL", numeral.value().longValue());
            };
        }
        return constant.value() instanceof Expression.Text text
                ? CodeBlock.of("$S", text.value())
                : CodeBlock.of("$L", FormulaText.of(constant.value()));
    }

    private void declare(Symbol symbol, List<CodeBlock> start) {
        if (!context.usage().isDeclared(symbol)) {
            return;
        }
        context.members().fields.add(field(symbol).build());
        String name = context.names().of(symbol);
        if (symbol.type() == ValueType.STRING) {
            start.add(Members.statement("$N = \"\"", name));
        } else if (symbol.type().isArray()) {
            start.add(Members.statement("$N = new $T {}", name, Members.typeOf(symbol.type())));
        }
    }

    private FieldSpec.Builder field(Symbol symbol) {
        return FieldSpec.builder(Members.typeOf(symbol.type()), context.names().of(symbol), Modifier.PRIVATE);
    }

    List<CodeBlock> extract(List<Extraction> extractions) {
        List<CodeBlock> statements = new ArrayList<>();
        for (Extraction extraction : extractions) {
            Symbol variable = extraction.variable();
            if (context.usage().isDeclared(variable)) {
                Condition when = context.userCode().test(variable.name(), extraction.when());
                (context.usage().isComputed(variable) ? statements : unused).add(when.guard(assignment(extraction)));
            }
        }
        return statements;
    }

    private CodeBlock assignment(Extraction extraction) {
        Symbol variable = extraction.variable();
        if (extraction instanceof Extraction.Value value) {
            return context.userCode().assign("compute", variable, value.expression());
        }
        if (extraction instanceof Extraction.Update update) {
            return context.userCode().run("update", variable.name(), update.statements(), Map.of());
        }
        Extraction.Field field = (Extraction.Field) extraction;
        String name = context.names().of(variable);
        int start = field.startPos();
        int length = field.length();
        CodeBlock value = switch (variable.type()) {
            case BOOLEAN -> CodeBlock.of("bits($L, $L) != 0", start, length);
            case INTEGER -> CodeBlock.of("(int) bits($L, $L)", start, length);
            case STRING -> CodeBlock.of("text($L, $L, $N)", start / Byte.SIZE, length / Byte.SIZE, name);
            case INTEGER_ARRAY -> CodeBlock.of("octets($L, $L, $N)", start / Byte.SIZE, length / Byte.SIZE, name);
            case BOOLEAN_ARRAY -> CodeBlock.of("flags($L, $L, $N)", start, length, name);
            default -> CodeBlock.of("bits($L, $L)", start, length);
        };
        return hasBits((long) start + length).guard(Members.statement("$N = $L", name, value));
    }

    static Condition hasBits(long count) {
        return Condition.simple("hasBytes($L)", (count + Byte.SIZE - 1) / Byte.SIZE);
    }

    /** For each selector one statement, which runs the blocks of the packet type that it names. */
    List<CodeBlock> extractTyped() {
        Map<Symbol, Map<String, List<CodeBlock>>> selectors = new LinkedHashMap<>();
        for (Spec.TypedBlock block : context.spec().typed()) {
            List<CodeBlock> statements = extract(block.extractions());
            if (!statements.isEmpty()) {
                selectors
                        .computeIfAbsent(block.selector(), selector -> new LinkedHashMap<>())
                        .computeIfAbsent(block.packetType(), type -> new ArrayList<>())
                        .addAll(statements);
            }
        }
        List<CodeBlock> choices = new ArrayList<>();
        selectors.forEach((selector, types) -> choices.add(chooseType(selector, types)));
        return choices;
    }

    private CodeBlock chooseType(Symbol selector, Map<String, List<CodeBlock>> types) {
        Members members = context.members();
        CodeBlock.Builder choice = CodeBlock.builder();
        types.forEach((type, statements) -> {
            CodeBlock test = CodeBlock.of("$S.equals($N)", type, context.names().of(selector));
            if (choice.isEmpty()) {
                choice.beginControlFlow("if ($L)", test);
            } else {
                choice.nextControlFlow("else if ($L)", test);
            }
            choice.add(
                    Members.statement("$L", members.method("read", type, members.sequence("read", type, statements))));
        });
        return choice.endControlFlow().build();
    }

    /** The statement for each event that is computed. */
    Map<Symbol, CodeBlock> events() {
        Map<Symbol, CodeBlock> statements = new LinkedHashMap<>();
        for (Spec.Event event : context.spec().events()) {
            Symbol symbol = event.symbol();
            if (!context.usage().isDeclared(symbol)) {
                continue;
            }
            String name = context.names().of(symbol);
            Condition test = context.userCode().test(symbol.name(), event.condition());
            // An assignment of its own, so that the compiler blames a wrong type on the user's expression.
            CodeBlock assignment = Members.statement("$N = $L", name, test.code());
            if (context.usage().isComputed(symbol)) {
                List<Condition> ready = new ArrayList<>();
                for (Signal signal : context.usage().signalsBehind(List.of(symbol))) {
                    ready.add(SignalCode.ask("hasValue", signal.symbol(), context));
                }
                statements.put(symbol, Condition.inTurn(ready).guard(assignment));
            } else {
                unused.add(assignment);
            }
        }
        return statements;
    }

    /** Adds a method with the user's Java that nothing uses. */
    void keepUnused() {
        if (!unused.isEmpty()) {
            unused.add(0, Members.comment("Nothing uses these. They are compiled so that their errors show."));
            context.members().method("never", "Called", context.members().sequence("never", "Called", unused));
        }
    }
}
