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

    /** Some slots as they were at one packet. */
    static final class Snapshot {
        private final @Nullable Object[] values;

        /** For each value whether it was invalid, and whether it was missing. */
        private final boolean[] flags;

        private Snapshot(int slots) {
            values = new Object[slots];
            flags = new boolean[2 * slots];
        }

        boolean isSameAs(Snapshot other) {
            return Arrays.equals(values, other.values) && Arrays.equals(flags, other.flags);
        }
    }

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
        return text(slot, monitor.value(slot), isInvalid(slot), isMissing(slot));
    }

    private boolean isMissing(int slot) {
        return isSignal(slot) && !monitor.hasValue(slot);
    }

    private boolean isInvalid(int slot) {
        return isSignal(slot) && !monitor.isValid(slot);
    }

    private String text(int slot, @Nullable Object value, boolean isInvalid, boolean isMissing) {
        if (isMissing) {
            return "no value yet";
        }
        String name = isSignal(slot) && (value instanceof Integer || value instanceof Long)
                ? monitor.signal(slot).valueNames().get(((Number) value).longValue())
                : null;
        String unit = entries.get(slot).unit();
        String text = name != null ? name : format(value) + (unit.isEmpty() ? "" : " " + unit);
        return isInvalid ? "invalid, last " + text : text;
    }

    Snapshot snapshot(int[] slots) {
        Snapshot snapshot = new Snapshot(slots.length);
        for (int i = 0; i < slots.length; i++) {
            snapshot.values[i] = monitor.value(slots[i]);
            snapshot.flags[2 * i] = isInvalid(slots[i]);
            snapshot.flags[2 * i + 1] = isMissing(slots[i]);
        }
        return snapshot;
    }

    Map<String, String> describe(int[] slots, Snapshot snapshot) {
        Map<String, String> described = new LinkedHashMap<>();
        for (int i = 0; i < slots.length; i++) {
            described.put(
                    entries.get(slots[i]).name(),
                    text(slots[i], snapshot.values[i], snapshot.flags[2 * i], snapshot.flags[2 * i + 1]));
        }
        return described;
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
