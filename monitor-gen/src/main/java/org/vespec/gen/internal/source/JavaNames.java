package org.vespec.gen.internal.source;

import com.palantir.javapoet.NameAllocator;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vespec.gen.internal.plan.Plan;
import org.vespec.gen.internal.plan.Procedure;
import org.vespec.gen.internal.plan.Structure;
import org.vespec.gen.internal.plan.Var;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.runtime.generated.PlannedMonitor;

/** Java names: the user's own where Java allows them, and for everything else names that hide none of those. */
final class JavaNames {
    /** A variable with one of these names would hide a class or package that generated code refers to. */
    private static final List<String> RESERVED = List.of(
            "Arrays", "Double", "Float", "Long", "Math", "Numbers", "Objects", "Shape", "java", "org", "yield", "_");

    /**
     * The JIT compiler searches a class's fields one by one at each use of one. So a monitor with more than this keeps
     * the state of its rules in groups, each an object with a class of its own.
     */
    private static final int MAX_PLAIN_FIELDS = 512;

    private static final int GROUP_FIELDS = 128;

    private final NameAllocator variables = new NameAllocator();
    private final NameAllocator methods = new NameAllocator();
    private final Map<Object, String> given = new HashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private final boolean groupsState;
    private int groupedFields;

    JavaNames(Plan plan) {
        RESERVED.forEach(variables::newName);
        for (Class<?> type = PlannedMonitor.class; type != null; type = type.getSuperclass()) {
            Stream.of(type.getDeclaredMethods()).map(Method::getName).sorted().forEach(methods::newName);
        }
        List<Var> fields = Stream.concat(plan.constants().keySet().stream(), plan.variables().stream())
                .toList();
        groupsState = fields.size() + plan.structures().size() > MAX_PLAIN_FIELDS;
        fields.stream()
                .map(Var::symbol)
                .filter(Objects::nonNull)
                .sorted(Comparator.comparing(Symbol::imported))
                .forEach(this::of);
        fields.forEach(this::of);
        plan.structures().forEach(this::of);
    }

    /** {@code mvb-link} gives {@code MvbLinkMonitor}. */
    static String className(String specName) {
        String words = Arrays.stream(specName.split("[^\\p{L}\\p{Nd}_]+"))
                .map(JavaNames::capitalised)
                .collect(Collectors.joining());
        return (words.isEmpty() || Character.isDigit(words.charAt(0)) ? "Spec" : "") + words + "Monitor";
    }

    String of(Symbol symbol) {
        return given.computeIfAbsent(symbol, unused -> variables.newName(symbol.name()));
    }

    boolean groupsState() {
        return groupsState;
    }

    /** Of a constant, or of state. State in a group has the group's name and a dot before its own. */
    String of(Var variable) {
        return variable.symbol() != null ? of(variable.symbol()) : field(variable, variable.name());
    }

    String of(Structure structure) {
        return field(List.of(structure.name()), structure.name());
    }

    String of(Procedure procedure) {
        return given.computeIfAbsent(procedure, unused -> newMethod(procedure.name()));
    }

    /** The same name each time, for use in any number of methods. */
    String local(String wanted) {
        return given.computeIfAbsent(wanted, unused -> variables.newName(wanted));
    }

    String newMethod(String wanted) {
        return methods.newName(numbered("method", wanted));
    }

    private String field(Object owner, String wanted) {
        String name = given.get(owner);
        if (name == null) {
            name = nextGroup() + variables.newName(numbered("field", wanted));
            given.put(owner, name);
        }
        return name;
    }

    private String nextGroup() {
        return groupsState ? local("state" + (groupedFields++ / GROUP_FIELDS + 1)) + "." : "";
    }

    private String numbered(String kind, String wanted) {
        int count = counts.merge(kind + " " + wanted, 1, Integer::sum);
        return count == 1 ? wanted : wanted + "_" + count;
    }

    static String capitalised(String word) {
        return word.isEmpty() ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }
}
