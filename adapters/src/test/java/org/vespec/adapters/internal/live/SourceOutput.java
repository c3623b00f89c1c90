package org.vespec.adapters.internal.live;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vespec.runtime.internal.InputInfo;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.SourceListener;

/** All that a source has handed on or said. Any thread may use it. */
public final class SourceOutput implements SourceListener {
    private final List<String> packets = new ArrayList<>();
    private final List<Long> times = new ArrayList<>();
    private final List<String> messages = new ArrayList<>();
    private final Map<String, Long> counts = new LinkedHashMap<>();
    private InputInfo input = InputInfo.NONE;
    private long clock = PacketBatch.NO_CLOCK;
    private int overtaken;

    public synchronized void add(PacketBatch batch) {
        input = batch.input;
        for (int i = 0; i < batch.count; i++) {
            packets.add(HexFormat.of().formatHex(batch.packet(i)));
            times.add(batch.times[i]);
            overtaken += batch.times[i] < clock ? 1 : 0;
        }
        clock = Math.max(clock, batch.clock);
    }

    @Override
    public synchronized void unreadable(String place, String cause) {
        messages.add(place + ": error: " + cause);
    }

    @Override
    public synchronized void counted(String what, long count) {
        counts.merge(what, count, Long::sum);
    }

    @Override
    public synchronized void notice(String text) {
        messages.add(text);
    }

    public synchronized List<String> packets() {
        return List.copyOf(packets);
    }

    public synchronized List<Long> times() {
        return List.copyOf(times);
    }

    public synchronized long lastTime() {
        return times.get(times.size() - 1);
    }

    public synchronized long longestGap() {
        long longest = 0;
        for (int i = 1; i < times.size(); i++) {
            longest = Math.max(longest, times.get(i) - times.get(i - 1));
        }
        return longest;
    }

    public synchronized String messages() {
        return String.join("\n", messages);
    }

    public synchronized Map<String, Long> counts() {
        return Map.copyOf(counts);
    }

    public synchronized InputInfo input() {
        return input;
    }

    /** The latest clock reading. */
    public synchronized long clock() {
        return clock;
    }

    /** Packets that came after a clock reading beyond their time: each could be a false alarm. */
    public synchronized int overtaken() {
        return overtaken;
    }
}
