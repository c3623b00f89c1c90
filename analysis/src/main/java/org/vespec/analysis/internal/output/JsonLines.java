package org.vespec.analysis.internal.output;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.text.Json;
import org.vespec.analysis.internal.text.TextOutput;

/**
 * Verdicts and messages that are noted now and spelt out later. Noting is a few stores, so the monitor's own loop stays
 * small and the JIT compiles it soon.
 */
final class JsonLines {
    /** For a time or an origin that the line does not have. */
    static final long ABSENT = -1;

    private static final int CAPACITY = 4096;
    private static final byte[] TIME = utf8(",\"time\":\"");
    private static final byte[] ORIGIN = utf8(",\"origin\":");

    private final Kind[] kinds = new Kind[CAPACITY];
    private final long[] packets = new long[CAPACITY];
    private final long[] times = new long[CAPACITY];
    private final long[] origins = new long[CAPACITY];
    private final @Nullable String[] texts = new String[CAPACITY];
    private final String[] notes = new String[CAPACITY];
    private String lastNote = "";
    private byte[] lastNoteField = {};
    private int count;

    /** Returns whether there is room for another. The text is a verdict's key, or what a message says. */
    boolean add(Kind kind, long packet, long time, long origin, @Nullable String text, String note) {
        int line = count++;
        kinds[line] = kind;
        packets[line] = packet;
        times[line] = time;
        origins[line] = origin;
        texts[line] = text;
        notes[line] = note;
        return count < CAPACITY;
    }

    /** Writes the lines, and forgets them. */
    void drainTo(TextOutput out) {
        int lines = count;
        count = 0;
        for (int line = 0; line < lines; line++) {
            begin(out, kinds[line], packets[line], times[line], origins[line], texts[line]);
            end(out, kinds[line], notes[line]);
        }
    }

    /** Ends a line, with its note if it has one. */
    void end(TextOutput out, Kind kind, String note) {
        out.bytes(kind.lastFields);
        if (!note.isEmpty()) {
            if (!note.equals(lastNote)) {
                lastNote = note;
                lastNoteField = utf8(field("note", note));
            }
            out.bytes(lastNoteField);
        }
        out.ascii('}').newline();
    }

    /** Writes one line but for its closing brace. */
    static void begin(TextOutput out, Kind kind, long packet, long time, long origin, @Nullable String text) {
        out.bytes(kind.start).number(packet);
        if (time != ABSENT) {
            out.bytes(TIME).seconds(time).ascii('"');
        }
        if (origin != ABSENT) {
            out.bytes(ORIGIN).number(origin);
        }
        if (text != null) {
            kind.writeText(out, text);
        }
    }

    static String field(String name, String value) {
        return ",\"" + name + "\":" + new String(Json.quoted(value), StandardCharsets.UTF_8);
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** The lines of one type and one rule. All that repeats in them is encoded once. */
    static final class Kind {
        private final byte[] start;
        private final byte[] lastFields;
        private final String textName;
        private final byte[] beforeText;
        private @Nullable String lastText;
        private byte @Nullable [] lastField;

        /** Each field comes after a comma. The first follow the type, and the last go at the end of the line. */
        Kind(String type, String fields, String textName, String lastFields) {
            this.lastFields = utf8(lastFields);
            this.start = utf8("{\"type\":\"" + type + "\"" + fields + ",\"packet\":");
            this.textName = textName;
            this.beforeText = utf8(",\"" + textName + "\":");
        }

        /** Most handlers print the same text each time. */
        private void writeText(TextOutput out, String text) {
            if (text.equals(lastText)) {
                if (lastField == null) {
                    lastField = utf8(field(textName, text));
                }
                out.bytes(lastField);
            } else {
                lastText = text;
                lastField = null;
                Json.writeString(out.bytes(beforeText), text);
            }
        }
    }
}
