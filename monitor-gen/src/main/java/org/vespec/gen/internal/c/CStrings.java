package org.vespec.gen.internal.c;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vespec.gen.internal.c.Knowledge.TextBound;
import org.vespec.gen.internal.plan.Var;
import org.vespec.lang.internal.diagnostic.Position;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.model.Symbol;

/**
 * Texts in C. One that is always among those that the spec spells out, as a packet type is, is kept as its number in a
 * list. Any other has an array that fits the longest it can get.
 */
final class CStrings {
    private final CPass pass;
    private final Map<String, String> listed = new LinkedHashMap<>();

    /**
     * A value of type String.
     *
     * @param number gives the expression for its place in the list; null unless it is listed
     * @param pointer an expression for its characters; null if they have to be put together
     * @param puts statements that add it to the writer {@code out}
     */
    record Value(
            TextBound bound,
            @Nullable Supplier<CValue> number,
            @Nullable String pointer,
            CText puts) {
        static Value made(int longest, CText puts) {
            return new Value(new TextBound(false, longest, false), null, null, puts);
        }

        static Value at(TextBound bound, @Nullable Supplier<CValue> number, String pointer) {
            String shown = bound.mayBeNull() ? "or_null(" + pointer + ")" : pointer;
            return new Value(bound, number, pointer, new CText().call("put_text", "&out", shown));
        }
    }

    CStrings(CPass pass) {
        this.pass = pass;
    }

    Value literal(String text, Position place) {
        int length = text.getBytes(StandardCharsets.UTF_8).length;
        if (length > CText.LONGEST_LITERAL || text.indexOf('\0') >= 0) {
            pass.refuse(
                    new Span(place, 1), "a text in C has at most 4,095 bytes, and no zero byte", "shorten or split it");
        }
        String code = CText.literal(text);
        return Value.at(new TextBound(true, length, false), () -> numberOf(code, text), code);
    }

    Value nullText() {
        return Value.at(new TextBound(true, "null".length(), true), () -> numberOf("NULL_TEXT", "null"), "NULL_TEXT");
    }

    private CValue numberOf(String code, String text) {
        if (listed.isEmpty()) {
            listed.put("\"\"", "TEXT_EMPTY");
        }
        String word = text.substring(0, Math.min(text.length(), 24));
        return CValue.of(listed.computeIfAbsent(code, unused -> pass.names.global("TEXT_" + word, "")), CType.INT);
    }

    Value load(Var variable) {
        if (variable.storage() == Var.Storage.CONSTANT) {
            return pass.expressions.text(
                    Objects.requireNonNull(pass.plan.constants().get(variable)));
        }
        TextBound bound = pass.knowledge.textOf(variable);
        String place = pass.variables.read(variable);
        return bound.isListed()
                ? Value.at(bound, () -> CValue.of(place, CType.INT), "texts[" + place + "]")
                : Value.at(bound, null, place);
    }

    static Value choice(CValue condition, Value ifTrue, Value ifFalse) {
        TextBound bound = ifTrue.bound().join(ifFalse.bound());
        if (ifTrue.pointer() == null || ifFalse.pointer() == null) {
            CText puts = new CText()
                    .open("if (" + condition + ")")
                    .add(ifTrue.puts())
                    .reopen("else")
                    .add(ifFalse.puts());
            return Value.made(bound.longest(), puts.close());
        }
        Supplier<CValue> first = ifTrue.number();
        Supplier<CValue> second = ifFalse.number();
        return Value.at(
                bound,
                first == null || second == null ? null : () -> CValue.choice(condition, first.get(), second.get()),
                "(" + condition.operand() + " ? " + ifTrue.pointer() + " : " + ifFalse.pointer() + ")");
    }

    /** A number or a Boolean as {@code String.valueOf} gives it. */
    static Value of(CValue value) {
        return switch (value.type()) {
            case BOOLEAN -> Value.made(5, new CText().call("put_boolean", "&out", value));
            case INT, LONG -> Value.made(value.isWide() ? 20 : 11, new CText().call("put_whole", "&out", value));
            case FLOAT, DOUBLE ->
                Value.made(24, new CText().call("put_real", "&out", value, value.type() == CType.FLOAT));
        };
    }

    static Value joined(List<Value> parts) {
        CText puts = new CText();
        parts.forEach(part -> puts.add(part.puts()));
        return Value.made(
                parts.stream().mapToInt(part -> part.bound().longest()).sum(), puts);
    }

    /** An expression for the characters. Statements that put them together first go to {@code out}. */
    String pointerTo(Value text, CText out) {
        return text.pointer() != null ? text.pointer() : copyOf(text, out);
    }

    /** Declares an array that holds the text. */
    String copyOf(Value text, CText out) {
        String name = pass.names.local("text");
        out.line("char " + name + "[" + (text.bound().longest() + 1) + "];");
        write(text, name, out.open("")).close();
        return name;
    }

    static CText write(Value text, String array, CText out) {
        return out.line("text_writer out;")
                .call("begin_text", "&out", array, "sizeof " + array)
                .add(text.puts());
    }

    CValue same(Value left, Value right, CText before) {
        if (left.number() != null && right.number() != null) {
            return CArithmetic.binary(left.number().get(), "==", right.number().get());
        }
        return CValue.call(CType.BOOLEAN, "same_text", pointerTo(left, before), pointerTo(right, before));
    }

    /** Whether the variable keeps a number of the list once it can have this value. */
    boolean admit(Var variable, Value text) {
        if (!pass.knowledge.assign(variable, text.bound())) {
            Symbol symbol = variable.symbol();
            pass.refuse(
                    new Span(
                            symbol == null ? pass.userJava.place() : symbol.position(),
                            variable.name().length()),
                    "the text in " + variable.name() + " can grow longer than a monitor in C has room for",
                    "do not add to a String from packet to packet; keep numbers, and print them");
        }
        return pass.knowledge.textOf(variable).isListed() && text.number() != null;
    }

    /** The guard goes between computing the text and storing it; it may leave the function. */
    void assign(Var variable, Value text, CText out, CText guard) {
        String place = pass.variables.placeOf(variable);
        if (admit(variable, text)) {
            String number = Objects.requireNonNull(text.number()).get().code();
            String kept = pass.userJava.fixed("int32_t", number, out, guard);
            out.add(kept.equals(place) ? new CText() : new CText().line(place + " = " + kept + ";"));
        } else if (text.pointer() == null) {
            String copy = copyOf(text, out);
            out.add(guard).call("copy_text", place, copy);
        } else {
            out.call("copy_text", place, pass.userJava.fixed("const char *", text.pointer(), out, guard));
        }
    }

    void declare(Var local, Value text, CText out) {
        if (admit(local, text)) {
            String number = Objects.requireNonNull(text.number()).get().code();
            out.line("int32_t " + pass.variables.bind(local) + " = " + number + ";");
        } else {
            String from = pointerTo(text, out);
            String name = pass.variables.bind(local);
            out.line("char " + name + "[" + (pass.knowledge.textOf(local).longest() + 1) + "];")
                    .call("copy_text", name, from);
        }
    }

    void defineList() {
        numberOf("\"\"", "");
        pass.enumeration(List.copyOf(listed.values()));
        pass.table("", "char *const", "texts", "[]", List.copyOf(listed.keySet()), 1);
    }
}
