package org.vespec.lang.internal.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.check.Declared.Role;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Limits;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.javacode.JavaParser;
import org.vespec.lang.internal.load.ParsedFiles;
import org.vespec.lang.internal.load.Unit;
import org.vespec.lang.internal.model.Signal;
import org.vespec.lang.internal.model.Spec;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.model.ValueType;
import org.vespec.lang.internal.signal.Layout;
import org.vespec.lang.internal.signal.SignalDraft;
import org.vespec.lang.internal.signal.SignalType;
import org.vespec.lang.internal.tree.JavaSnippet;
import org.vespec.lang.internal.tree.Part;
import org.vespec.lang.internal.tree.SyntaxNode;
import org.vespec.lang.internal.tree.SyntaxNode.Kind;

/** Checks signals, from a spec or a list, and the source that carries them. */
final class SignalPass {
    private static final List<String> KEYS = List.of(
            "Port",
            "Offset",
            "Type",
            "Scale",
            "Bias",
            "Unit",
            "Check",
            "PortBytes",
            "Values",
            "When",
            "Valid",
            "Timeout",
            "Description");
    private static final List<String> COMPUTED_KEYS =
            List.of("Port", "Value", "Unit", "Values", "When", "Valid", "Timeout", "Description");
    private static final int LAST_BIT = Limits.PACKET_BYTES * Byte.SIZE - 1;

    private final Diagnostics diagnostics;
    private final Layout layout;
    private final ParsedFiles parsed;
    private final Map<String, SignalType> types = new HashMap<>();
    private final SignalDetails details;
    private final List<Signal> computed = new ArrayList<>();
    private Spec.@Nullable SignalSource source;
    private @Nullable Span ownSource;

    SignalPass(SignalDetails details, ParsedFiles parsed, Diagnostics diagnostics) {
        this.parsed = parsed;
        this.details = details;
        this.diagnostics = diagnostics;
        this.layout = new Layout(diagnostics);
    }

    void declare(Scope scope) {
        Part.Import importing = scope.unit.importedBy();
        if (scope.unit.kind() == Unit.Kind.SIGNAL_LIST && importing != null) {
            ListImport.read(scope, importing, parsed)
                    .forEach(draft -> add(draft, ListImport.attributesOf(draft, scope), scope));
        }
        List<Part.Block> withValue = new ArrayList<>();
        for (Part.Block block : scope.blocks(Part.Sort.SIGNAL)) {
            if (block.attributes().stream()
                    .anyMatch(attribute -> attribute.key().equals("Value"))) {
                withValue.add(block);
                continue;
            }
            int errors = diagnostics.errorCount();
            Attributes attributes = new Attributes(scope, block.place(), block.attributes(), KEYS);
            SignalDraft draft = draft(block.place(), attributes, scope);
            if (draft == null || diagnostics.errorCount() > errors) {
                scope.declare(Role.SIGNAL, block.place());
            } else {
                add(draft, attributes, scope);
            }
        }
        declareComputed(withValue, scope);
    }

    private void add(SignalDraft draft, @Nullable Attributes attributes, Scope scope) {
        List<Declared> same = scope.own(draft.name());
        if (draft.row() > 0 && !same.isEmpty()) {
            diagnostics.error(
                    draft.place(),
                    draft.subject() + " is already the name of a signal, at "
                            + same.get(0).place(),
                    draft.place().start().file().equals(same.get(0).span.start().file())
                            ? "each signal of a port needs a name of its own"
                            : "if only one of the sheets counts, name it in the import with Sheet:");
            return;
        }
        Declared signal = scope.declare(Role.SIGNAL, draft.name(), draft.place());
        signal.range = ValueRange.of(draft);
        layout.add(
                scope.define(signal, Symbol.Kind.SIGNAL, draft.valueType()),
                draft,
                attributes != null && attributes.has("When"));
        details.add(signal, draft.port(), attributes, null, scope);
    }

    /** Each takes its type from its value, so it can read the signals that have a place, and computed ones above it. */
    private void declareComputed(List<Part.Block> blocks, Scope scope) {
        Map<Declared, Part.Block> waiting = new LinkedHashMap<>();
        for (Part.Block block : blocks) {
            Declared signal = scope.declare(Role.SIGNAL, block.place());
            signal.pending = true;
            waiting.put(signal, block);
        }
        waiting.forEach((signal, block) -> {
            defineComputed(signal, new Attributes(scope, block.place(), block.attributes(), COMPUTED_KEYS), scope);
            signal.pending = false;
        });
    }

    private void defineComputed(Declared signal, Attributes attributes, Scope scope) {
        Integer port = attributes.require("Port", "0x101") ? attributes.whole("Port", 0, Integer.MAX_VALUE) : null;
        ConstantValue unit = unit(attributes, scope);
        SyntaxNode written = attributes.node("Value");
        Term term = written == null ? null : new FormulaChecker(scope).term(written);
        if (port == null || written == null || term == null || !details.isOfPort(term, written, "Value", port)) {
            return;
        }
        if (term.type() == ValueType.STRING) {
            diagnostics.error(written.span(), "the Value of a signal is a number or a condition, not text");
            return;
        }
        Signal.Encoding encoding = switch (term.type()) {
            case BOOLEAN -> Signal.Encoding.BOOLEAN;
            case UNSIGNED_LONG -> Signal.Encoding.UNSIGNED;
            case FLOAT, DOUBLE -> Signal.Encoding.REAL;
            default -> Signal.Encoding.SIGNED;
        };
        computed.add(new Signal(
                scope.define(signal, Symbol.Kind.SIGNAL, term.type()),
                port,
                0,
                0,
                encoding,
                false,
                BigDecimal.ONE,
                BigDecimal.ZERO,
                unit == null ? "" : unit.text(),
                Signal.NO_CHECK));
        details.add(signal, port, attributes, term.asValue(), scope);
    }

    private @Nullable SignalDraft draft(Span name, Attributes attributes, Scope scope) {
        Integer port = attributes.require("Port", "0x101") ? attributes.whole("Port", 0, Integer.MAX_VALUE) : null;
        Integer offset = attributes.require("Offset", "0") ? attributes.whole("Offset", 0, LAST_BIT) : null;
        SignalType type = attributes.require("Type", "UNSIGNED16")
                ? types.computeIfAbsent(
                        attributes.word("Type"), word -> SignalType.parse(word, attributes.span("Type"), diagnostics))
                : null;
        ConstantValue scale = attributes.value("Scale", ConstantValue.Kind.REAL);
        ConstantValue bias = attributes.value("Bias", ConstantValue.Kind.REAL);
        ConstantValue unit = unit(attributes, scope);
        Integer portBytes = attributes.whole("PortBytes", 1, Limits.PACKET_BYTES);
        SignalDraft.Check check = check(attributes, scope);
        if (port == null || offset == null || type == null) {
            return null;
        }
        return new SignalDraft(
                name.text(),
                name,
                0,
                port,
                portBytes == null ? 0 : portBytes,
                offset,
                type,
                scale == null ? BigDecimal.ONE : scale.number(),
                bias == null ? BigDecimal.ZERO : bias.number(),
                unit == null ? "" : unit.text(),
                check);
    }

    private static @Nullable ConstantValue unit(Attributes attributes, Scope scope) {
        Span unit = attributes.span("Unit");
        if (attributes.has("Unit")
                && attributes.items("Unit").stream().noneMatch(item -> item.kind() == Kind.STRING)
                && !unit.text().contains("\"")
                && scope.peek(attributes.word("Unit"), unit).isEmpty()) {
            scope.diagnostics.error(unit, "a unit goes in quotes", "write Unit: \"" + unit.text() + "\";");
            return null;
        }
        return attributes.value("Unit", ConstantValue.Kind.TEXT);
    }

    private static SignalDraft.@Nullable Check check(Attributes attributes, Scope scope) {
        SyntaxNode node = attributes.node("Check");
        if (node == null) {
            return null;
        }
        if (node.kind() == Kind.NAME) {
            List<Declared> found = scope.find(node.text(), node.span());
            if (found.isEmpty() || found.get(0).role != Role.CONSTANT) {
                return new SignalDraft.Check(node.span(), node.text(), Signal.NO_CHECK);
            }
        }
        Integer offset = attributes.whole("Check", 0, LAST_BIT);
        return offset == null ? null : new SignalDraft.Check(node.span(), "", offset);
    }

    /** A spec's own source replaces the library's. */
    void defineSource(Scope scope) {
        for (Part.Block section : scope.blocks(Part.Sort.SIGNAL_SOURCE)) {
            Span place = section.place();
            boolean ofLibrary = scope.unit.kind() == Unit.Kind.LIBRARY;
            if (ownSource != null) {
                if (!ofLibrary) {
                    diagnostics.error(
                            place,
                            "there is already a SignalSource, at "
                                    + ownSource.start().fileAndLine());
                }
                continue;
            }
            ownSource = ofLibrary ? null : place;
            source = source(
                    new Attributes(scope, place, section.attributes(), List.of("When", "Port", "StartPos")), scope);
        }
    }

    private Spec.@Nullable SignalSource source(Attributes attributes, Scope scope) {
        JavaSnippet when = attributes.require("When", "true") ? attributes.java("When") : null;
        Declared declared = attributes.require("Port", "VARIABLE")
                ? scope.require(attributes.word("Port"), attributes.span("Port"), Role.VARIABLE)
                : null;
        Symbol port = declared == null ? null : declared.symbol;
        Integer start = attributes.require("StartPos", "8") ? attributes.whole("StartPos", 0, LAST_BIT) : null;
        if (port != null && !port.type().isWhole()) {
            diagnostics.error(attributes.span("Port"), "the Port must be an Integer or Long variable");
        }
        if (start != null && start % Byte.SIZE != 0) {
            diagnostics.error(attributes.span("StartPos"), "a port's data must start at a byte: a multiple of 8");
        }
        return when == null || port == null || start == null
                ? null
                : new Spec.SignalSource(
                        JavaParser.value(new JavaResolver(scope).beforeEvents(when), ValueType.BOOLEAN), port, start);
    }

    /** Checks where the signals of all files lie. */
    List<Signal> signals(Scope root) {
        List<Signal> signals = new ArrayList<>(layout.check(source != null && ownSource == null));
        signals.addAll(computed);
        if (!signals.isEmpty() && source == null && ownSource == null) {
            Symbol first = signals.get(0).symbol();
            root.unknown(
                    "SignalSource",
                    new Span(first.position(), first.name().length()),
                    "nothing says which packets carry signals",
                    () -> "add 'import mvb;' to the spec or, for another bus, a SignalSource");
        }
        return details.complete(signals);
    }

    Spec.@Nullable SignalSource source() {
        return source;
    }
}
