package org.vespec.analysis.internal.report;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import org.vespec.analysis.internal.text.TextOutput;

/** HTML or XML being written. Only {@link #raw} and the names of tags are taken as markup. */
public final class Markup {
    /** Longer texts are cut, so that no spec or log can blow a report up. */
    private static final int LONGEST_TEXT = 1000;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream(1 << 16);

    static String cut(String text, int length) {
        return text.length() <= length ? text : text.substring(0, length) + "...";
    }

    public Markup raw(String markup) {
        bytes.writeBytes(markup.getBytes(StandardCharsets.UTF_8));
        return this;
    }

    public Markup raw(byte[] markup) {
        bytes.writeBytes(markup);
        return this;
    }

    /** Fit for an element's content, and for an attribute in double quotes. */
    public Markup text(String text) {
        String visible = TextOutput.visible(cut(text, LONGEST_TEXT));
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < visible.length(); i++) {
            char c = visible.charAt(i);
            switch (c) {
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '&' -> escaped.append("&amp;");
                case '"' -> escaped.append("&quot;");
                // XML has no way to write the last two characters of the plane.
                default -> escaped.append(c >= 0xfffe ? '?' : c);
            }
        }
        return raw(escaped.toString());
    }

    public Markup attribute(String name, String value) {
        return raw(" " + name + "=\"").text(value).raw("\"");
    }

    public Markup element(String tag, String text) {
        return raw("<" + tag + ">").text(text).raw("</" + tag + ">");
    }

    public Markup element(String tag, String className, String text) {
        return raw("<" + tag).attribute("class", className).raw(">").text(text).raw("</" + tag + ">");
    }

    int size() {
        return bytes.size();
    }

    public byte[] toBytes() {
        return bytes.toByteArray();
    }
}
