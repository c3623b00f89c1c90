package org.vespec.gen.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vespec.gen.internal.SignalTraffic.Event;

/** Every moment of one key of a rule, written out: each packet, straight after it, each millisecond, and after that. */
final class Moments {
    enum Kind {
        PACKET,
        AFTER_PACKET,
        /** A whole millisecond with no packet. */
        CLOCK,
        /** Between this millisecond and the next. */
        BETWEEN
    }

    /**
     * One moment.
     *
     * @param seen the index of the moment of the key's latest packet
     * @param event the index of that packet among the events
     */
    record Moment(Kind kind, int time, int seen, int event) {}

    final SignalTraffic traffic;
    private final boolean isKeyed;
    private final List<Moment> all = new ArrayList<>();

    private Moments(SignalTraffic traffic, List<Integer> seenEvents, boolean isKeyed) {
        this.isKeyed = isKeyed;
        this.traffic = traffic;
        int next = 0;
        int seen = 0;
        for (int time = event(seenEvents.get(0)).time(); time <= traffic.end(); time++) {
            boolean hasPacket = false;
            for (; next < seenEvents.size() && event(seenEvents.get(next)).time() == time; next++) {
                hasPacket = true;
                seen = all.size();
                all.add(new Moment(Kind.PACKET, time, seen, seenEvents.get(next)));
                all.add(new Moment(Kind.AFTER_PACKET, time, seen, seenEvents.get(next)));
            }
            // At the latest time known, more packets may yet come.
            if (time < traffic.end()) {
                if (!hasPacket) {
                    all.add(new Moment(Kind.CLOCK, time, seen, seenEvents.get(next - 1)));
                }
                all.add(new Moment(Kind.BETWEEN, time, seen, seenEvents.get(next - 1)));
            }
        }
    }

    /**
     * The moments of each key; the only key of a rule without {@code per} is null.
     *
     * @param named all the signals that the rule names
     * @param needed those that must have had a valid sample, and not just any
     */
    static Map<String, Moments> byKey(SignalTraffic traffic, Set<String> named, Set<String> needed, boolean perUnit) {
        Map<String, List<Integer>> seen = new LinkedHashMap<>();
        Map<String, Integer> latestValid = new LinkedHashMap<>();
        for (int i = 0; i < traffic.events().size(); i++) {
            Map<String, Integer> samples = traffic.events().get(i).samples();
            samples.forEach((signal, value) -> {
                if (value != null || !needed.contains(signal)) {
                    latestValid.put(signal, value);
                }
            });
            if (named.stream().anyMatch(samples::containsKey)
                    && latestValid.keySet().containsAll(named)) {
                seen.computeIfAbsent(perUnit ? latestValid.get("Unit").toString() : null, key -> new ArrayList<>())
                        .add(i);
            }
        }
        Map<String, Moments> moments = new LinkedHashMap<>();
        seen.forEach((key, events) -> moments.put(key, new Moments(traffic, events, perUnit)));
        return moments;
    }

    Moment get(int index) {
        return all.get(index);
    }

    int size() {
        return all.size();
    }

    Event event(int index) {
        return traffic.events().get(index);
    }

    /** The number of the key's latest packet. */
    int packet(int index) {
        return event(get(index).event()).packet();
    }

    /** The latest packet of all when this moment is first known. */
    int knownAt(int index) {
        Kind kind = get(index).kind();
        return kind == Kind.PACKET || kind == Kind.AFTER_PACKET
                ? packet(index)
                : traffic.packetBeyond(get(index).time());
    }

    /** The value that a signal holds for this key, or null if it is unknown. */
    Double signal(String name, int index) {
        Moment moment = get(index);
        int sample = traffic.latestSample(name, moment.event());
        Integer value = event(sample).samples().get(name);
        return value == null || hasTimedOut(name, sample, moment) ? null : (double) value;
    }

    /** Samples that other keys saw keep a signal alive too. */
    private boolean hasTimedOut(String name, int sample, Moment moment) {
        if (!SignalTraffic.WITH_TIMEOUT.contains(name)) {
            return false;
        }
        int freshUntil = event(sample).time() + SignalTraffic.TIMEOUT;
        for (Event later : traffic.events().subList(sample, traffic.events().size())) {
            if (later.time() > freshUntil || later.time() > moment.time()) {
                break;
            }
            freshUntil = later.samples().containsKey(name) ? later.time() + SignalTraffic.TIMEOUT : freshUntil;
        }
        return moment.time() > freshUntil || moment.time() == freshUntil && moment.kind() == Kind.BETWEEN;
    }

    /** The events up to this moment that carry the signal: all of them, or under {@code per} those of this key. */
    List<Integer> samples(String signal, int index) {
        Stream<Integer> events = isKeyed
                ? packetsUpTo(index).stream().map(packet -> get(packet).event())
                : IntStream.rangeClosed(0, get(index).event()).boxed();
        return events.filter(event -> event(event).samples().containsKey(signal))
                .toList();
    }

    /** The moments of the key's packets, up to and with this moment. */
    List<Integer> packetsUpTo(int index) {
        List<Integer> packets = new ArrayList<>();
        for (int i = 0; i <= index; i++) {
            if (get(i).kind() == Kind.PACKET) {
                packets.add(i);
            }
        }
        return packets;
    }
}
