package org.vespec.lang.internal.signal;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.diagnostic.Spelling;
import org.vespec.lang.internal.model.Signal.Encoding;

/**
 * A process data type.
 *
 * @param scale what one step of the raw value is worth
 * @param holdsOthers whether it is a set of bits, which other signals may name one by one
 */
public record SignalType(
        Encoding encoding, int bits, boolean littleEndian, BigDecimal scale, String unit, boolean holdsOthers) {

    private static final List<String> EXAMPLES = List.of(("BOOLEAN1 BOOLEAN8 ANTIVALENT2 BCD4 ENUM4 ENUM8 UNSIGNED8"
                    + " UNSIGNED16 UNSIGNED32 UNSIGNED64 INTEGER8 INTEGER16 INTEGER32 INTEGER64 REAL32 REAL64 BITSET8"
                    + " BITSET16 BITSET32 CHARACTER8 UNIPOLAR2.16 BIPOLAR2.16 BIPOLAR4.16 TIMEDATE48")
            .split(" "));

    /** Family, size, a second size or a count of characters. */
    private static final Pattern NAME = Pattern.compile("([A-Z]+)[_-]?(\\d{0,3})(?:[._,](16)|\\[(\\d{1,4})])?");

    private static final Pattern BYTE_ORDER = Pattern.compile("(?:_|(?<=[\\d\\]]))[LB]E$");

    /** The types of IEC 61131-3 and C whose names give no size. C's int and long have none that is sure. */
    private static final Map<String, String> SIZED = sized("BIT BOOLEAN1 _BOOL BOOLEAN1 SINT INT8 INT INT16 DINT INT32"
            + " LINT INT64 USINT UINT8 UINT UINT16 UDINT UINT32 ULINT UINT64 BYTE BITSET8 WORD BITSET16 DWORD BITSET32"
            + " LWORD BITSET64 REAL REAL32 LREAL REAL64 CHAR CHAR8 FLOAT REAL32 DOUBLE REAL64 SIGNEDCHAR INT8"
            + " UNSIGNEDCHAR UINT8 UCHAR UINT8 SHORT INT16 SIGNEDSHORT INT16 SHORTINT INT16 UNSIGNEDSHORT UINT16"
            + " UNSIGNEDSHORTINT UINT16 USHORT UINT16 LONGLONG INT64 UNSIGNEDLONGLONG UINT64");

    private static Map<String, String> sized(String pairs) {
        String[] words = pairs.split(" ");
        Map<String, String> sized = new HashMap<>();
        for (int i = 0; i < words.length; i += 2) {
            sized.put(words[i], words[i + 1]);
        }
        return sized;
    }

    /** Null, with an error, if there is no such type. */
    public static @Nullable SignalType parse(String written, Span place, Diagnostics diagnostics) {
        SignalType type = named(written);
        if (type == null) {
            String meant = didYouMean(written);
            diagnostics.error(
                    place,
                    "a signal cannot have the type " + Diagnostics.quote(written),
                    meant.isEmpty()
                            ? "a type names its size, of 1 to 64 bits: BOOLEAN1, UNSIGNED16, INTEGER32, REAL32, ..."
                            : meant);
        }
        return type;
    }

    /** Null if there is no such type. */
    static @Nullable SignalType named(String written) {
        Matcher order = BYTE_ORDER.matcher(ListFormat.typeKey(written));
        boolean hasOrder = order.find();
        String name = order.replaceFirst("").replaceFirst("(?<=\\d)(_T|-?BITS?)$", "");
        Matcher parts = NAME.matcher(SIZED.getOrDefault(name, name));
        SignalType type = parts.matches() ? of(parts) : null;
        return type != null && hasOrder && ListFormat.typeKey(written).endsWith("LE") ? type.reversed() : type;
    }

    /** Empty if no type is near, or if only the size is missing. */
    static String didYouMean(String written) {
        String name = ListFormat.typeKey(written);
        return EXAMPLES.contains(name + "16") || EXAMPLES.contains(name + "32")
                ? ""
                : Spelling.didYouMean(name, EXAMPLES);
    }

    private static @Nullable SignalType of(Matcher parts) {
        String family = parts.group(1);
        int bits = parts.group(2).isEmpty() ? 0 : Integer.parseInt(parts.group(2));
        if (parts.group(3) != null) {
            return switch (family + bits) {
                case "UNIPOLAR2" -> scaled(Encoding.UNSIGNED, 16, 100, 0x4000, "%");
                case "BIPOLAR2" -> scaled(Encoding.SIGNED, 16, 100, 0x4000, "%");
                case "BIPOLAR4" -> scaled(Encoding.SIGNED, 16, 100, 0x1000, "%");
                default -> null;
            };
        }
        if (family.equals("CHARACTER") || family.equals("CHAR")) {
            int count = parts.group(4) == null ? 1 : Integer.parseInt(parts.group(4));
            return bits == 8 && count > 0 ? plain(Encoding.TEXT, count * Byte.SIZE) : null;
        }
        if (parts.group(4) != null || bits > Long.SIZE) {
            return null;
        }
        return switch (family) {
            case "BOOLEAN", "BOOL" -> bits <= 1 || bits == 8 ? plain(Encoding.BOOLEAN, Math.max(bits, 1)) : null;
            case "ANTIVALENT" -> bits == 0 || bits == 2 ? plain(Encoding.ANTIVALENT, 2) : null;
            case "BCD" -> bits == 4 ? plain(Encoding.BCD, bits) : null;
            case "UNSIGNED", "UNSIGNEDINT", "UINT", "UI", "U", "ENUM" ->
                bits > 0 ? plain(Encoding.UNSIGNED, bits) : null;
            case "INTEGER", "INT", "SIGNED", "SIGNEDINT", "SINT", "SI", "S", "I" ->
                bits > 0 ? plain(Encoding.SIGNED, bits) : null;
            case "REAL", "FLOAT", "F", "R" -> bits == 32 || bits == 64 ? plain(Encoding.REAL, bits) : null;
            case "BITSET", "WORD" -> bits > 0 ? bitSet(bits) : null;
            case "BIT", "BITS", "B" -> bits > 1 ? bitSet(bits) : bits == 1 ? plain(Encoding.BOOLEAN, 1) : null;
            case "TIMEDATE" -> bits == 48 ? scaled(Encoding.UNSIGNED, bits, 1, 0x10000, "s") : null;
            default -> null;
        };
    }

    private static SignalType plain(Encoding encoding, int bits) {
        return new SignalType(encoding, bits, false, BigDecimal.ONE, "", false);
    }

    private static SignalType bitSet(int bits) {
        return new SignalType(Encoding.UNSIGNED, bits, false, BigDecimal.ONE, "", true);
    }

    private static SignalType scaled(Encoding encoding, int bits, int value, int raw, String unit) {
        BigDecimal scale = BigDecimal.valueOf(value).divide(BigDecimal.valueOf(raw));
        return new SignalType(encoding, bits, false, scale, unit, false);
    }

    /** The same type with its least significant byte first, if it has an order of bytes. */
    SignalType reversed() {
        return new SignalType(encoding, bits, bits > Byte.SIZE && encoding != Encoding.TEXT, scale, unit, holdsOthers);
    }

    boolean isNumber() {
        return encoding != Encoding.BOOLEAN && encoding != Encoding.ANTIVALENT && encoding != Encoding.TEXT;
    }
}
