package org.vespec.lang.internal.signal;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.sheets.internal.Headings;

/**
 * How a list is to be read, as its import states.
 *
 * @param place the name of the file in the import
 * @param bits null if it is not stated, which only a list of requirements can do without
 * @param first the number of a port's first byte or word; null if it is not stated
 * @param sheets empty for all that hold a list
 * @param columns headings, by the key of the column that they stand for
 * @param ignored headings of columns that are not to be read
 * @param types the name of a type, by what the list calls it, as {@link #typeKey} gives that
 */
public record ListFormat(
        Span place,
        @Nullable Bits bits,
        @Nullable Integer first,
        Ports ports,
        List<Stated> sheets,
        @Nullable Charset encoding,
        Map<String, Stated> columns,
        List<Stated> ignored,
        Map<String, String> types) {
    /** The words for {@link Bits}, in its order. */
    public static final List<String> BITS_WORDS = List.of("Offset", "ByteMsb0", "ByteLsb0", "WordMsb0", "WordLsb0");

    /** What an import can map a heading to. */
    public static List<String> columnKeys() {
        return Stream.concat(
                        Stream.of(Column.values()).map(Column::key),
                        Stream.of(RequirementList.Part.values()).map(part -> part.key))
                .distinct()
                .toList();
    }

    public static String typeKey(String written) {
        return Headings.narrow(written).toUpperCase(Locale.ROOT).replaceAll("\\s", "");
    }

    /** A text of the import that something in the list must match. */
    public record Stated(String text, Span place) {
        boolean matches(String found) {
            return typeKey(text).equals(typeKey(found));
        }
    }

    /** The conventions for the place of a signal. */
    public enum Bits {
        OFFSET(1, true),
        BYTE_MSB0(8, true),
        BYTE_LSB0(8, false),
        WORD_MSB0(16, true),
        WORD_LSB0(16, false);

        final int groupBits;
        final boolean zeroIsMostSignificant;

        Bits(int groupBits, boolean zeroIsMostSignificant) {
            this.groupBits = groupBits;
            this.zeroIsMostSignificant = zeroIsMostSignificant;
        }

        String group() {
            return groupBits == Byte.SIZE ? "byte" : "word";
        }

        String setting() {
            return "Bits: " + BITS_WORDS.get(ordinal());
        }
    }

    /** The base of port numbers that do not show their own. */
    public enum Ports {
        UNSTATED,
        HEX,
        DECIMAL
    }
}
