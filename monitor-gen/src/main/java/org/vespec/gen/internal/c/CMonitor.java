package org.vespec.gen.internal.c;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A monitor in C.
 *
 * @param prefix what its files and public names start with
 * @param memory the bytes of its state on a 32-bit ARM, by the name of the rule; first, under "", those of no rule
 * @param unusedSettings the capacities that were given and that it does not have
 */
public record CMonitor(
        String prefix,
        String header,
        String source,
        Map<String, Long> memory,
        List<Capacity> capacities,
        List<String> unusedSettings) {

    /** Of its whole state. */
    public long bytes() {
        return memory.values().stream().mapToLong(Long::longValue).sum();
    }

    /**
     * The size of a table.
     *
     * @param rule the first rule that uses it, or empty
     * @param follows whether the rule itself shows that no more can be needed
     * @param generous the size for a host, where memory is cheap
     * @param used a C expression on the monitor {@code m} for the most that has been needed, or empty
     */
    public record Capacity(String rule, Kind kind, String macro, int size, boolean follows, int generous, String used) {
        /** As {@code --capacity} takes it. */
        public String setting() {
            return kind.of(rule);
        }
    }

    /** What a capacity counts. */
    public enum Kind {
        /** Values of what follows {@code per}. */
        KEYS,
        /** Open checks or remembered moments, of all keys together. */
        QUEUE,
        /** Packets that a rule with nested future operators keeps, for each key. */
        WINDOW,
        /** Bytes of the latest packet, which are kept if a handler may read them later. */
        PACKET;

        /** The name of the setting for one rule, or with an empty name for all. */
        public String of(String rule) {
            return (rule.isEmpty() ? "" : rule + ".") + name().toLowerCase(Locale.ROOT);
        }
    }
}
