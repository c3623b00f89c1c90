package org.vespec.lang.internal.load;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Limits;
import org.vespec.lang.internal.diagnostic.SourceFile;
import org.vespec.lang.internal.diagnostic.Span;

/** Turns a file into text, whether it was saved as UTF-8, UTF-16 or Windows-1252, and with any line ends. */
final class TextDecoder {
    private static final int SAMPLE = 4096;

    private TextDecoder() {}

    static SourceFile decode(String name, byte[] bytes, Diagnostics diagnostics) {
        checkSize(name, bytes.length, diagnostics);
        Charset utf16 = utf16Of(bytes);
        SourceFile file = normalise(name, utf16 == null ? utf8OrWindows(bytes) : new String(bytes, utf16), diagnostics);
        warnOfOtherCodePage(file, bytes, diagnostics);
        return file;
    }

    static SourceFile normalise(String name, String text, Diagnostics diagnostics) {
        checkSize(name, text.length(), diagnostics);
        if (isBinary(text)) {
            String lower = name.toLowerCase(Locale.ROOT);
            boolean workbook = lower.endsWith(".xlsx") || lower.endsWith(".xls") || lower.endsWith(".ods");
            throw diagnostics.fatal(
                    startOf(name),
                    "this is not a text file",
                    workbook
                            ? "save the sheet as CSV"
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

    private static void checkSize(String name, int size, Diagnostics diagnostics) {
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

    private static @Nullable Charset utf16Of(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_16;
        }
        int[] zeros = new int[2];
        int sampled = Math.min(bytes.length, SAMPLE);
        for (int i = 0; i < sampled; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > sampled / 4) {
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        return null;
    }

    /** Each byte that is not UTF-8 is taken for Windows-1252, so a file that two editors have saved reads too. */
    private static String utf8OrWindows(byte[] bytes) {
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (utf8.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, Charset.forName("windows-1252")));
        }
        return out.flip().toString();
    }

    /** Western text seldom has three letters with accents in a row; text in another code page is full of such runs. */
    private static void warnOfOtherCodePage(SourceFile file, byte[] bytes, Diagnostics diagnostics) {
        String text = file.text();
        int run = 0;
        for (int i = 0; i < text.length() && run < 3; i++) {
            run = text.charAt(i) > 0xA0 && text.charAt(i) <= 0xFF ? run + 1 : 0;
            if (run == 3 && utf16Of(bytes) == null && new String(bytes, StandardCharsets.UTF_8).contains("\uFFFD")) {
                diagnostics.warning(
                        Span.of(file, i - 2, i + 1),
                        "this file is not UTF-8, and was read as Windows-1252",
                        "if the text looks wrong, save the file as UTF-8");
            }
        }
    }

    private static boolean startsWith(byte[] bytes, int first, int second) {
        return bytes.length >= 2 && bytes[0] == (byte) first && bytes[1] == (byte) second;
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
