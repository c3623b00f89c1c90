package org.vespec.lang.internal.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.check.Declared.Role;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.diagnostic.Spelling;
import org.vespec.lang.internal.javacode.JavaParser;
import org.vespec.lang.internal.model.Extraction;
import org.vespec.lang.internal.model.JavaCode;
import org.vespec.lang.internal.model.Spec;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.model.ValueType;
import org.vespec.lang.internal.tree.JavaSnippet;
import org.vespec.lang.internal.tree.Part;

/** Checks packet types, variables and history variables. */
final class VariablePass {
    private static final String SHARED = "Shared";
    private static final String HISTORY = "the history";
    private static final String SELECTOR = "PacketType";
    private static final List<String> KEYS =
            List.of("Type", "StartPos", "Length", "Value", "Update", "When", "Initiate", "Means");
    private static final List<String> TYPE_NAMES =
            List.of("Integer", "Long", "Real", "Boolean", "String", "Integer[]", "Boolean[]", "String[]");
    private static final List<ValueType> TYPES = List.of(
            ValueType.INTEGER,
            ValueType.LONG,
            ValueType.DOUBLE,
            ValueType.BOOLEAN,
            ValueType.STRING,
            ValueType.INTEGER_ARRAY,
            ValueType.BOOLEAN_ARRAY,
            ValueType.STRING_ARRAY);

    /** One declaration of a variable. */
    private record Entry(Declared declared, Symbol symbol, Attributes attributes) {}

    /** The declarations of one block. */
    private record Block(String name, Span span, List<Entry> entries) {}

    final List<Extraction> shared = new ArrayList<>();
    final List<Spec.TypedBlock> typed = new ArrayList<>();
    final List<Extraction> history = new ArrayList<>();

    private final Diagnostics diagnostics;
    private final Map<Symbol, @Nullable JavaCode> initialValues = new LinkedHashMap<>();
    private final Meanings meanings = new Meanings();
    private final List<Block> blocks = new ArrayList<>();
    private final Set<String> declaredIn = new HashSet<>();
    private final Set<Symbol> defined = new HashSet<>();

    VariablePass(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    List<Spec.Variable> variables() {
        return initialValues.entrySet().stream()
                .map(entry -> new Spec.Variable(entry.getKey(), entry.getValue(), meanings.of(entry.getKey())))
                .toList();
    }

    void declare(Scope scope) {
        blocks.clear();
        declaredIn.clear();
        declarePacketTypes(scope);
        List<Part.Variables> groups = scope.all(Part.Variables.class);
        groups.sort(Comparator.comparing(Part.Variables::isHistory));
        for (Part.Variables group : groups) {
            if (!group.isHistory()) {
                checkBlockName(group.place(), scope);
            }
            declareBlock(group.isHistory() ? HISTORY : group.place().text(), group, scope);
        }
    }

    private void declarePacketTypes(Scope scope) {
        List<Part.PacketTypes> lists = scope.all(Part.PacketTypes.class);
        if (lists.isEmpty()) {
            scope.inheritPacketTypes();
            return;
        }
        if (lists.size() > 1) {
            diagnostics.error(lists.get(1).place(), "the packet types are listed twice");
        }
        for (Span name : lists.get(0).names()) {
            if (name.text().equals(SHARED)) {
                diagnostics.error(name, "'Shared' stands for all packet types, and cannot name one");
            } else if (!scope.packetTypes.add(name.text())) {
                diagnostics.error(name, name.quoted() + " is listed twice");
            }
        }
    }

    private void checkBlockName(Span name, Scope scope) {
        List<String> known = new ArrayList<>(List.of(SHARED));
        known.addAll(scope.packetTypes);
        if (!known.contains(name.text())) {
            scope.unknown(
                    "PacketTypes",
                    name,
                    "there is no packet type " + name.quoted(),
                    () -> Spelling.didYouMeanOrList(name.text(), known));
        }
    }

    private void declareBlock(String block, Part.Variables group, Scope scope) {
        List<Entry> entries = new ArrayList<>();
        for (Part.Block declaration : group.variables()) {
            Span name = declaration.place();
            Attributes attributes = new Attributes(scope, name, declaration.attributes(), KEYS);
            ValueType type = attributes.require("Type", "Integer") ? typeOf(attributes) : null;
            List<Declared> same = scope.own(name.text());
            // Packets of several types may carry one variable, each in its own way.
            boolean again = declaredIn.add(block + " " + name.text())
                    && !block.equals(HISTORY)
                    && !same.isEmpty()
                    && same.get(0).role == Role.VARIABLE;
            Declared variable = again ? same.get(0) : scope.declare(Role.VARIABLE, name);
            if (again) {
                scope.index.refer(name, variable);
            }
            if (type == null) {
                continue;
            }
            Symbol symbol =
                    variable.symbol == null ? scope.define(variable, Symbol.Kind.VARIABLE, type) : variable.symbol;
            if (symbol.type() == type) {
                entries.add(new Entry(variable, symbol, attributes));
            } else {
                diagnostics.error(attributes.span("Type"), name.quoted() + " has another type at " + variable.place());
            }
        }
        blocks.add(new Block(block, group.place(), entries));
    }

    private @Nullable ValueType typeOf(Attributes attributes) {
        Span written = attributes.span("Type");
        String name = Objects.requireNonNull(attributes.java("Type")).compactText();
        int index = TYPE_NAMES.indexOf(name);
        if (index < 0) {
            diagnostics.error(
                    written,
                    "a variable cannot have the type " + written.quoted(),
                    Spelling.didYouMeanOrList(name, TYPE_NAMES));
            return null;
        }
        return TYPES.get(index);
    }

    /** Checks the blocks that were last declared. All names of their file are known by now. */
    void define(Scope scope) {
        List<Extraction> ofOnlyType = new ArrayList<>();
        for (Block block : blocks) {
            List<Extraction> extractions = new ArrayList<>();
            for (Entry entry : block.entries()) {
                initialise(entry, scope);
                Extraction extraction = extraction(entry, block.name().equals(HISTORY), scope);
                noteRange(entry, extraction);
                meanings.note(entry.symbol(), entry.attributes(), extraction, diagnostics);
                if (extraction != null) {
                    extractions.add(extraction);
                }
            }
            if (block.name().equals(HISTORY)) {
                history.addAll(extractions);
            } else if (block.name().equals(SHARED)) {
                shared.addAll(extractions);
            } else if (scope.packetTypes.size() == 1) {
                ofOnlyType.addAll(extractions);
            } else if (!extractions.isEmpty() && scope.packetTypes.contains(block.name())) {
                addTyped(block, extractions, scope);
            }
        }
        shared.addAll(ofOnlyType);
    }

    private void noteRange(Entry entry, @Nullable Extraction extraction) {
        ValueType type = entry.symbol().type();
        entry.declared().range = defined.add(entry.symbol())
                        && extraction instanceof Extraction.Field field
                        && type.isWhole()
                        && field.length() < (type == ValueType.INTEGER ? Integer.SIZE : Long.SIZE)
                        && !entry.attributes().has("Initiate")
                ? ValueRange.ofUnsigned(field.length())
                : null;
    }

    private void addTyped(Block block, List<Extraction> extractions, Scope scope) {
        List<Declared> found = scope.find(SELECTOR, block.span());
        Symbol selector = found.isEmpty() ? null : found.get(0).symbol;
        boolean isShared = scope.own(SELECTOR).isEmpty() || declaredIn.contains(SHARED + " " + SELECTOR);
        if (selector != null && selector.type() == ValueType.STRING && isShared) {
            typed.add(new Spec.TypedBlock(selector, block.name(), List.copyOf(extractions)));
        } else if (found.isEmpty() || selector != null) {
            scope.unknown(
                    SELECTOR,
                    block.span(),
                    "nothing says which packets are of type " + block.span().quoted(),
                    () -> "declare in Shared: PacketType{ Type: String; Value: ...; }");
        }
    }

    private void initialise(Entry entry, Scope scope) {
        JavaSnippet initial = entry.attributes().java("Initiate");
        Symbol symbol = entry.symbol();
        if (initialValues.get(symbol) == null) {
            initialValues.put(
                    symbol,
                    initial == null
                            ? null
                            : JavaParser.value(new JavaResolver(scope).beforeEvents(initial), symbol.type()));
        } else if (initial != null) {
            diagnostics.error(initial.span(), Diagnostics.quote(symbol.name()) + " already has an Initiate");
        }
    }

    /** Signals are decoded after the variables, which therefore lag one sample behind. */
    private void warnOfSignals(Entry entry, String key, @Nullable JavaCode code) {
        for (Symbol read : code == null ? Set.<Symbol>of() : code.symbols()) {
            if (read.kind() == Symbol.Kind.SIGNAL) {
                diagnostics.warning(
                        entry.attributes().span(key),
                        "the variable " + Diagnostics.quote(entry.symbol().name())
                                + " sees the previous sample of the signal " + Diagnostics.quote(read.name())
                                + ", not this packet's",
                        "define it in Conditions{ }, which are computed after the signals");
                return;
            }
        }
    }

    private @Nullable Extraction extraction(Entry entry, boolean isHistory, Scope scope) {
        Attributes attributes = entry.attributes();
        JavaCode guard = code(attributes.java("When"), isHistory, scope);
        JavaCode when = guard == null ? null : JavaParser.value(guard, ValueType.BOOLEAN);
        JavaCode update = code(attributes.java("Update"), isHistory, scope);
        JavaCode value = code(attributes.java("Value"), isHistory, scope);
        if (!isHistory) {
            warnOfSignals(entry, "When", when);
            warnOfSignals(entry, "Update", update);
            warnOfSignals(entry, "Value", value);
        }
        if (value != null && (update != null || attributes.has("StartPos"))) {
            diagnostics.error(
                    attributes.span("Value"),
                    "a variable cannot have both a Value and " + (update != null ? "an Update" : "a StartPos"));
        }
        if (update != null) {
            return new Extraction.Update(entry.symbol(), when, JavaParser.update(update));
        }
        if (value != null) {
            return new Extraction.Value(
                    entry.symbol(), when, JavaParser.value(value, entry.symbol().type()));
        }
        if (attributes.has("StartPos")) {
            return PacketFields.check(entry.symbol(), when, attributes, diagnostics);
        }
        if (!attributes.has("Initiate") || when != null || attributes.has("Length")) {
            attributes.lacks("value", "add StartPos and Length, a Value or an Update");
        }
        return null;
    }

    private static @Nullable JavaCode code(@Nullable JavaSnippet java, boolean isHistory, Scope scope) {
        JavaResolver resolver = new JavaResolver(scope);
        return java == null ? null : isHistory ? resolver.withEvents(java) : resolver.beforeEvents(java);
    }
}
