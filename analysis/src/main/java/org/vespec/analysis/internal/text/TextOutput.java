package org.vespec.analysis.internal.text;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Buffered UTF-8 text for one thread. Any method may throw {@link OutputException}, and once one has, nothing more is
 * written. Numbers and prepared bytes go straight into the buffer.
 */
public final class TextOutput {
    private static final int CAPACITY = 64 << 10;
    private static final int WIDTH = 100;
    private static final String INDENT = "    ";

    private final String name;
    private final OutputStream stream;
    private final byte[] buffer = new byte[CAPACITY];
    private int size;
    private @Nullable OutputException failure;

    /** The name follows "cannot write to" in a message. The caller closes the stream. */
    public TextOutput(String name, OutputStream stream) {
        this.name = name;
        this.stream = stream;
    }

    /** The text with each character that could steer a terminal spelt out, as {@code \x1b}. Tabs stay. */
    public static String visible(String text) {
        StringBuilder shown = null;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c != '\t' && isControl(c)) {
                if (shown == null) {
                    shown = new StringBuilder().append(text, 0, i);
                }
                shown.append(c < 0x10 ? "\\x0" : c < 0x100 ? "\\x" : "\\u").append(Integer.toHexString(c));
            } else if (shown != null) {
                shown.append(c);
            }
        }
        return shown == null ? text : shown.toString();
    }

    /** C0, DEL and C1, the line separators, and the marks that turn the direction of writing. */
    static boolean isControl(char c) {
        return c < 0x20 || c >= 0x7f && (c <= 0x9f || c >= 0x2028 && c <= 0x202e || c >= 0x2066 && c <= 0x2069);
    }

    /** Writes text from anywhere, made {@link #visible}, line feeds too. */
    public TextOutput text(String text) {
        return bytes(visible(text).getBytes(StandardCharsets.UTF_8));
    }

    public TextOutput line(String text) {
        return text(text).newline();
    }

    /** Writes text whose line feeds are meant, and ends its last line. */
    public TextOutput lines(String text) {
        int from = 0;
        do {
            int end = text.indexOf('\n', from);
            end = end < 0 ? text.length() : end;
            line(text.substring(from, end));
            from = end + 1;
        } while (from < text.length());
        return this;
    }

    /** Writes sentences folded to the width of a terminal, and an empty line; or nothing if there are none. */
    public TextOutput paragraph(String sentences) {
        String rest = sentences;
        for (int space = foldAt(rest); space > 0; space = foldAt(rest)) {
            line(rest.substring(0, space));
            rest = INDENT + rest.substring(space + 1);
        }
        return rest.isEmpty() ? this : line(rest).newline();
    }

    private static int foldAt(String text) {
        int space = text.length() > WIDTH ? text.lastIndexOf(' ', WIDTH) : -1;
        return space > INDENT.length() ? space : -1;
    }

    public TextOutput newline() {
        return ascii('\n');
    }

    /** Writes one character as it is. */
    public TextOutput ascii(char c) {
        reserve(1);
        buffer[size++] = (byte) c;
        return this;
    }

    /** Writes bytes as they are. */
    public TextOutput bytes(byte[] bytes) {
        if (bytes.length > CAPACITY - size) {
            flush();
            if (bytes.length > CAPACITY) {
                write(bytes, 0, bytes.length);
                return this;
            }
        }
        System.arraycopy(bytes, 0, buffer, size, bytes.length);
        size += bytes.length;
        return this;
    }

    public TextOutput number(long value) {
        if (value < 0) {
            return text(Long.toString(value));
        }
        reserve(Digits.MAX_BYTES);
        size = Digits.put(buffer, size, value);
        return this;
    }

    /** Writes a time that is not negative, as seconds with nine decimals. */
    public TextOutput seconds(long nanos) {
        reserve(Digits.MAX_BYTES);
        size = Digits.putSeconds(buffer, size, nanos);
        return this;
    }

    /** For binary content. Closing the stream leaves this open. */
    public OutputStream asStream() {
        return new OutputStream() {
            @Override
            public void write(int value) {
                ascii((char) value);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                TextOutput.this.flush();
                TextOutput.this.write(bytes, offset, length);
            }
        };
    }

    public void flush() {
        int length = size;
        size = 0;
        write(buffer, 0, length);
    }

    private void write(byte[] bytes, int offset, int length) {
        if (failure == null && length > 0) {
            try {
                stream.write(bytes, offset, length);
                stream.flush();
            } catch (IOException e) {
                // The stream may lead to another output, whose failure is then not told twice.
                failure = e.getCause() instanceof OutputException known ? known : new OutputException(name, e);
            }
        }
        if (failure != null) {
            throw failure;
        }
    }

    private void reserve(int length) {
        if (length > CAPACITY - size) {
            flush();
        }
    }
}
