package org.vespec.sheets.internal.csv;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Turns bytes into text. UTF-8 stands for what is usual: each byte that is not UTF-8 is taken for Windows-1252. */
public final class TextEncoding {
    private static final int SAMPLE = 4096;

    private TextEncoding() {}

    /** The encoding that a byte-order mark or the zeros of UTF-16 give away; null if there is no such sign. */
    public static @Nullable Charset marked(byte[] bytes) {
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
        return startsWith(bytes, 0xEF, 0xBB) ? StandardCharsets.UTF_8 : null;
    }

    private static boolean startsWith(byte[] bytes, int first, int second) {
        return bytes.length >= 2 && bytes[0] == (byte) first && bytes[1] == (byte) second;
    }

    /** Takes the number of a Windows code page too. Null if there is no such encoding. */
    public static @Nullable Charset named(String name) {
        String number = name.toLowerCase(Locale.ROOT).replaceFirst("^(cp|windows|ms)[- ]?(?=\\d+$)", "");
        // Files that are said to be GB2312 often hold characters that only its successors have.
        for (String known : new String[] {number.equals("gb2312") ? "GB18030" : name, "ms" + number, "cp" + number}) {
            if (known.matches("\\w[\\w.:+-]*") && Character.isLetter(known.charAt(0)) && Charset.isSupported(known)) {
                return Charset.forName(known);
            }
        }
        return null;
    }

    /** Whether the bytes are well formed in the encoding. The last character may be cut off. */
    public static boolean fits(byte[] bytes, Charset charset) {
        return !charset.newDecoder()
                .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length + 1), false)
                .isError();
    }

    /** Without a byte-order mark. */
    public static String decode(byte[] bytes, Charset charset) {
        String text = charset.equals(StandardCharsets.UTF_8) && !fits(bytes, charset)
                ? mixed(bytes)
                : new String(bytes, charset);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static String mixed(byte[] bytes) {
        CharBuffer out = CharBuffer.allocate(bytes.length);
        decodeMixed(StandardCharsets.UTF_8.newDecoder(), ByteBuffer.wrap(bytes), out, true);
        return out.flip().toString();
    }

    /** So a file reads that two editors have saved. */
    private static void decodeMixed(CharsetDecoder utf8, ByteBuffer in, CharBuffer out, boolean isLast) {
        for (CoderResult result = utf8.decode(in, out, isLast);
                result.isError() && out.hasRemaining();
                result = utf8.decode(in, out, isLast)) {
            out.put(new String(new byte[] {in.get()}, Charset.forName("windows-1252")));
        }
    }

    /** Like {@link #decode}, for a file of any size. */
    public static Reader reader(InputStream in, Charset charset) {
        return charset.equals(StandardCharsets.UTF_8) ? new MixedReader(in) : new InputStreamReader(in, charset);
    }

    private static final class MixedReader extends Reader {
        private static final int BLOCK = 1 << 16;

        private final InputStream in;
        private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        private final byte[] block = new byte[BLOCK];
        private final ByteBuffer bytes = ByteBuffer.wrap(block);
        private final CharBuffer characters = CharBuffer.allocate(BLOCK).flip();
        private boolean hasBegun;
        private boolean hasEnded;

        MixedReader(InputStream in) {
            this.in = in;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            while (!characters.hasRemaining()) {
                if (hasEnded) {
                    return -1;
                }
                refill();
            }
            int count = Math.min(length, characters.remaining());
            characters.get(buffer, offset, count);
            return count;
        }

        private void refill() throws IOException {
            int count = in.read(block, bytes.position(), bytes.remaining());
            hasEnded = count < 0;
            bytes.position(bytes.position() + Math.max(count, 0)).flip();
            decodeMixed(utf8, bytes, characters.clear(), hasEnded);
            bytes.compact();
            if (characters.flip().hasRemaining() && !hasBegun) {
                hasBegun = true;
                characters.position(characters.get(0) == '\uFEFF' ? 1 : 0);
            }
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
