package org.vespec.gen.internal.c;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Top-level definitions of C, of which only those are printed that something uses. */
final class CLibrary {
    /** The resources that a monitor's source draws on, in the order in which they are printed. */
    static final List<String> SOURCES = List.of(
            "arithmetic.c",
            "text.c",
            "reals.c",
            "monitor.c",
            "exceptions.c",
            "packets.c",
            "lookups.c",
            "keys.c",
            "timers.c",
            "queues.c",
            "positions.c",
            "network.c",
            "network-spans.c",
            "network-room.c",
            "network-steps.c");

    private static final Pattern FUNCTION = Pattern.compile("(?m)^(?:static|\\w+_API) [^=;(]*?(\\w+)\\(");
    private static final Pattern OTHER =
            Pattern.compile("(?m)^#define (\\w+)|^} (\\w+);|^static const [^=(]*?(\\w+)[\\[ ][^ ]* ?=");
    private static final Pattern ENUM = Pattern.compile("(?m)^(?:typedef )?enum \\{([^}]*)}");

    private final List<Definition> definitions = new ArrayList<>();
    private final Map<String, Definition> byName = new HashMap<>();

    private record Definition(int number, String code, boolean isFunction) {}

    static String resource(String name, String prefix) {
        return CResources.read(CLibrary.class, name, prefix);
    }

    /** Takes the definitions of a resource, which have an empty line between each two. */
    void addAll(String code) {
        for (String definition : code.strip().split("\n\n(?! )", -1)) {
            List<String> names = new ArrayList<>();
            Matcher function = FUNCTION.matcher(definition);
            if (function.find()) {
                add(List.of(function.group(1)), definition, true);
                continue;
            }
            OTHER.matcher(definition)
                    .results()
                    .forEach(found ->
                            names.add(found.group(found.group(1) != null ? 1 : found.group(2) != null ? 2 : 3)));
            ENUM.matcher(definition).results().forEach(found -> names.addAll(identifiers(found.group(1))));
            add(names, definition, false);
        }
    }

    void add(List<String> names, Object code, boolean isFunction) {
        Definition definition = new Definition(definitions.size(), code.toString(), isFunction);
        definitions.add(definition);
        names.forEach(name -> byName.put(name, definition));
    }

    Set<String> names() {
        return byName.keySet();
    }

    /** The definitions that some code needs, in the order in which they were added, but each after those it uses. */
    String neededBy(String code) {
        Map<Integer, List<Integer>> uses = new TreeMap<>();
        Deque<Integer> waiting = new ArrayDeque<>(usedIn(code));
        while (!waiting.isEmpty()) {
            int number = waiting.pop();
            if (!uses.containsKey(number)) {
                uses.put(number, usedIn(definitions.get(number).code()));
                waiting.addAll(uses.get(number));
            }
        }
        StringBuilder text = new StringBuilder();
        new ArrayList<>(uses.keySet()).forEach(number -> print(number, uses, text));
        return text.toString();
    }

    private void print(int number, Map<Integer, List<Integer>> unprinted, StringBuilder text) {
        List<Integer> used = unprinted.remove(number);
        if (used != null) {
            used.forEach(other -> print(other, unprinted, text));
            text.append(definitions.get(number).code()).append("\n\n");
        }
    }

    private List<Integer> usedIn(String code) {
        Set<Integer> used = new TreeSet<>();
        scan(code, (start, end) -> {
            Definition definition = byName.get(code.substring(start, end));
            boolean isCalled = code.startsWith("(", end) || code.startsWith("&", start - 1);
            if (definition != null && (isCalled || !definition.isFunction())) {
                used.add(definition.number());
            }
        });
        return List.copyOf(used);
    }

    /** The names in some code, outside its comments and strings, apart from those of members after a dot or arrow. */
    static Set<String> identifiers(String code) {
        Set<String> names = new LinkedHashSet<>();
        scan(code, (start, end) -> names.add(code.substring(start, end)));
        return names;
    }

    private static void scan(String code, BiConsumer<Integer, Integer> identifier) {
        for (int start = 0; start < code.length(); ) {
            int end = start;
            while (end < code.length() && (Character.isLetterOrDigit(code.charAt(end)) || code.charAt(end) == '_')) {
                end++;
            }
            boolean isMember = code.startsWith(".", start - 1) || code.startsWith("->", start - 2);
            if (end > start && !isMember && !Character.isDigit(code.charAt(start))) {
                identifier.accept(start, end);
            }
            start = end > start ? end : CText.afterToken(code, start);
        }
    }
}
