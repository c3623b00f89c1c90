package org.vespec.lang.internal.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.Limits;
import org.vespec.lang.internal.check.Declared.Role;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.javacode.JavaParser;
import org.vespec.lang.internal.load.Unit;
import org.vespec.lang.internal.model.Signal;
import org.vespec.lang.internal.model.Spec;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.model.ValueType;
import org.vespec.lang.internal.signal.Layout;
import org.vespec.lang.internal.signal.ListFormat;
import org.vespec.lang.internal.signal.SignalDraft;
import org.vespec.lang.internal.signal.SignalList;
import org.vespec.lang.internal.signal.SignalType;
import org.vespec.lang.internal.syntax.Lexeme;
import org.vespec.lang.internal.syntax.Node;
import org.vespec.lang.internal.syntax.Value;
import org.vespec.lang.internal.syntax.VeSpecParser;
import org.vespec.lang.internal.syntax.VeSpecParser.DeclarationContext;
import org.vespec.lang.internal.syntax.VeSpecParser.ImportingContext;
import org.vespec.lang.internal.syntax.VeSpecParser.SignalSourceContext;
import org.vespec.lang.internal.syntax.VeSpecParser.SignalsContext;

/** Checks signals, from a spec or a list, and the source that carries them. */
final class SignalPass {
    private static final List<String> KEYS =
            List.of("Port", "Offset", "Type", "Scale", "Bias", "Unit", "Check", "PortBytes");
    private static final int LAST_BIT = Limits.PACKET_BYTES * Byte.SIZE - 1;

    private final Diagnostics diagnostics;
    private final Layout layout;
    private Spec.@Nullable SignalSource source;
    private @Nullable Span ownSource;

    SignalPass(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        this.layout = new Layout(diagnostics);
    }

    void declare(Scope scope) {
        List<SignalDraft> drafts = new ArrayList<>();
        ImportingContext importing = scope.unit.importedBy();
        if (scope.unit.kind() == Unit.Kind.SIGNAL_LIST && importing != null) {
            int errors = diagnostics.errorCount();
            ListFormat format = format(importing, scope);
            if (format != null) {
                drafts.addAll(SignalList.read(scope.unit.file(), format, diagnostics));
            }
            scope.incomplete = diagnostics.errorCount() > errors;
        }
        for (SignalsContext section : scope.unit.all(SignalsContext.class)) {
            for (DeclarationContext declaration : section.declarations().declaration()) {
                SignalDraft draft = draft(declaration, scope);
                if (draft == null) {
                    scope.declare(Role.SIGNAL, Lexeme.spanOf(declaration.NAME()));
                } else {
                    drafts.add(draft);
                }
            }
        }
        for (SignalDraft draft : drafts) {
            List<Declared> same = scope.own(draft.name());
            if (draft.row() > 0 && !same.isEmpty()) {
                diagnostics.error(
                        draft.place(),
                        draft.subject() + " is already the name of a signal, at "
                                + same.get(0).place(),
                        "each signal needs a name of its own, whatever its port");
                continue;
            }
            Declared signal = scope.declare(Role.SIGNAL, draft.name(), draft.place());
            signal.range = Range.of(draft);
            layout.add(scope.define(signal, Symbol.Kind.SIGNAL, draft.valueType()), draft);
        }
    }

    private @Nullable ListFormat format(ImportingContext importing, Scope scope) {
        int errors = diagnostics.errorCount();
        Attributes settings = new Attributes(
                scope, Lexeme.spanOf(importing.STRING()), importing.attributes(), List.of("Bits", "First", "Ports"));
        if (!settings.has("Bits")) {
            settings.lacks(
                    "Bits setting, which says how the list numbers bits",
                    "add { Bits: Offset; } if one column counts bits from the start of the port; for bytes or 16-bit"
                            + " words with a bit, write ByteLsb0 or WordLsb0 if bit 0 is the least significant, and"
                            + " ByteMsb0 or WordMsb0 if it is the most significant");
        }
        int bits = settings.choice("Bits", ListFormat.BITS_WORDS);
        int ports = settings.choice("Ports", List.of("Hex", "Decimal"));
        Integer first = settings.whole("First", 0, 1);
        if (first != null && bits == ListFormat.Bits.OFFSET.ordinal()) {
            diagnostics.error(settings.span("First"), "First numbers bytes or words; offsets always start at 0");
        }
        return bits < 0 || diagnostics.errorCount() > errors
                ? null
                : new ListFormat(
                        ListFormat.Bits.values()[bits],
                        first == null ? 0 : first,
                        ListFormat.Ports.values()[ports + 1]);
    }

    private @Nullable SignalDraft draft(DeclarationContext declaration, Scope scope) {
        int errors = diagnostics.errorCount();
        Span name = Lexeme.spanOf(declaration.NAME());
        Attributes attributes = new Attributes(scope, name, declaration.attributes(), KEYS);
        Integer port = attributes.require("Port", "0x101") ? attributes.whole("Port", 0, Integer.MAX_VALUE) : null;
        Integer offset = attributes.require("Offset", "0") ? attributes.whole("Offset", 0, LAST_BIT) : null;
        SignalType type = attributes.require("Type", "UNSIGNED16")
                ? SignalType.parse(attributes.word("Type"), attributes.span("Type"), "", diagnostics)
                : null;
        Value scale = attributes.value("Scale", Value.Kind.REAL);
        Value bias = attributes.value("Bias", Value.Kind.REAL);
        Value unit = unit(attributes, scope);
        Integer portBytes = attributes.whole("PortBytes", 1, Limits.PACKET_BYTES);
        SignalDraft.Check check = check(attributes, scope);
        if (port == null || offset == null || type == null || diagnostics.errorCount() > errors) {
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

    private static @Nullable Value unit(Attributes attributes, Scope scope) {
        Span unit = attributes.span("Unit");
        if (attributes.has("Unit")
                && !unit.text().contains("\"")
                && scope.find(unit.text(), unit).isEmpty()) {
            scope.diagnostics.error(unit, "a unit goes in quotes", "write Unit: \"" + unit.text() + "\";");
            return null;
        }
        return attributes.value("Unit", Value.Kind.TEXT);
    }

    private static SignalDraft.@Nullable Check check(Attributes attributes, Scope scope) {
        Node node = attributes.node("Check");
        if (node == null) {
            return null;
        }
        if (node.type() == VeSpecParser.NAME) {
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
        for (SignalSourceContext section : scope.unit.all(SignalSourceContext.class)) {
            Span place = Lexeme.spanOf(section.SIGNAL_SOURCE());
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
        Lexeme when = attributes.require("When", "true") ? attributes.java("When") : null;
        Declared declared =
                attributes.require("Port", "VARIABLE") ? scope.require(attributes.span("Port"), Role.VARIABLE) : null;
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
    List<Signal> signals() {
        List<Signal> signals = layout.check(source != null && ownSource == null);
        if (!signals.isEmpty() && source == null && ownSource == null) {
            Symbol first = signals.get(0).symbol();
            diagnostics.error(
                    new Span(first.position(), first.name().length()),
                    "nothing says which packets carry signals",
                    "add 'import mvb;' to the spec or, for another bus, a SignalSource");
        }
        return signals;
    }

    Spec.@Nullable SignalSource source() {
        return source;
    }
}
