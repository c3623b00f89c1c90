package org.vespec.runtime.generated;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The names of the values that verdicts show, by slot, and how they are put into words. */
final class ValueTable {
    private record Entry(String name, String unit, boolean isEvent) {}

    private final MonitorBase monitor;
    private final List<Entry> entries = new ArrayList<>();

    ValueTable(MonitorBase monitor) {
        this.monitor = monitor;
    }

    void add(String name, String unit, boolean isEvent) {
        entries.add(new Entry(name, unit, isEvent));
    }

    boolean isSignal(int slot) {
        return slot < monitor.signalCount();
    }

    String text(int slot) {
        if (isSignal(slot) && !monitor.hasValue(slot)) {
            return "no value yet";
        }
        String unit = entries.get(slot).unit();
        String text = format(monitor.value(slot)) + (unit.isEmpty() ? "" : " " + unit);
        return isSignal(slot) && !monitor.isValid(slot) ? "invalid, last " + text : text;
    }

    Map<String, String> describe(int[] slots, boolean signalsOnly) {
        Map<String, String> described = new LinkedHashMap<>();
        for (int slot : slots) {
            if (!signalsOnly || isSignal(slot)) {
                described.put(entries.get(slot).name(), text(slot));
            }
        }
        return described;
    }

    /** The events among the slots that happened, as {@code [A, B]}. */
    String happened(int[] slots) {
        StringJoiner names = new StringJoiner(", ", "[", "]");
        for (int slot : slots) {
            if (entries.get(slot).isEvent() && Boolean.TRUE.equals(monitor.value(slot))) {
                names.add(entries.get(slot).name());
            }
        }
        return names.toString();
    }

    static String format(@Nullable Object value) {
        if (value instanceof int[] numbers) {
            return Arrays.toString(numbers);
        }
        if (value instanceof boolean[] flags) {
            return Arrays.toString(flags);
        }
        if (value instanceof Object[] objects) {
            return Arrays.toString(objects);
        }
        if (value instanceof byte[] bytes) {
            return HexFormat.of().formatHex(bytes);
        }
        if (value instanceof Double real && Math.abs(real) >= 1e7 && Math.abs(real) < 1e15) {
            // Java would write an odometer or a date with an exponent.
            return BigDecimal.valueOf(real).toPlainString();
        }
        return String.valueOf(value);
    }
}
