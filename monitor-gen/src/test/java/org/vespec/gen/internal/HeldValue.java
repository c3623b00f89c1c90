package org.vespec.gen.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import org.vespec.gen.internal.Moments.Kind;

/**
 * A value or a condition of a sentence: its text, and its meaning straight from the definitions, with no care for
 * speed. A condition is 0 or 1, and null is unknown.
 */
record HeldValue(String text, HeldValue.Meaning meaning) {
    static final Double TRUE = 1.0;
    static final Double FALSE = 0.0;

    /** The value at a moment, in a check that began at the moment {@code start}. */
    interface Meaning {
        Double at(Moments moments, int moment, int start);
    }

    private interface AtPacket {
        Double at(Moments moments, int packet);
    }

    Double at(Moments moments, int moment) {
        return meaning.at(moments, moment, -1);
    }

    private static Double truth(boolean value) {
        return value ? TRUE : FALSE;
    }

    static HeldValue number(double value) {
        return new HeldValue(value == (int) value ? "" + (int) value : "" + value, (moments, moment, start) -> value);
    }

    static HeldValue signal(String name) {
        return new HeldValue(name, (moments, moment, start) -> moments.signal(name, moment));
    }

    static HeldValue valid(String name) {
        return new HeldValue(
                "valid(" + name + ")", (moments, moment, start) -> truth(moments.signal(name, moment) != null));
    }

    HeldValue initial() {
        return new HeldValue("initial(" + text + ")", (moments, moment, start) -> at(moments, start));
    }

    HeldValue not() {
        return number(1).combine("", this, (one, value) -> one - value).written("!(" + text + ")");
    }

    HeldValue and(HeldValue other) {
        return new HeldValue("(" + text + " and " + other.text + ")", (moments, moment, start) -> {
            Double left = meaning.at(moments, moment, start);
            Double right = other.meaning.at(moments, moment, start);
            return FALSE.equals(left) || FALSE.equals(right) ? FALSE : left == null || right == null ? null : TRUE;
        });
    }

    HeldValue or(HeldValue other) {
        return not().and(other.not()).not().written("(" + text + " or " + other.text + ")");
    }

    /** Unknown if either side is. */
    HeldValue combine(String operator, HeldValue other, DoubleBinaryOperator function) {
        return new HeldValue("(" + text + " " + operator + " " + other.text + ")", (moments, moment, start) -> {
            Double left = meaning.at(moments, moment, start);
            Double right = other.meaning.at(moments, moment, start);
            return left == null || right == null ? null : (Double) function.applyAsDouble(left, right);
        });
    }

    HeldValue written(String otherText) {
        return new HeldValue(otherText, meaning);
    }

    static HeldValue updated(String signal) {
        return instant("updated(" + signal + ")", signal, (moments, packet) -> TRUE);
    }

    static HeldValue changed(String signal) {
        HeldValue differs = signal(signal).combine("", previous(signal), (now, before) -> now != before ? 1 : 0);
        return instant("changed(" + signal + ")", signal, differs::at);
    }

    static HeldValue rose(String signal) {
        return instant(
                "rose(" + signal + ")",
                signal,
                signal(signal).and(previous(signal).not())::at);
    }

    private static HeldValue instant(String text, String signal, AtPacket meaning) {
        return new HeldValue(
                text,
                (moments, moment, start) ->
                        moments.get(moment).kind() == Kind.PACKET && carries(moments, moment, signal)
                                ? meaning.at(moments, moment)
                                : FALSE);
    }

    private static boolean carries(Moments moments, int packet, String signal) {
        return moments.event(moments.get(packet).event()).samples().containsKey(signal);
    }

    /** The valid sample before the latest. Samples from before the rule's first packet count too. */
    static HeldValue previous(String signal) {
        return computed("previous(" + signal + ")", (moments, packet) -> {
            List<Integer> samples = moments.samples(signal, packet);
            for (int i = samples.size() - 2; i >= 0; i--) {
                Integer value = moments.event(samples.get(i)).samples().get(signal);
                if (value != null) {
                    return (double) value;
                }
            }
            return null;
        });
    }

    static HeldValue rate(String signal) {
        HeldValue rate = computed("rate(" + signal + ")", (moments, packet) -> {
            List<SignalTraffic.Event> samples = moments.samples(signal, packet).stream()
                    .map(moments::event)
                    .filter(event -> event.samples().get(signal) != null)
                    .toList();
            if (samples.size() < 2) {
                return null;
            }
            SignalTraffic.Event last = samples.get(samples.size() - 1);
            SignalTraffic.Event before = samples.get(samples.size() - 2);
            double change = last.samples().get(signal) - before.samples().get(signal);
            return last.time() == before.time() ? null : (Double) (1000 * change / (last.time() - before.time()));
        });
        return rate.whileKnown(signal(signal));
    }

    /** Computed at each packet, and then held. */
    private static HeldValue computed(String text, AtPacket meaning) {
        Map<List<Object>, Double> results = new HashMap<>();
        return new HeldValue(text, (moments, moment, start) -> {
            int packet = moments.get(moment).seen();
            List<Object> place = List.of(moments, packet);
            if (!results.containsKey(place)) {
                results.put(place, meaning.at(moments, packet));
            }
            return results.get(place);
        });
    }

    private HeldValue whileKnown(HeldValue source) {
        return combine("", source, (value, ignored) -> value).written(text);
    }

    HeldValue count(int window) {
        return computed(
                "count(" + text + ", " + window + "ms)",
                (moments, packet) -> (double) moments.packetsUpTo(packet).stream()
                        .filter(i ->
                                moments.get(i).time() >= moments.get(packet).time() - window)
                        .filter(i -> TRUE.equals(at(moments, i)))
                        .count());
    }

    /** The function is {@code min}, {@code max} or {@code mean}. */
    HeldValue over(String function, int window) {
        HeldValue value = computed(function + "(" + text + ", " + window + "ms)", (moments, packet) -> {
            int from = moments.get(packet).time() - window;
            List<Double> all = new ArrayList<>();
            double sum = 0;
            for (int i = packet; i >= 0 && moments.get(i).time() >= from; i--) {
                all.add(at(moments, i));
                sum += moments.get(i).kind() == Kind.BETWEEN ? Objects.requireNonNullElse(at(moments, i), 0.0) : 0;
            }
            if (from < moments.get(0).time() || all.contains(null)) {
                return null;
            }
            DoubleStream values = all.stream().mapToDouble(Double::doubleValue);
            return switch (function) {
                case "min" -> values.min().orElseThrow();
                case "max" -> values.max().orElseThrow();
                default -> sum / window;
            };
        });
        return value.whileKnown(this);
    }

    HeldValue ago(int window) {
        return computed("ago(" + text + ", " + window + "ms)", (moments, packet) -> {
            for (int i = packet; i >= 0; i--) {
                Moments.Moment then = moments.get(i);
                if (then.time() == moments.get(packet).time() - window && then.kind() != Kind.BETWEEN) {
                    return at(moments, i);
                }
            }
            return null;
        });
    }

    /** In nanoseconds. */
    HeldValue duration() {
        HeldValue value = computed("duration(" + text + ")", (moments, packet) -> {
            int began = packet;
            while (TRUE.equals(at(moments, packet)) && began > 0 && TRUE.equals(at(moments, began - 1))) {
                began--;
            }
            return 1e6 * (moments.get(packet).time() - moments.get(began).time());
        });
        return value.whileKnown(computed("", this::at));
    }
}
