package org.vespec.gen.internal.lower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vespec.gen.internal.plan.Block;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Exprs;
import org.vespec.gen.internal.plan.Infix;
import org.vespec.gen.internal.plan.Operation;
import org.vespec.gen.internal.plan.Procedure;
import org.vespec.gen.internal.plan.Stmt;
import org.vespec.gen.internal.plan.Var;
import org.vespec.lang.internal.model.Extraction;
import org.vespec.lang.internal.model.JavaCode;
import org.vespec.lang.internal.model.Spec;
import org.vespec.lang.internal.model.Symbol;

/** Variables and events: their first values, and what each packet does to them. */
final class VariableLowering {
    /** The user's Java that nothing needs. */
    final Block unused = new Block();

    private final PlanParts parts;

    VariableLowering(PlanParts parts) {
        this.parts = parts;
    }

    static Expr hasBits(long count) {
        return Operation.HAS_BYTES.of(bytesFor(count));
    }

    static Expr bytesFor(long bits) {
        return Exprs.integer((int) Math.min(Integer.MAX_VALUE, (bits + Byte.SIZE - 1) / Byte.SIZE));
    }

    Block firstValues() {
        Block start = new Block();
        for (Spec.Variable variable : parts.spec.variables()) {
            if (variable.initial() != null && parts.usage.isDeclared(variable.symbol())) {
                start.add(new Stmt.UserValue(parts.variable(variable.symbol()), variable.initial()));
            }
        }
        return start;
    }

    /** Variables in a row that have the same {@code When} share one test of it. */
    Block extract(List<Extraction> extractions) {
        List<Extraction> computed = new ArrayList<>();
        for (Extraction extraction : extractions) {
            if (parts.usage.isComputed(extraction.variable())) {
                computed.add(extraction);
            } else if (parts.usage.isDeclared(extraction.variable())) {
                unused.when(guard(extraction), assignment(extraction));
            }
        }
        Block block = new Block();
        for (int next = 0; next < computed.size(); ) {
            Extraction first = computed.get(next++);
            Block group = assignment(first);
            while (next < computed.size() && keepsGuard(computed.get(next - 1), computed.get(next))) {
                group.add(assignment(computed.get(next++)));
            }
            block.when(guard(first), group);
        }
        return block;
    }

    private static boolean keepsGuard(Extraction before, Extraction after) {
        JavaCode when = before.when();
        return when != null
                && after.when() != null
                && JavaText.cannotThrow(when)
                && when.form().equals(after.when().form())
                && Collections.disjoint(when.symbols(), writtenBy(before));
    }

    private static Set<Symbol> writtenBy(Extraction extraction) {
        Set<Symbol> written = new HashSet<>(Set.of(extraction.variable()));
        if (extraction instanceof Extraction.Value value) {
            written.addAll(JavaText.written(value.expression()));
        } else if (extraction instanceof Extraction.Update update) {
            written.addAll(JavaText.written(update.statements()));
        }
        return written;
    }

    private static Expr guard(Extraction extraction) {
        return extraction.when() == null
                ? Exprs.TRUE
                : new Expr.UserCondition(extraction.variable().name(), extraction.when());
    }

    private Block assignment(Extraction extraction) {
        Var variable = parts.variable(extraction.variable());
        if (extraction instanceof Extraction.Value value) {
            return Block.of(new Stmt.UserValue(variable, value.expression()));
        }
        if (extraction instanceof Extraction.Update update) {
            return Block.of(new Stmt.UserBlock(variable.name(), update.statements(), null));
        }
        Extraction.Field field = (Extraction.Field) extraction;
        Expr start = Exprs.integer(field.startPos());
        Expr length = Exprs.integer(field.length());
        Expr firstByte = Exprs.integer(field.startPos() / Byte.SIZE);
        Expr bytes = Exprs.integer(field.length() / Byte.SIZE);
        Expr value = switch (variable.type()) {
            case BOOLEAN -> Exprs.binary(Operation.BITS.of(start, length), Infix.NOT_EQUAL, Exprs.whole(0));
            case STRING -> Operation.TEXT.of(firstByte, bytes, variable.get());
            case INTEGER_ARRAY -> Operation.OCTETS.of(firstByte, bytes, variable.get());
            case BOOLEAN_ARRAY -> Operation.FLAGS.of(start, length, variable.get());
            default -> Operation.BITS.of(start, length);
        };
        return new Block().when(hasBits((long) field.startPos() + field.length()), variable.set(value));
    }

    /** For each selector, runs the blocks of the packet type that it names. */
    Block extractTyped() {
        Map<Symbol, Map<String, Block>> selectors = new LinkedHashMap<>();
        for (Spec.TypedBlock typed : parts.spec.typed()) {
            Block block = extract(typed.extractions());
            if (!block.isEmpty()) {
                selectors
                        .computeIfAbsent(typed.selector(), selector -> new LinkedHashMap<>())
                        .computeIfAbsent(typed.packetType(), type -> new Block())
                        .add(block);
            }
        }
        Block choices = new Block();
        selectors.forEach((selector, types) ->
                choices.add(chooseType(selector, types.entrySet().iterator())));
        return choices;
    }

    private Block chooseType(Symbol selector, Iterator<Map.Entry<String, Block>> types) {
        if (!types.hasNext()) {
            return new Block();
        }
        Map.Entry<String, Block> type = types.next();
        Procedure read = parts.procedure("read" + PlanParts.capitalised(type.getKey()), "", List.of(), type.getValue());
        return new Block()
                .either(
                        Operation.SAME_TEXT.of(Exprs.text(type.getKey()), parts.read(selector)),
                        Block.of(read.run()),
                        chooseType(selector, types));
    }

    /** The statements for each event that is computed. One that reads signals is false until they have values. */
    Map<Symbol, Block> events() {
        Map<Symbol, Block> events = new LinkedHashMap<>();
        for (Spec.Event event : parts.spec.events()) {
            Symbol symbol = event.symbol();
            if (!parts.usage.isDeclared(symbol)) {
                continue;
            }
            Stmt assignment = parts.variable(symbol).set(new Expr.UserCondition(symbol.name(), event.condition()));
            if (parts.usage.isComputed(symbol)) {
                Expr ready = Exprs.inTurn(parts.usage.signalsBehind(List.of(symbol)).stream()
                        .<Expr>map(signal -> parts.ask(Operation.HAS_VALUE, signal.symbol()))
                        .toList());
                events.put(symbol, new Block().when(ready, assignment));
            } else {
                unused.add(assignment);
            }
        }
        return events;
    }
}
