package org.vespec.analysis.internal.table;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.vespec.adapters.internal.Recordings;

/** The first bytes of an input. They show of most recordings that they are no table, at next to no cost: every replay runs this. */
final class FileStart {
    /** What the columns of a packet log, of telegrams or of line samples are called. Signals may have these names too. */
    static final List<String> RECORDING_COLUMNS =
            List.of("data", "hex", "packet", "frame", "bytes", "payload", "master", "slave", "channel");

    private static final int HEADINGS_BYTES = 16 << 10;
    private static final int GLANCE_BYTES = 2048;
    private static final int GLANCE_LINES = 8;

    private FileStart() {}

    /** Unpacked, if they are packed with gzip. Nothing is taken from standard input, and none of another pipe is read. */
    static byte[] of(String file, int most) {
        try {
            byte[] start = new byte[0];
            if (file.equals(Recordings.STANDARD_INPUT) && System.in.markSupported()) {
                start = peek(System.in, most);
            } else if (new File(file).isFile()) {
                try (InputStream in = new FileInputStream(file)) {
                    start = in.readNBytes(most);
                }
            }
            return isGzip(start) ? unpacked(start, most) : start;
        } catch (IOException unreadable) {
            // Whoever reads the file says so.
            return new byte[0];
        }
    }

    /** Waits for no more than the first bytes, since the stream may be slow. */
    private static byte[] peek(InputStream in, int most) throws IOException {
        byte[] start = new byte[most];
        in.mark(most + 1);
        int count = in.read(start);
        in.reset();
        return Arrays.copyOf(start, Math.max(count, 0));
    }

    static boolean isGzip(byte[] start) {
        return start.length >= 2 && start[0] == 0x1f && start[1] == (byte) 0x8b;
    }

    private static byte[] unpacked(byte[] packed, int most) {
        byte[] plain = new byte[most];
        int length = 0;
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
            for (int count = 0; count >= 0 && length < most; count = in.read(plain, length, most - length)) {
                length += count;
            }
        } catch (IOException theSampleEnds) {
            // What has been unpacked is enough.
        }
        return Arrays.copyOf(plain, length);
    }

    /** False for plain text whose headings are those of a recording, or name none of these signals and no time. */
    static boolean mayName(String file, List<String> signals) {
        String text = new String(of(file, HEADINGS_BYTES), StandardCharsets.ISO_8859_1);
        StringBuilder words = new StringBuilder();
        boolean isRecord = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c > '~' || c < '\t') {
                return true;
            }
            if (i == 0 || text.charAt(i - 1) == '\n' || text.charAt(i - 1) == '\r') {
                isRecord = Character.isDigit(c);
            }
            if (!isRecord) {
                words.append(c);
            }
        }
        String headings = squeezed(words.toString());
        for (String signal : signals) {
            if (headings.contains(squeezed(signal))) {
                return true;
            }
        }
        for (String word : RECORDING_COLUMNS) {
            if (headings.contains(word)) {
                return false;
            }
        }
        return !signals.isEmpty() && headings.contains("time");
    }

    private static String squeezed(String text) {
        StringBuilder letters = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            if (Character.isLetterOrDigit(text.charAt(i))) {
                letters.append(Character.toLowerCase(text.charAt(i)));
            }
        }
        return letters.toString();
    }

    /** False for a capture, and for a text that starts with records and has no words above them. */
    static boolean mayBeTable(String file) {
        byte[] start = of(file, GLANCE_BYTES);
        String text = new String(start, StandardCharsets.ISO_8859_1);
        if (text.startsWith("PK\3\4")) {
            // A sigrok session starts with one of these two.
            return !text.startsWith("version", 30) && !text.startsWith("metadata", 30);
        }
        if (text.startsWith("\n\r\r\n") || text.startsWith("\u00B2\u00A1", 2) || text.startsWith("\u00A1\u00B2")) {
            return false;
        }
        int lines = 0;
        for (int i = 0; i < text.length() && lines < GLANCE_LINES; i++) {
            char c = text.charAt(i);
            if (c == '#' && !text.regionMatches(true, i + (text.startsWith(" ", i + 1) ? 2 : 1), "time", 0, 4)) {
                i = text.indexOf('\n', i) < 0 ? text.length() : text.indexOf('\n', i);
            } else if (c == '\n') {
                lines += i > 0 && text.charAt(i - 1) > ' ' ? 1 : 0;
            } else if (c == 0 || c > '@' && "abcdefABCDEFxXTZ".indexOf(c) < 0) {
                return true;
            }
        }
        return false;
    }
}
