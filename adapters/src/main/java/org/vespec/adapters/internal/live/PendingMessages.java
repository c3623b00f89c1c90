package org.vespec.adapters.internal.live;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.vespec.adapters.internal.live.device.Loss;
import org.vespec.runtime.internal.SourceListener;

/**
 * Counts what went wrong, and keeps messages until a thread that holds no lock and reads no device can deliver them:
 * standard error may be blocked. Not thread-safe.
 */
final class PendingMessages {
    /** A fault that lasts for days is mentioned this often. */
    private static final long REMINDER = 60_000_000_000L;

    private static final int MOST_WAITING = 10_000;

    private final long[] losses = new long[Loss.values().length];
    private final Map<String, Long> counts = new LinkedHashMap<>();
    private final Map<Object, Long> mentioned = new HashMap<>();
    private List<Consumer<SourceListener>> waiting = new ArrayList<>();

    /** Returns the new total of this kind. */
    long lose(Loss kind, long count) {
        losses[kind.ordinal()] += count;
        count(kind.phrase(), count);
        return losses[kind.ordinal()];
    }

    void count(String what, long count) {
        counts.merge(what, count, Long::sum);
    }

    /** Whether a topic may be mentioned now, which then counts as done. */
    boolean isDue(Object topic, long now) {
        Long last = mentioned.get(topic);
        if (last != null && now - last < REMINDER) {
            return false;
        }
        mentioned.put(topic, now);
        return true;
    }

    void post(Consumer<SourceListener> message) {
        if (waiting.size() < MOST_WAITING) {
            waiting.add(message);
        }
    }

    /** The messages and the counts since the last call. */
    List<Consumer<SourceListener>> takeMessages() {
        if (waiting.isEmpty() && counts.isEmpty()) {
            return List.of();
        }
        counts.forEach((what, count) -> waiting.add(listener -> listener.counted(what, count)));
        counts.clear();
        List<Consumer<SourceListener>> taken = waiting;
        waiting = new ArrayList<>();
        return taken;
    }

    Map<Loss, Long> losses() {
        Map<Loss, Long> all = new EnumMap<>(Loss.class);
        for (Loss kind : Loss.values()) {
            all.put(kind, losses[kind.ordinal()]);
        }
        return all;
    }
}
