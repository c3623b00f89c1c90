package org.vespec.lang.internal.load;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.vespec.lang.internal.Limits;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.SourceFile;
import org.vespec.lang.internal.diagnostic.Span;

/** Turns a file into text, whether it was saved as UTF-8, UTF-16 or Windows-1252, and with any line ends. */
final class TextDecoder {
    private static final int SAMPLE = 4096;

    private TextDecoder() {}

    static SourceFile decode(String name, byte[] bytes, Diagnostics diagnostics) {
        checkSize(name, bytes.length, diagnostics);
        return normalise(name, text(bytes), diagnostics);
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
        return new SourceFile(name, plain.replace("\r\n", "\n").replace('\r', '\n'));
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

    private static String text(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        int[] zeros = new int[2];
        int sampled = Math.min(bytes.length, SAMPLE);
        for (int i = 0; i < sampled; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > sampled / 4) {
            return new String(bytes, zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            boolean marked = startsWith(bytes, 0xEF, 0xBB);
            return new String(bytes, marked ? StandardCharsets.UTF_8 : Charset.forName("windows-1252"));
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
        return text.indexOf('\0') >= 0 || controls > 2 + sampled / 50;
    }
}
