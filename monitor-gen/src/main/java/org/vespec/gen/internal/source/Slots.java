package org.vespec.gen.internal.source;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.vespec.lang.internal.model.Signal;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.model.ValueType;
import org.vespec.runtime.generated.Numbers;

/** Numbers the values that a verdict can show. The signals come first, so a signal's slot is its index too. */
final class Slots {
    private final Members members;
    private final Map<Symbol, Integer> ofSymbol = new HashMap<>();
    private final List<CodeBlock> declarations = new ArrayList<>();
    private final NavigableMap<Long, CodeBlock> values = new TreeMap<>();

    Slots(Members members, List<Signal> decoded) {
        this.members = members;
        for (Signal signal : decoded) {
            Symbol symbol = signal.symbol();
            CodeBlock declaration = Members.statement(
                    "declareSignal($S, $L, $S, $L)",
                    symbol.name(),
                    Members.longLiteral(signal.port()),
                    Members.brief(signal.unit()),
                    symbol.type() == ValueType.BOOLEAN);
            ofSymbol.put(symbol, add(declaration, valueOf(symbol)));
        }
    }

    /** A value in the form in which it prints. */
    static CodeBlock printable(CodeBlock value, ValueType type) {
        return type == ValueType.UNSIGNED_LONG ? CodeBlock.of("$T.unsigned($L)", Numbers.class, value) : value;
    }

    int of(Symbol symbol) {
        String declare = symbol.kind() == Symbol.Kind.EVENT ? "declareEvent($S)" : "declareValue($S, \"\")";
        return ofSymbol.computeIfAbsent(
                symbol, unused -> add(Members.statement(declare, symbol.name()), valueOf(symbol)));
    }

    int add(String name, String unit, CodeBlock value) {
        return add(Members.statement("declareValue($S, $S)", Members.brief(name), Members.brief(unit)), value);
    }

    private int add(CodeBlock declaration, CodeBlock value) {
        values.put((long) declarations.size(), value);
        declarations.add(declaration);
        return declarations.size() - 1;
    }

    private CodeBlock valueOf(Symbol symbol) {
        return printable(ExpressionCode.read(symbol, members.names), symbol.type());
    }

    List<CodeBlock> declarations() {
        return declarations;
    }

    /** The body of the method that returns the value in a slot. */
    CodeBlock lookUp(String slot) {
        return members.choose(new Members.Choice("value", slot, false, ClassName.OBJECT), values);
    }
}
