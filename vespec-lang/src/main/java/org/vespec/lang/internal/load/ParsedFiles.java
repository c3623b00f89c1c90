package org.vespec.lang.internal.load;

import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.vespec.lang.internal.diagnostic.Diagnostics;

/**
 * Remembers what came of parsing imported files, so that an editor need not parse a list of thousands of signals again
 * at each letter. It serves one thread.
 */
public final class ParsedFiles {
    /** Remembers nothing, for a spec that is read once. */
    public static final ParsedFiles NONE = new ParsedFiles(0);

    private record Entry(ByteBuffer bytes, String settings, Object result, Diagnostics diagnostics) {}

    private final int capacity;
    /** The one that was used longest ago comes first. */
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    public ParsedFiles(int capacity) {
        this.capacity = capacity;
    }

    /**
     * What {@code parse} gives for a file, whose diagnostics are reported either way.
     *
     * @param settings all that the result depends on beside the bytes
     */
    public <T> T get(
            String name,
            byte[] bytes,
            String settings,
            Class<T> type,
            Diagnostics diagnostics,
            Function<Diagnostics, T> parse) {
        if (capacity == 0) {
            return parse.apply(diagnostics);
        }
        Entry entry = entries.remove(name);
        Diagnostics own = new Diagnostics();
        try {
            if (entry == null
                    || !entry.bytes().equals(ByteBuffer.wrap(bytes))
                    || !entry.settings().equals(settings)) {
                entry = new Entry(ByteBuffer.wrap(bytes), settings, parse.apply(own), own);
            }
            own = entry.diagnostics();
            entries.put(name, entry);
            if (entries.size() > capacity) {
                entries.remove(entries.keySet().iterator().next());
            }
            return type.cast(entry.result());
        } finally {
            diagnostics.continueFrom(own);
        }
    }
}
