package org.vespec.gen.internal.c;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** The members of a monitor's struct, grouped by the rule that they serve, and their sizes on a 32-bit ARM. */
final class StateLayout {
    /** The owner of what serves no single rule. */
    static final int SHARED = -1;

    private static final int WORD = 4;

    private final Map<Integer, List<Member>> groups = new TreeMap<>();
    private final String prefix;

    /** How long an array is, as C and as a number. */
    record Length(String code, long value) {
        static Length of(long value) {
            return new Length(Long.toString(value), value);
        }

        Length plus(long more) {
            return new Length(code + " + " + more, value + more);
        }

        Length times(Length other) {
            return other.code.equals("1")
                    ? this
                    : code.equals("1") ? other : new Length(factor() + " * " + other.factor(), value * other.value);
        }

        Length times(long factor) {
            return times(of(factor));
        }

        private String factor() {
            return code.contains("+") ? "(" + code + ")" : code;
        }
    }

    private record Member(String type, String name, List<Length> lengths, String note) {}

    StateLayout(String prefix) {
        this.prefix = prefix;
    }

    /** A type of the header has {@code spec_} for the monitor's prefix. The note may be empty. */
    void add(int rule, String type, String name, String note, Length... lengths) {
        groups.computeIfAbsent(rule, unused -> new ArrayList<>()).add(new Member(type, name, List.of(lengths), note));
    }

    /** Prints the members, and returns the bytes of each group, the padding before a member and at the end included. */
    Map<Integer, Long> print(CText out, IntFunction<String> headings, int indexBytes) {
        Map<Integer, Long> bytes = new TreeMap<>();
        long end = 0;
        for (Map.Entry<Integer, List<Member>> group : groups.entrySet()) {
            long start = end;
            if (group.getKey() != SHARED) {
                out.line("").remark(headings.apply(group.getKey()));
            }
            group.getValue().sort(Comparator.comparingInt(member -> -alignmentOf(member.type(), indexBytes)));
            for (Member member : group.getValue()) {
                out.line(declaration(member));
                long count = member.lengths().stream().mapToLong(Length::value).reduce(1, (a, b) -> a * b);
                end = aligned(end, alignmentOf(member.type(), indexBytes)) + count * sizeOf(member.type(), indexBytes);
            }
            bytes.put(group.getKey(), end - start);
        }
        bytes.merge(SHARED, aligned(end, Long.BYTES) - end, Long::sum);
        return bytes;
    }

    private String declaration(Member member) {
        return member.type().replace("spec_", prefix + "_") + (member.type().endsWith("*") ? "" : " ") + member.name()
                + member.lengths().stream()
                        .map(length -> "[" + length.code() + "]")
                        .collect(Collectors.joining())
                + ";" + (member.note().isEmpty() ? "" : " " + CText.comment(member.note()));
    }

    private static long aligned(long offset, int alignment) {
        return (offset + alignment - 1) / alignment * alignment;
    }

    static int sizeOf(String type, int indexBytes) {
        return switch (type) {
            case "bool", "char", "int8_t", "uint8_t" -> 1;
            case "int64_t", "double" -> Long.BYTES;
            case "spec_index" -> indexBytes;
            case "spec_link" -> 2 * indexBytes;
            case "spec_ends" -> 3 * indexBytes;
            case "spec_keys", "spec_timers" -> 4 * WORD;
            case "spec_network" -> 11 * WORD;
            case "spec_queue", "spec_counts" -> 12 * WORD;
            default -> WORD;
        };
    }

    private static int alignmentOf(String type, int indexBytes) {
        return switch (type) {
            case "int64_t", "double", "spec_counts" -> Long.BYTES;
            case "spec_link", "spec_ends" -> indexBytes;
            default -> Math.min(WORD, sizeOf(type, indexBytes));
        };
    }
}
