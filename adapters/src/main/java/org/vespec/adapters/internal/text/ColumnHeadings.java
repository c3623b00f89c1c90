package org.vespec.adapters.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.vespec.adapters.internal.io.Excerpts;
import org.vespec.adapters.internal.io.MalformedException;
import org.vespec.adapters.internal.io.Timestamps;

/** What the lines above the first record say of the columns: which is which, and the unit of the time. */
final class ColumnHeadings {
    /** What a column holds, by the words that analysers and people head it with. The first that fits counts. */
    enum Column {
        DUMP("dump( .*)?"),
        UPDATES("updates( .*)?"),
        DATE("date|datum|day"),
        TIME(
                "(?!.*\\b(delta|diff\\w*|response|reply|cycle|out)\\b)(.* )?(t|ts|time\\w*|\\w*stamp|zeit\\w*|temps|tiempo|tempo|uptime|elapsed|(milli|micro|nano)?seconds|millis|micros|nanos)( .*)?"),
        FCODE("f ?code( .*)?|fc( .*)?|function code( .*)?"),
        ADDRESS("(?!.*\\b(size|length|type|name)\\b)(.* )?(address|addr|adr|adresse|port)( .*)?"),
        DATA("(?!.*\\b(size|length|len|type)\\b)(.* )?(data|daten|payload|value|content)( .*)?"),
        LINE("line|bus line|linie"),
        STATUS("status|state|errors?|result");

        private final Pattern words;

        Column(String words) {
            this.words = Pattern.compile(words);
        }
    }

    static final int NONE = -1;

    private static final int LONGEST_HEADING = 4096;
    private static final int MAX_NAME_CHARS = 40;
    private static final Map<String, Integer> UNITS = Map.of(
            "s|secs?|seconds?|sekunden", 9,
            "ms|msecs?|millis|milliseconds?|millisekunden", 6,
            "us|usecs?|micros|microseconds?|mikrosekunden", 3,
            "ns|nsecs?|nanos|nanoseconds?", 0);

    private static final Pattern OTHER_UNITS = Pattern.compile("min|minutes?|h|hours?|ticks?|samples?|cycles?|ps");

    private List<String> cells = List.of();
    private final List<String> words = new ArrayList<>();
    private final Map<Column, Integer> columns = new EnumMap<>(Column.class);

    /**
     * Takes a line above the first record.
     *
     * @param isComment such a line counts only if it is plainly a row of headings, as some programs write it
     */
    void add(byte[] text, int from, int to, boolean isComment) {
        List<String> split = split(new String(text, from, Math.min(to - from, LONGEST_HEADING), UTF_8));
        List<String> plain = new ArrayList<>();
        Map<Column, Integer> found = new EnumMap<>(Column.class);
        for (String cell : split) {
            plain.add(plain(cell));
            for (Column column : Column.values()) {
                if (column.words.matcher(plain.get(plain.size() - 1)).matches()) {
                    found.putIfAbsent(column, plain.size() - 1);
                    break;
                }
            }
        }
        int time = found.getOrDefault(Column.TIME, NONE);
        // A title such as "Recording time: 500 ms" is no heading of a column.
        boolean isTitle = time != NONE
                && (split.get(time).matches(".*\\b\\d+([.,]\\d+)?\\b.*") && split.size() == 1
                        || isComment && !plain.get(time).matches("(time\\w*|t|zeit) \\w+( (data|hex|packet|frame))?"));
        if (found.containsKey(Column.ADDRESS) && found.containsKey(Column.DATA) && !isComment
                || time != NONE && !isTitle) {
            cells = split;
            words.clear();
            words.addAll(plain);
            columns.clear();
            columns.putAll(found);
        } else if (!isComment
                && has(Column.TIME)
                && of(Column.TIME) < plain.size()
                && isUnit(plain.get(of(Column.TIME)))) {
            // A row of units stands under the names.
            for (int i = 0; i < Math.min(words.size(), plain.size()); i++) {
                words.set(i, words.get(i) + " " + plain.get(i));
            }
        }
    }

    private static List<String> split(String line) {
        char separator = line.indexOf(';') >= 0
                ? ';'
                : line.strip().indexOf('\t') >= 0 && !line.contains(",\t") && !line.contains("\t,") ? '\t' : ',';
        List<String> split = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (char c : (line + separator).toCharArray()) {
            quoted ^= c == '"';
            if (c == separator && !quoted) {
                split.add(cell.toString().strip());
                cell.setLength(0);
            } else if (c != '"' && c != '\ufeff') {
                cell.append(c);
            }
        }
        while (!split.isEmpty() && split.get(split.size() - 1).isEmpty()) {
            split.remove(split.size() - 1);
        }
        return split;
    }

    /** In small letters, with single spaces between words. The micro sign of Windows-1252 arrives as U+FFFD. */
    private static String plain(String cell) {
        return Normalizer.normalize(cell, Normalizer.Form.NFKC)
                .replaceAll("[\u03bc\ufffd](?=s)", " u")
                .replaceAll("(?<=[a-z])(?=[A-Z])", " ")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", " ")
                .strip();
    }

    private static boolean isUnit(String word) {
        return digitsOf(word) != NONE || OTHER_UNITS.matcher(word).matches();
    }

    private static int digitsOf(String word) {
        for (Map.Entry<String, Integer> unit : UNITS.entrySet()) {
            if (word.matches(unit.getKey())) {
                return unit.getValue();
            }
        }
        return NONE;
    }

    /** The index of a column, or {@link #NONE}. */
    int of(Column column) {
        return columns.getOrDefault(column, NONE);
    }

    boolean has(Column column) {
        return columns.containsKey(column);
    }

    /** Whether these are the columns of an analyser's export. */
    boolean nameTelegrams() {
        return has(Column.ADDRESS) && has(Column.DATA);
    }

    /** 16 or 10 if the heading of a column says so, else 0. */
    int radix(Column column) {
        String heading = has(column) ? " " + words.get(of(column)) + " " : "";
        return heading.contains(" hex") ? 16 : heading.contains(" dec") || heading.contains(" dez") ? 10 : 0;
    }

    /** The time counts in 10 to the power of this many nanoseconds. */
    int unitDigits() throws MalformedException {
        String[] heading = has(Column.TIME) ? words.get(of(Column.TIME)).split(" ", -1) : new String[0];
        for (int i = 0; i < heading.length; i++) {
            boolean isMultiple =
                    i > 0 && heading[i - 1].matches("\\d+") && isUnit(heading[i]) || heading[i].matches("\\d+[mun]?s");
            if (digitsOf(heading[i]) != NONE && !isMultiple) {
                return digitsOf(heading[i]);
            }
            // "h" and "min" also stand in a pattern for the time of day.
            if (isMultiple
                    || OTHER_UNITS.matcher(heading[i]).matches()
                            && !cells.get(of(Column.TIME)).contains(":")) {
                throw new MalformedException("the heading " + Excerpts.quote(cells.get(of(Column.TIME)))
                        + " gives the time in a unit that is not s, ms, us or ns; convert that column to one of those");
            }
        }
        return Timestamps.SECOND_DIGITS;
    }

    /** The headings after a first one that names the time, by their numbers from 0. */
    SortedMap<Integer, String> afterTime() {
        SortedMap<Integer, String> names = new TreeMap<>();
        for (int i = 1; of(Column.TIME) == 0 && i < Math.min(cells.size(), Row.MAX_COLUMNS); i++) {
            names.put(i - 1, Excerpts.printable(cells.get(i), MAX_NAME_CHARS));
        }
        return names;
    }
}
