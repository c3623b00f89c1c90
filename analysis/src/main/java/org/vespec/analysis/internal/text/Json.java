package org.vespec.analysis.internal.text;

import java.nio.charset.StandardCharsets;

/**
 * Writes JSON as it goes, and places the commas. A library would cost a plain replay a tenth of its time in loading.
 *
 * <pre>{@code json.beginObject().field("type", "port").field("address", 1304).endObject().endLine();}</pre>
 */
public final class Json {
    private final TextOutput out;
    private boolean needsComma;

    public Json(TextOutput out) {
        this.out = out;
    }

    /** The text as a JSON string with its quotes, in UTF-8. Nothing in it can steer a terminal. */
    public static byte[] quoted(String text) {
        StringBuilder quoted = new StringBuilder(text.length() + 2).append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                quoted.append('\\').append(c);
            } else if (c == '\n') {
                quoted.append("\\n");
            } else if (TextOutput.isControl(c)) {
                quoted.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
            } else {
                quoted.append(c);
            }
        }
        return quoted.append('"').toString().getBytes(StandardCharsets.UTF_8);
    }

    /** Writes a JSON string, and allocates nothing if it is plain ASCII. */
    public static void writeString(TextOutput out, String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < 0x20 || c >= 0x7f || c == '"' || c == '\\') {
                out.bytes(quoted(text));
                return;
            }
        }
        out.ascii('"');
        for (int i = 0; i < text.length(); i++) {
            out.ascii(text.charAt(i));
        }
        out.ascii('"');
    }

    public Json beginObject() {
        return begin('{');
    }

    public Json endObject() {
        return end('}');
    }

    public Json beginArray() {
        return begin('[');
    }

    public Json endArray() {
        return end(']');
    }

    /** Ends one record of JSON lines. */
    public Json endLine() {
        out.newline();
        needsComma = false;
        return this;
    }

    /** Starts a field; a value, an object or an array follows. */
    public Json name(String name) {
        value(name);
        out.ascii(':');
        needsComma = false;
        return this;
    }

    public Json value(String text) {
        writeString(next(), text);
        return this;
    }

    public Json value(long number) {
        next().number(number);
        return this;
    }

    /** JSON has no NaN or infinity: they become null. */
    public Json value(double number) {
        next().text(Double.isFinite(number) ? Double.toString(number) : "null");
        return this;
    }

    public Json value(boolean truth) {
        next().text(Boolean.toString(truth));
        return this;
    }

    public Json field(String name, String text) {
        return name(name).value(text);
    }

    public Json field(String name, long number) {
        return name(name).value(number);
    }

    public Json field(String name, double number) {
        return name(name).value(number);
    }

    public Json field(String name, boolean truth) {
        return name(name).value(truth);
    }

    public Json field(String name, Iterable<String> texts) {
        name(name).beginArray();
        for (String text : texts) {
            value(text);
        }
        return endArray();
    }

    /** A time is a string of seconds, because nanoseconds since 1970 overflow a double. */
    public Json timeField(String name, long nanos) {
        name(name).next().ascii('"').seconds(nanos).ascii('"');
        return this;
    }

    private Json begin(char bracket) {
        next().ascii(bracket);
        needsComma = false;
        return this;
    }

    private Json end(char bracket) {
        out.ascii(bracket);
        needsComma = true;
        return this;
    }

    private TextOutput next() {
        if (needsComma) {
            out.ascii(',');
        }
        needsComma = true;
        return out;
    }
}
