package org.vespec.lang.internal.load;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Limits;
import org.vespec.lang.internal.diagnostic.SourceFile;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.sheets.internal.csv.TextEncoding;

/** Turns a file into text, whether it was saved as UTF-8, UTF-16 or Windows-1252, and with any line ends. */
public final class TextDecoder {
    private static final int SAMPLE = 4096;

    /**
     * What Western text does not have, and text of another code page read as Windows-1252 is full of: letters with
     * accents side by side, but for the few pairs of German, French and Portuguese, or a sign inside a word.
     */
    private static final Pattern GARBLED = Pattern.compile("(?![äöü]ß|ß[äöü]|é[éêâ]|ç[àâãõû]|°[ÄÖÜ]|ÉÉ)"
            + "[^\\x00-\\xA0\\p{Pi}\\p{Pf}…–—]{2}|[a-zA-Z][^\\x00-\\x7F\\xA0\\p{L}’´·°–—…×±²³€][a-z]|\uFFFD");

    private TextDecoder() {}

    static SourceFile decode(String name, byte[] bytes, Diagnostics diagnostics) {
        checkSize(name, bytes.length, diagnostics);
        Charset charset = Objects.requireNonNullElse(TextEncoding.marked(bytes), StandardCharsets.UTF_8);
        SourceFile file = normalise(name, TextEncoding.decode(bytes, charset), diagnostics);
        if (charset.equals(StandardCharsets.UTF_8)) {
            warnOfOtherCodePage(file, bytes, "if the text looks wrong, save the file as UTF-8", diagnostics);
        }
        return file;
    }

    public static SourceFile normalise(String name, String text, Diagnostics diagnostics) {
        checkSize(name, text.length(), diagnostics);
        if (isBinary(text)) {
            throw diagnostics.fatal(
                    startOf(name),
                    "this is not a text file",
                    SpecSources.isWorkbook(name)
                            ? "on the command line the spec comes first; a list is imported by a spec"
                            : "a spec is plain text; on the command line it comes before the recordings");
        }
        String plain = text.startsWith("\uFEFF") ? text.substring(1) : text;
        SourceFile file = new SourceFile(name, plain.replace("\r\n", "\n").replace('\r', '\n'));
        int zero = file.text().indexOf('\0');
        if (zero >= 0) {
            throw diagnostics.fatal(Span.of(file, zero, zero + 1), "the file is damaged: it has a zero byte here", "");
        }
        return file;
    }

    public static void checkSize(String name, int size, Diagnostics diagnostics) {
        if (size > Limits.FILE_BYTES) {
            throw diagnostics.fatal(
                    startOf(name),
                    "this file is larger than " + (Limits.FILE_BYTES >> 20)
                            + " MB, the limit for a spec or signal list",
                    "on the command line the spec comes before the recordings");
        }
    }

    private static Span startOf(String name) {
        return Span.of(new SourceFile(name, ""), 0, 0);
    }

    /** For a file that was read as UTF-8 with Windows-1252 for the rest. */
    public static void warnOfOtherCodePage(SourceFile file, byte[] bytes, String hint, Diagnostics diagnostics) {
        Matcher garbled = GARBLED.matcher(file.text());
        if (!TextEncoding.fits(bytes, StandardCharsets.UTF_8) && garbled.find()) {
            diagnostics.warning(
                    Span.of(file, garbled.start(), garbled.end()),
                    "this file is not UTF-8, and was read as Windows-1252",
                    hint);
        }
    }

    private static boolean isBinary(String text) {
        int controls = 0;
        int sampled = Math.min(text.length(), SAMPLE);
        for (int i = 0; i < sampled; i++) {
            char character = text.charAt(i);
            controls += character < ' ' && !Character.isWhitespace(character) ? 1 : 0;
        }
        return controls > 2 + sampled / 50;
    }
}
