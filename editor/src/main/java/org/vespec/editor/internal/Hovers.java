package org.vespec.editor.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.check.Declared;
import org.vespec.lang.internal.check.SpecIndex;
import org.vespec.lang.internal.diagnostic.SourceFile;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.model.FormulaText;
import org.vespec.lang.internal.model.Interval;
import org.vespec.lang.internal.model.Property;
import org.vespec.lang.internal.model.Signal;
import org.vespec.lang.internal.model.Symbol;

/** What an editor shows of the name or the rule under the pointer. It is plain text, so a user's words stay words. */
final class Hovers {
    private static final Set<Declared.Role> WITH_VALUE =
            Set.of(Declared.Role.CONSTANT, Declared.Role.CONDITION, Declared.Role.VALUE);

    private Hovers() {}

    static @Nullable Hover at(CheckedSpec spec, int offset) {
        List<SpecIndex.Reference> names = spec.namesAt(offset);
        if (!names.isEmpty()) {
            return hover(names.get(0).place(), describe(names.get(0).target(), spec.index()), names.size());
        }
        List<SpecIndex.IndexedRule> rules = spec.index().rules().stream()
                .filter(rule -> spec.covers(rule.span(), offset))
                .toList();
        if (rules.isEmpty()) {
            return null;
        }
        Property rule = rules.get(0).property();
        String heading = rule.name()
                + (rule.id().isEmpty() ? "" : " (" + rule.id() + ")")
                + (rule.description().isEmpty() ? "" : ": " + rule.description());
        return hover(
                rules.get(0).span(),
                heading + "\n\n" + new PlainWords(spec.index().sources()).of(rule),
                rules.size());
    }

    private static Hover hover(Span place, String text, int rounds) {
        String more = rounds > 1 ? "\n\nThis is the first of " + rounds + " that the loop makes." : "";
        return new Hover(new MarkupContent(MarkupKind.PLAINTEXT, text + more), Places.rangeOf(place));
    }

    static String describe(Declared declared, SpecIndex index) {
        List<String> lines = new ArrayList<>();
        String value = declared.valueText();
        lines.add(declared.role().noun() + " " + declared.name()
                + (value.isEmpty() ? "" : (WITH_VALUE.contains(declared.role()) ? " = " : ", ") + value));
        lines.add(descriptionOf(declared, index));
        Signal signal = index.signalOf(declared);
        Symbol symbol = declared.symbol();
        if (signal != null) {
            describe(signal, declared, lines);
        } else if (symbol != null && declared.role() == Declared.Role.VARIABLE) {
            lines.add("Type: " + symbol.type().javaName());
            lines.add(declared.rangeText().isEmpty() ? "" : "Range: " + declared.rangeText());
        }
        lines.removeIf(String::isEmpty);
        return String.join("\n", lines);
    }

    /** A signal's own description, or else the comment right above the declaration. */
    static String descriptionOf(Declared declared, SpecIndex index) {
        Signal signal = index.signalOf(declared);
        if (signal != null && !signal.details().description().isEmpty()) {
            return signal.details().description();
        }
        SourceFile file = declared.span().start().file();
        Deque<String> comment = new ArrayDeque<>();
        int line = declared.span().start().line();
        boolean startsLine = file.text()
                .substring(file.startOf(line), declared.span().start().offset())
                .isBlank();
        for (int above = line - 1;
                startsLine && above > 0 && file.lineText(above).strip().startsWith("//");
                above--) {
            comment.addFirst(file.lineText(above).strip().substring(2).strip());
        }
        return String.join(" ", comment);
    }

    private static void describe(Signal signal, Declared declared, List<String> lines) {
        Signal.Details details = signal.details();
        String unit = signal.unit().isEmpty() ? "" : " " + signal.unit();
        lines.add("Port: " + portOf(signal));
        if (details.computed() != null) {
            lines.add("Value: " + FormulaText.of(details.computed()) + unit);
        } else {
            lines.add("Place: offset " + signal.offset() + " (byte " + signal.offset() / Byte.SIZE + "), "
                    + signal.bits() + (signal.bits() == 1 ? " bit" : " bits"));
            lines.add("Type: " + typeOf(signal));
            boolean scaled = signal.scale().compareTo(BigDecimal.ONE) != 0
                    || signal.bias().signum() != 0;
            lines.add(
                    scaled
                            ? "Scale: " + plain(signal.scale()) + unit
                                    + (signal.bias().signum() == 0 ? "" : ", bias " + plain(signal.bias()))
                            : "");
            lines.add(
                    declared.rangeText().isEmpty()
                            ? (unit.isEmpty() ? "" : "Unit:" + unit)
                            : "Range: " + declared.rangeText() + unit);
        }
        lines.add(
                declared.values().isEmpty()
                        ? ""
                        : declared.values().stream()
                                .map(value -> value.name() + " = " + value.valueText())
                                .collect(Collectors.joining(", ", "Values: ", "")));
        lines.add(details.when() == null ? "" : "When: " + FormulaText.of(details.when()));
        lines.add(details.valid() == null ? "" : "Valid: " + FormulaText.of(details.valid()));
        lines.add(signal.checkOffset() == Signal.NO_CHECK ? "" : "Check: offset " + signal.checkOffset());
        lines.add(details.timeout() == 0 ? "" : "Timeout: " + Interval.durationText(details.timeout()));
    }

    static String portOf(Signal signal) {
        return String.format(Locale.ROOT, "0x%03X", signal.port());
    }

    private static String typeOf(Signal signal) {
        String type = switch (signal.encoding()) {
            case SIGNED -> "INTEGER" + signal.bits();
            case TEXT -> "CHARACTER8[" + signal.bits() / Byte.SIZE + "]";
            default -> signal.encoding().name() + signal.bits();
        };
        return type + (signal.littleEndian() ? ", little-endian" : "");
    }

    private static String plain(BigDecimal number) {
        return number.round(MathContext.DECIMAL64).stripTrailingZeros().toPlainString();
    }
}
