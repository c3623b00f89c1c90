package org.vespec.lang.internal.signal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Spelling;
import org.vespec.lang.internal.model.ValueType;
import org.vespec.sheets.internal.Headings;

/** Reads for which values of another signal of its port a signal is sent, as in "Page = 2". */
final class Multiplexing {
    private static final Pattern CONDITION = Pattern.compile("([^=:!<>]+?) ?(?:==?|:) ?([^=:!<>&]+)");
    private static final Pattern RANGE =
            Pattern.compile("(\\d+|0x\\p{XDigit}+) ?(?:-|\\.\\.+|~) ?(\\d+|0x\\p{XDigit}+)");
    private static final int MOST_VALUES = 64;

    /**
     * As a row states it, before the names are looked up.
     *
     * @param isSure false if the column may hold something else
     */
    record Stated(Cell signal, Cell values, boolean isSure) {}

    private final Columns columns;

    Multiplexing(Columns columns) {
        this.columns = columns;
    }

    /** Null for a signal that is always sent. */
    @Nullable
    Stated of(List<Cell> row) {
        Cell values = columns.cell(row, Column.WHEN_VALUE);
        Optional<Stated> stated =
                columns.read(row, Column.WHEN, cell -> Optional.ofNullable(condition(cell, values)), Optional.empty());
        if (columns.cell(row, Column.WHEN).isEmpty()) {
            columns.read(row, Column.WHEN_VALUE, Multiplexing::withoutSignal, false);
        }
        return stated.orElse(null);
    }

    private static boolean withoutSignal(Cell values) {
        throw values.fault(
                "no signal is named that should have the value " + values.quoted(), "write it like Page = 2");
    }

    private @Nullable Stated condition(Cell cell, Cell values) {
        boolean isSure = !columns.isOnlyLikely(Column.WHEN);
        if (!values.isEmpty()) {
            return new Stated(cell, values.sound(), isSure);
        }
        Matcher condition = CONDITION.matcher(Headings.narrow(cell.text()));
        if (condition.matches()) {
            return new Stated(cell.part(condition.group(1)), cell.part(condition.group(2)), isSure);
        }
        // An M marks the multiplexer itself.
        if (cell.word().matches("m|always|no|none|immer|toujours")) {
            return null;
        }
        throw cell.fault(
                cell.quoted() + " does not say when the signal is sent", "write it like Page = 2, or Page = 2, 3");
    }

    /** @param neighbours the signals of the same port, by name */
    static SignalDraft.Selector resolve(Stated stated, SignalDraft draft, Map<String, SignalDraft> neighbours) {
        String name = stated.signal().identifier();
        SignalDraft selector = neighbours.get(name);
        if (selector == null
                || selector.offset() == draft.offset() && selector.name().equals(draft.name())) {
            throw stated.signal()
                    .fault(
                            stated.signal().quoted() + " is not another signal of the same port",
                            selector == null ? Spelling.didYouMean(name, neighbours.keySet()) : "");
        }
        ValueType type = selector.valueType();
        if (type != ValueType.BOOLEAN && type != ValueType.INTEGER) {
            throw stated.signal()
                    .fault(
                            "a multiplexer must be a Boolean or a whole number, and " + Diagnostics.quote(name)
                                    + " is not",
                            "");
        }
        List<Long> values = new ArrayList<>();
        for (String item : Headings.narrow(stated.values().text()).split("[,;|/、]| or ", -1)) {
            add(stated.values().part(item), selector, values);
        }
        return new SignalDraft.Selector(stated.signal().span(), selector.name(), type, values);
    }

    private static void add(Cell item, SignalDraft selector, List<Long> values) {
        Matcher range = RANGE.matcher(item.plain());
        boolean isRange = range.matches();
        long from = value(isRange ? item.part(range.group(1)) : item, selector);
        long to = isRange ? value(item.part(range.group(2)), selector) : from;
        if (values.size() + Math.abs(to - from) >= MOST_VALUES) {
            throw item.fault(
                    "a signal can be sent for " + MOST_VALUES + " values at most",
                    "declare it in the spec, with When:");
        }
        for (long value = Math.min(from, to); value <= Math.max(from, to); value++) {
            values.add(value);
        }
    }

    private static long value(Cell item, SignalDraft selector) {
        boolean isBoolean = selector.valueType() == ValueType.BOOLEAN;
        for (Map.Entry<Long, String> named : selector.listed().values().entrySet()) {
            if (named.getValue().equals(item.identifier())) {
                return named.getKey();
            }
        }
        if (isBoolean && item.word().matches("true|false")) {
            return item.word().equals("true") ? 1 : 0;
        }
        if (item.plain().matches("0\\d+")) {
            throw item.fault(
                    "the value " + item.quoted() + " could be binary, decimal or hexadecimal",
                    "write it like 2 or 0x02");
        }
        int value = CellNumbers.whole(
                item, "a value of " + Diagnostics.quote(selector.name()) + " that has no name", false);
        if (isBoolean ? value > 1 : !ValueNames.fits(value, selector.type())) {
            throw item.fault(Diagnostics.quote(selector.name()) + " cannot be " + value, "");
        }
        return value;
    }
}
