package org.vespec.adapters.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.io.Excerpts;
import org.vespec.adapters.internal.io.MalformedException;
import org.vespec.adapters.internal.io.Timestamps;
import org.vespec.adapters.internal.mvb.Mvb;
import org.vespec.adapters.internal.text.ColumnHeadings.Column;

/** Reads the cells of one row of an analyser's export, in the spellings that such programs use. */
final class ExportCells {
    private static final Pattern TIME_OF_DAY = Pattern.compile("\\d{1,2}:\\d{2}:.*");
    private static final Pattern SOUND =
            Pattern.compile("|-|0+|no|none|false|good|valid|k?success(ful)?|(\\w+ )?(?<!not )ok\\.?");
    private static final Pattern NO_REPLY =
            Pattern.compile("k?timed?.?out|no (reply|response|answer|slave).*|unanswered");
    private static final Pattern MARKED_HEX = Pattern.compile("(?:0x|\\$|16#)([0-9a-f]{1,8})|([0-9a-f]{1,8})h");

    private static final long DAY = 86_400 * Timestamps.SECOND;

    private final Row row;
    private final ColumnHeadings headings;
    private final int unitDigits;
    private final int addressRadix;

    /** Of the latest row that had only a time of day, or -1. */
    private long latest = -1;

    /** @param addressRadix that of addresses which do not show theirs */
    ExportCells(Row row, ColumnHeadings headings, int unitDigits, int addressRadix) {
        this.row = row;
        this.headings = headings;
        this.unitDigits = unitDigits;
        this.addressRadix = addressRadix;
    }

    /** Whether an address without a mark can only be hex: it has a letter, or zeros before it as in 0010. */
    static boolean showsHex(String cell) {
        return cell.matches("\\d*[a-fA-F]\\p{XDigit}*|0\\d+");
    }

    static boolean isBareNumber(String cell) {
        return cell.matches("\\d{2,}");
    }

    String cell(Column column) {
        return row.cell(headings.of(column)).toLowerCase(Locale.ROOT);
    }

    /** As it stands, or after the date from the date's column. Without one, a time of day counts from midnight. */
    byte[] time() {
        String time = timeCell();
        if (TIME_OF_DAY.matcher(time).matches()) {
            String date = date() != null ? date() : "1970-01-01";
            time = date + (time.charAt(1) == ':' ? " 0" : " ") + time;
        }
        return time.getBytes(ISO_8859_1);
    }

    private String timeCell() {
        return cell(headings.has(Column.TIME) ? Column.TIME : Column.DATE);
    }

    /** In the ISO form; null if there is none, or if its form does not tell the day from the month. */
    @Nullable
    String date() {
        String date = cell(Column.DATE).replaceFirst("^(\\d\\d)\\.(\\d\\d)\\.(\\d{4})$", "$3-$2-$1");
        return date.matches("\\d{4}[-/.]\\d\\d[-/.]\\d\\d") ? date.replaceAll("[/.]", "-") : null;
    }

    /** Whether a time of day stands beside a date that cannot be read. */
    boolean lacksDate() {
        return !cell(Column.DATE).isEmpty()
                && TIME_OF_DAY.matcher(cell(Column.TIME)).matches()
                && date() == null;
    }

    long nanos(byte[] time) throws MalformedException {
        long nanos = time.length == 0 ? 0 : Timestamps.parse(time, 0, time.length, unitDigits);
        if (!TIME_OF_DAY.matcher(timeCell()).matches() || date() != null) {
            return nanos;
        }
        // The day is that which puts the row nearest to the one before, so that a recording may cross midnight.
        long days = latest < 0 ? 0 : Math.max(0, Math.floorDiv(latest - nanos + DAY / 2, DAY));
        latest = nanos + days * DAY;
        return latest;
    }

    long writtenStep(byte[] time) {
        return Timestamps.writtenStep(time, 0, time.length, unitDigits);
    }

    int address() throws MalformedException {
        return number(
                Column.ADDRESS, cell(Column.ADDRESS), addressRadix, Mvb.LAST_ADDRESS, "an address from 0 to 0xfff");
    }

    /** Without a column for it, the telegram is a port's, and the size of its data tells. */
    int fcode(int dataBytes) throws MalformedException {
        if (headings.has(Column.FCODE)) {
            // As in "F3", "F=3" or "3 (16 bytes)".
            String cell = cell(Column.FCODE).replaceFirst("^f[=: ]?(?=\\d)", "").replaceFirst(" .*", "");
            int radix = headings.radix(Column.FCODE) == 16 || cell.matches("0?[a-f]") ? 16 : 10;
            return number(Column.FCODE, cell, radix, Mvb.LAST_FCODE, "an F-code from 0 to 15");
        }
        if (!Mvb.isFrameSize(true, dataBytes)) {
            throw new MalformedException(
                    "no port has " + dataBytes + " bytes of data, and there is no column for the F-code");
        }
        return Integer.numberOfTrailingZeros(dataBytes) - 1;
    }

    int updates() throws MalformedException {
        return number(Column.UPDATES, cell(Column.UPDATES), 10, Integer.MAX_VALUE, "a count of updates");
    }

    int lineFlag() throws MalformedException {
        String line = cell(Column.LINE).replaceFirst("^line.?", "");
        if (line.equals("b")) {
            return Mvb.LINE_B;
        }
        // A column of this name may as well number the lines of the file.
        if (!line.matches("a|ab|a.b|\\d*")) {
            throw new MalformedException(
                    Excerpts.quote(row.cell(headings.of(Column.LINE))) + " is neither line A nor line B");
        }
        return 0;
    }

    boolean isUnanswered() {
        return cell(Column.DATA).matches("-*|n/a")
                || NO_REPLY.matcher(cell(Column.DATA)).matches()
                || NO_REPLY.matcher(cell(Column.STATUS)).matches();
    }

    /** A status that we do not know is taken for a fault, so that doubtful data never passes for sound. */
    boolean isDamaged() {
        return !SOUND.matcher(cell(Column.STATUS)).matches()
                && !NO_REPLY.matcher(cell(Column.STATUS)).matches();
    }

    private int number(Column column, String cell, int radix, int most, String what) throws MalformedException {
        // A table program may write 3 as 3.0.
        cell = cell.endsWith(".0") ? cell.substring(0, cell.length() - 2) : cell;
        Matcher hex = MARKED_HEX.matcher(cell);
        long value = -1;
        if (hex.matches()) {
            value = Long.parseLong(hex.group(1) != null ? hex.group(1) : hex.group(2), 16);
        } else if (cell.matches(radix == 16 ? "[0-9a-f]{1,9}" : "\\d{1,10}")) {
            value = Long.parseLong(cell, radix);
        }
        if (value < 0 || value > most) {
            throw new MalformedException(Excerpts.quote(row.cell(headings.of(column))) + " is not " + what
                    + (column == Column.ADDRESS && radix == 10
                            ? "; if the addresses are hex, head them 'Address (hex)'"
                            : ""));
        }
        return (int) value;
    }
}
