package org.vespec.gen.internal.source;

import com.palantir.javapoet.NameAllocator;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.vespec.lang.internal.model.Symbol;

/** Java names: the user's own where Java allows them, and for everything else names that hide none of those. */
final class Names {
    /** A variable with one of these names would hide a class or package that generated code refers to. */
    private static final List<String> RESERVED =
            List.of("Double", "Float", "Math", "Numbers", "Objects", "Shape", "java", "org", "yield", "_");

    private final NameAllocator variables = new NameAllocator();
    private final NameAllocator methods = new NameAllocator();
    private final Map<Object, String> given = new HashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();

    Names(List<Symbol> symbols) {
        RESERVED.forEach(variables::newName);
        symbols.stream().sorted(Comparator.comparing(Symbol::imported)).forEach(this::of);
    }

    /** {@code mvb-link} gives {@code MvbLinkMonitor}. */
    static String className(String specName) {
        String words = Arrays.stream(specName.split("[^\\p{L}\\p{Nd}_]+"))
                .map(Names::capitalised)
                .collect(Collectors.joining());
        return (words.isEmpty() || Character.isDigit(words.charAt(0)) ? "Spec" : "") + words + "Monitor";
    }

    String of(Symbol symbol) {
        return given.computeIfAbsent(symbol, unused -> variables.newName(symbol.name()));
    }

    /** The same name each time, for use in any number of methods. */
    String local(String wanted) {
        return given.computeIfAbsent(wanted, unused -> variables.newName(wanted));
    }

    String newField(String wanted) {
        return variables.newName(numbered("field", wanted));
    }

    String newMethod(String verb, String subject) {
        return methods.newName(numbered("method", verb + capitalised(subject)));
    }

    private String numbered(String kind, String wanted) {
        int count = counts.merge(kind + " " + wanted, 1, Integer::sum);
        return count == 1 ? wanted : wanted + "_" + count;
    }

    private static String capitalised(String word) {
        return word.isEmpty() ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }
}
