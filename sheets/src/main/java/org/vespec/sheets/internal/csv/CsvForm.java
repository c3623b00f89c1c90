package org.vespec.sheets.internal.csv;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.vespec.sheets.internal.Headings;
import org.vespec.sheets.internal.SheetRow;

/**
 * How a CSV file was saved. Nothing in the file states that, so it is the form in which a row reads most like the
 * headings that the caller expects.
 *
 * @param score that of the best row
 */
public record CsvForm(Charset charset, char separator, int score) {
    /** So much of a file decides. */
    public static final int SAMPLE_BYTES = 1 << 20;

    private static final String SEPARATORS = ",;\t|";

    /** Chinese, and what MS-DOS and old Macs made of Western text. */
    private static final List<String> CODE_PAGES = List.of("GB18030", "x-windows-950", "IBM850", "x-MacRoman");

    /**
     * Finds the form of a file from its first bytes.
     *
     * @param stated the encoding, if the user has named it; a byte-order mark overrules it
     * @param score how many headings a row has; of forms that score alike, the more usual one wins
     */
    public static CsvForm of(byte[] start, @Nullable Charset stated, ToIntFunction<SheetRow> score) {
        byte[] sample = Arrays.copyOf(start, Math.min(start.length, SAMPLE_BYTES));
        CsvForm best = null;
        for (Charset charset : charsets(sample, stated)) {
            String text = TextEncoding.decode(sample, charset);
            for (char separator : separators(text).toCharArray()) {
                int reached = bestScore(text, separator, score);
                best = best == null || reached > best.score ? new CsvForm(charset, separator, reached) : best;
            }
        }
        return Objects.requireNonNull(best);
    }

    private static List<Charset> charsets(byte[] sample, @Nullable Charset stated) {
        Charset marked = TextEncoding.marked(sample);
        Charset known = marked != null ? marked : stated;
        List<Charset> charsets = new ArrayList<>(List.of(known != null ? known : StandardCharsets.UTF_8));
        if (known == null && !TextEncoding.fits(sample, StandardCharsets.UTF_8)) {
            for (String name : CODE_PAGES) {
                if (Charset.isSupported(name) && TextEncoding.fits(sample, Charset.forName(name))) {
                    charsets.add(Charset.forName(name));
                }
            }
        }
        return charsets;
    }

    /** Excel's way to state the separator is a first line such as sep=; */
    private static String separators(String text) {
        int at = text.startsWith("\"") ? 1 : 0;
        boolean isStated = text.regionMatches(true, at, "sep=", 0, 4)
                && text.length() > at + 4
                && SEPARATORS.indexOf(text.charAt(at + 4)) >= 0;
        return isStated ? text.substring(at + 4, at + 5) : SEPARATORS;
    }

    private static int bestScore(String text, char separator, ToIntFunction<SheetRow> score) {
        int best = 0;
        try (CsvReader rows = new CsvReader(new StringReader(text), separator)) {
            SheetRow row = rows.next();
            for (int seen = 0; row != null && seen < Headings.TITLE_ROWS; seen++, row = rows.next()) {
                best = Math.max(best, score.applyAsInt(row));
            }
        } catch (IOException aQuoteIsOpen) {
            // With the wrong separator that is likely; with the right one, reading the rows reports it.
        }
        return best;
    }
}
