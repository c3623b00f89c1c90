package org.vespec.lang.internal.signal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.vespec.lang.internal.model.Signal;
import org.vespec.sheets.internal.Headings;

/** Reads the names of an enumeration's values from a cell such as "0 = Off, 1 = On". */
final class ValueNames {
    private static final String NUMBER = "-?(?:0[xX]\\p{XDigit}{1,15}|0b[01]{1,32}|\\d{1,18})";
    private static final String RANGE = "(?: ?(?:-|\\.\\.+|~|…) ?" + NUMBER + ")?";
    private static final Pattern NUMBER_FIRST =
            Pattern.compile("(?<![^\\s;,|/、])(" + NUMBER + ")(" + RANGE + ") *(?:[=:]|- ?(?=\\p{L})) *");
    private static final Pattern NAME_FIRST =
            Pattern.compile("\\G[\\s;,|]*+(\\p{L}[^=:;,|\n]{0,200})[=:] *(" + NUMBER + ") *(?=[;,|\n]|$)");

    private record Entry(String number, String name) {}

    private ValueNames() {}

    /** Empty for a cell that names no values, as one with a range of them does. */
    static Map<Long, String> of(Cell cell, SignalType type) {
        List<Entry> entries = entries(Headings.narrow(cell.text()));
        // "0 = 0 km/h" explains a scale.
        if (entries.stream()
                .anyMatch(entry -> entry.name.isEmpty() || entry.name.matches("(?s)[+-]?\\d+([.,]\\d+)?( .*|%)?"))) {
            return Map.of();
        }
        boolean areBits = type.bits() > 1
                && entries.stream().allMatch(entry -> entry.number.matches("[01]{" + type.bits() + "}"));
        Map<Long, String> names = new LinkedHashMap<>();
        for (Entry entry : entries) {
            long value = areBits ? Long.parseLong(entry.number, 2) : number(entry.number, cell);
            if (!fits(value, type)) {
                throw cell.fault("a value of " + type.bits() + " bits cannot be " + entry.number, "");
            }
            Cell name = cell.part(entry.name);
            if (!SignalList.isUnused(name) && names.put(value, name.identifier()) != null) {
                throw cell.fault("the value " + entry.number + " has two names", "");
            }
        }
        // A comparison with a name that several values share would be true of only one.
        List<String> all = new ArrayList<>(names.values());
        names.values().removeIf(name -> Collections.frequency(all, name) > 1);
        return names;
    }

    private static List<Entry> entries(String text) {
        List<Entry> entries = new ArrayList<>();
        List<MatchResult> pairs = NAME_FIRST.matcher(text).results().toList();
        pairs.forEach(pair -> entries.add(new Entry(pair.group(2), pair.group(1).strip())));
        List<MatchResult> marks =
                pairs.isEmpty() ? NUMBER_FIRST.matcher(text).results().toList() : List.of();
        for (int i = 0; i < marks.size(); i++) {
            int end = i + 1 < marks.size() ? marks.get(i + 1).start() : text.length();
            String name = text.substring(marks.get(i).end(), end).split("[;|\n]", -1)[0];
            if (marks.get(i).group(2).isEmpty()) {
                entries.add(new Entry(
                        marks.get(i).group(1),
                        name.replaceAll("^[\\s\"']++|[,/、\"'\\s]$", "").strip()));
            }
        }
        return entries;
    }

    private static long number(String digits, Cell cell) {
        if (digits.matches("-?0\\d+")) {
            throw cell.fault(
                    "the value " + digits + " could be binary, decimal or hexadecimal",
                    "write it like 2, 0x02 or 0b10");
        }
        return digits.matches("-?0b.*") ? Long.parseLong(digits.replace("0b", ""), 2) : Long.decode(digits);
    }

    static boolean fits(long value, SignalType type) {
        if (type.encoding() == Signal.Encoding.BCD) {
            return value >= 0 && value <= 9;
        }
        boolean isSigned = type.encoding() == Signal.Encoding.SIGNED;
        long beyond = type.bits() >= Long.SIZE - 1 ? 0 : value >> (isSigned ? type.bits() - 1 : type.bits());
        return isSigned ? beyond == 0 || beyond == -1 : beyond == 0 && value >= 0;
    }
}
