package org.vespec.gen.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.vespec.runtime.Monitor;

/**
 * Random samples of two ports, with equal times, invalid samples, packets of other ports and clock readings. Times are
 * whole milliseconds.
 */
record SignalTraffic(List<SignalTraffic.Event> events) {
    static final int TIMEOUT = 12;

    static final String SIGNALS = """
            Vars{ Shared{ Source{ Type: Integer; StartPos: 0; Length: 8; } } }
            SignalSource{ When: length > 2; Port: Source; StartPos: 8; }
            Signals{
              p{ Port: 1; Offset: 0; Type: BOOLEAN1; }
              q{ Port: 1; Offset: 2; Type: ANTIVALENT2; }
              Unit{ Port: 1; Offset: 6; Type: UNSIGNED2; }
              X{ Port: 1; Offset: 8; Type: UNSIGNED4; }
              W{ Port: 1; Offset: 12; Type: BCD4; }
              r{ Port: 2; Offset: 0; Type: BOOLEAN1; }
              t{ Port: 2; Offset: 1; Type: BOOLEAN1; Timeout: 12ms; }
              Y{ Port: 2; Offset: 8; Type: UNSIGNED4; Timeout: 12ms; }
            }
            """;

    static final Set<String> WITH_TIMEOUT = Set.of("t", "Y");

    private static final int[] GAPS = {0, 0, 1, 1, 2, 2, 3, 4, 5, 8, 12, 20};

    /**
     * A packet, or a clock reading if it has no bytes.
     *
     * @param packet the number of the latest packet
     * @param samples by signal; null is an invalid one, and a Boolean is 0 or 1
     */
    record Event(int time, int packet, byte[] bytes, Map<String, Integer> samples) {}

    static SignalTraffic random(Random random, int length) {
        List<Event> events = new ArrayList<>();
        int[] state = new int[8];
        int time = 0;
        int packet = 0;
        while (events.size() < length) {
            time += GAPS[random.nextInt(GAPS.length)];
            for (int i = 0; i < state.length; i++) {
                state[i] = random.nextInt(4) == 0 ? random.nextInt(6) : state[i];
            }
            int kind = random.nextInt(10);
            if (kind == 0) {
                events.add(new Event(time, packet, null, Map.of()));
            } else if (kind == 1) {
                events.add(new Event(time, ++packet, new byte[] {3, 0, 0}, Map.of()));
            } else {
                events.add(kind < 6 ? firstPort(time, ++packet, state, random) : secondPort(time, ++packet, state));
            }
        }
        return new SignalTraffic(events);
    }

    private static Event firstPort(int time, int packet, int[] state, Random random) {
        boolean validFlag = random.nextInt(12) > 0;
        boolean validDigit = random.nextInt(12) > 0;
        Map<String, Integer> samples = new HashMap<>(Map.of("p", state[0] % 2, "Unit", state[2] % 3, "X", state[3]));
        samples.put("q", validFlag ? state[1] % 2 : null);
        samples.put("W", validDigit ? state[4] : null);
        int flags = state[0] % 2 << 7 | (validFlag ? 1 + state[1] % 2 : 3) << 4 | state[2] % 3;
        int numbers = state[3] << 4 | (validDigit ? state[4] : 15);
        return new Event(time, packet, new byte[] {1, (byte) flags, (byte) numbers}, samples);
    }

    private static Event secondPort(int time, int packet, int[] state) {
        byte[] bytes = {2, (byte) (state[5] % 2 << 7 | state[6] % 2 << 6), (byte) (state[7] << 4)};
        return new Event(time, packet, bytes, Map.of("r", state[5] % 2, "t", state[6] % 2, "Y", state[7]));
    }

    void feed(Monitor monitor) {
        for (Event event : events) {
            if (event.bytes() == null) {
                monitor.advanceTo(event.time() * Monitored.MS);
            } else {
                monitor.accept(event.time() * Monitored.MS, event.bytes());
            }
        }
    }

    @Override
    public String toString() {
        return events.stream()
                .map(event -> event.time() + " ms "
                        + (event.bytes() == null ? "clock" : "#" + event.packet() + " " + event.samples()))
                .collect(Collectors.joining("\n"));
    }

    int end() {
        return events.get(events.size() - 1).time();
    }

    /** The number of the latest packet when the time is first known to be beyond this one. */
    int packetBeyond(int time) {
        return events.stream()
                .filter(event -> event.time() > time)
                .findFirst()
                .orElseThrow()
                .packet();
    }

    /** The latest event, up to and with this index, that carries the signal; -1 if there is none. */
    int latestSample(String signal, int upTo) {
        int index = upTo;
        while (index >= 0 && !events.get(index).samples().containsKey(signal)) {
            index--;
        }
        return index;
    }
}
