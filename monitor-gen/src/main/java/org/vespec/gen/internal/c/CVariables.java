package org.vespec.gen.internal.c;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.vespec.gen.internal.c.StateLayout.Length;
import org.vespec.gen.internal.plan.Structure;
import org.vespec.gen.internal.plan.Var;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.model.ValueType;

/** Where the plan's variables live in C, and how they are read and written. */
final class CVariables {
    private final CPass pass;
    private final Map<Var, String> names = new HashMap<>();
    private final Set<Var> members = new HashSet<>();
    private final Set<Var> bound = new HashSet<>();
    private final Set<Var> readLocals = new HashSet<>();
    private final Map<Symbol, Var> bySymbol = new HashMap<>();

    CVariables(CPass pass) {
        this.pass = pass;
    }

    Var of(Symbol symbol) {
        if (bySymbol.isEmpty()) {
            Stream.concat(pass.plan.constants().keySet().stream(), pass.plan.variables().stream())
                    .filter(variable -> variable.symbol() != null)
                    .forEach(variable -> bySymbol.put(variable.symbol(), variable));
        }
        return Objects.requireNonNull(bySymbol.get(symbol), symbol.name());
    }

    CValue load(Var variable) {
        CType type = CType.of(variable.type());
        if (variable.storage() == Var.Storage.CONSTANT) {
            return constant(variable);
        }
        WholeRange range = type.isWhole() ? pass.knowledge.rangeOf(variable) : type.range;
        return new CValue(read(variable), "", type, cTypeOf(variable).equals(CType.LONG.cName), range);
    }

    private CValue constant(Var variable) {
        CValue value = pass.expressions.value(
                Objects.requireNonNull(pass.plan.constants().get(variable)));
        if (value.code().endsWith(")") && !value.type().isWhole()) {
            return value;
        }
        if (!names.containsKey(variable)) {
            String name = pass.names.global(variable.name(), "k_");
            String type = value.type() == CType.LONG && !value.isWide() ? CType.INT.cName : value.type().cName;
            pass.library.add(List.of(name), "static const " + type + " " + name + " = " + value + ";", false);
            names.put(variable, name);
        }
        return new CValue(names.get(variable), "", value.type(), value.isWide(), value.range());
    }

    void assign(Var variable, CValue value, CText out) {
        String code = stored(variable, value);
        String place = placeOf(variable);
        if (!code.equals(place)) {
            out.line(place + " = " + code + ";");
        }
    }

    /** Takes note of a value that a variable gets, and returns it in the variable's C type. */
    String stored(Var variable, CValue value) {
        if (!value.type().isWhole()) {
            return value.code();
        }
        pass.knowledge.assign(variable, value.range(), value.type().range);
        String type = cTypeOf(variable);
        boolean narrows =
                type.equals("int8_t") ? !value.range().isSingle() : value.isWide() && type.equals(CType.INT.cName);
        return narrows ? "(" + type + ") " + value.operand() : value.code();
    }

    void declare(Var local, CValue value, CText out) {
        String code = stored(local, value);
        out.line(cTypeOf(local) + " " + bind(local) + " = " + code + ";");
    }

    /** The declaration of a parameter, which may have any value of its type. */
    String parameter(Var local) {
        WholeRange all = CType.of(local.type()).range;
        pass.knowledge.assign(local, all, all);
        return cTypeOf(local) + " " + bind(local);
    }

    /** Gives a local variable its name. */
    String bind(Var local) {
        names.put(local, pass.names.local(local.name()));
        bound.add(local);
        readLocals.remove(local);
        return names.get(local);
    }

    boolean wasRead(Var local) {
        return readLocals.contains(local);
    }

    /** Prints another function in the middle of one. The two may share a variable, such as the key. */
    void inOwnScope(Runnable printing) {
        Map<Var, String> outer = new HashMap<>();
        Set<Var> read = Set.copyOf(readLocals);
        Set<String> taken = pass.names.swapLocals(Set.of());
        for (Var local : bound) {
            outer.put(local, names.get(local));
        }
        printing.run();
        names.putAll(outer);
        bound.retainAll(outer.keySet());
        readLocals.clear();
        readLocals.addAll(read);
        pass.names.swapLocals(taken);
    }

    String read(Var variable) {
        if (variable.storage() == Var.Storage.LOCAL) {
            readLocals.add(variable);
        }
        return placeOf(variable);
    }

    String placeOf(Var variable) {
        if (variable.storage() == Var.Storage.LOCAL) {
            return Objects.requireNonNull(names.get(variable), variable.name());
        }
        members.add(variable);
        String member = "m->" + names.computeIfAbsent(variable, unused -> pass.names.member(variable.name()));
        Structure.Keys keys = variable.keys();
        return keys == null ? member : member + "[" + read(keys.key()) + "]";
    }

    /** An array is empty until a packet has filled it. */
    String lengthOf(Var array) {
        return pass.member(StateLayout.SHARED, "int32_t", placeOf(array).substring("m->".length()) + ".length", "");
    }

    String cTypeOf(Var variable) {
        if (variable.type() == ValueType.STRING || variable.type() == ValueType.STRING_ARRAY) {
            return pass.knowledge.textOf(variable).isListed() ? CType.INT.cName : "char";
        }
        CType type = CType.of(variable.type());
        if (type.isWhole()
                && variable.keys() != null
                && pass.knowledge.rangeOf(variable).fits(WholeRange.SMALL)) {
            return "int8_t";
        }
        return type == CType.LONG && pass.knowledge.rangeOf(variable).fits(WholeRange.INT)
                ? CType.INT.cName
                : type.cName;
    }

    /** Adds the variables that some code uses to the struct. */
    void declareMembers() {
        for (Var variable : pass.plan.variables()) {
            if (members.contains(variable)) {
                List<Length> lengths = new ArrayList<>();
                if (variable.keys() != null) {
                    lengths.add(pass.keys.slotsOf(variable.keys()));
                }
                if (variable.type().isArray()) {
                    lengths.add(Length.of(
                            Math.max(1, pass.knowledge.rangeOf(variable).high())));
                } else if (cTypeOf(variable).equals("char")) {
                    lengths.add(Length.of(pass.knowledge.textOf(variable).longest() + 1L));
                }
                String name = Objects.requireNonNull(names.get(variable));
                pass.layout.add(
                        pass.owners.ownerOf(variable),
                        cTypeOf(variable),
                        name,
                        variable.note(),
                        lengths.toArray(new Length[0]));
            }
        }
    }
}
