package org.vespec.analysis.internal.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.result.Moment;
import org.vespec.analysis.internal.text.TextTable;
import org.vespec.analysis.internal.text.TimeText;
import org.vespec.runtime.Verdict;
import org.vespec.runtime.internal.Breach;
import org.vespec.runtime.internal.InputInfo;
import org.vespec.runtime.internal.Requirement;
import org.vespec.runtime.internal.RuleDetails;
import org.vespec.runtime.internal.VerdictDetails;

/** One violation, with the packets around its origin and its decision. It holds nothing of its monitor. */
public final class ShownViolation {
    /** How many packets are shown on each side. */
    static final int NEIGHBOURS = 3;

    public final String rule;
    public final boolean hasOwnOrigin;

    /** The input that the deciding packet came from. */
    public final String input;

    /** The port, device or key, or empty. */
    public final String where;

    public final Episode episode;

    /** For a rule without {@code each}, the decision again. */
    public final Moment origin;

    public final Moment decision;
    /** The time in which the rule wanted something else. */
    public final Moment windowStart;

    public final Moment windowEnd;
    public final String keyName;
    public final @Nullable String key;
    public final String failedPart;
    public final String reason;

    /** What the rule reads, at the decision; empty if those are the values of another key. */
    public final Map<String, String> values;

    /** The same at the origin; empty if that is the decision, or they were not kept. */
    public final Map<String, String> originValues;

    /** A reason to doubt the violation, or empty. */
    public final String note;

    private final List<ShownPacket> packets = new ArrayList<>();
    private long next;

    ShownViolation(Verdict verdict, ViolationGroup group, InputInfo input, String note) {
        RuleDetails details = group.rule();
        boolean isTimed = input.timed();
        this.input = input.name();
        this.note = note;
        rule = details.name();
        hasOwnOrigin = details.isEach();
        keyName = details.keyName();
        where = group.where();
        episode = group.episode();
        decision = new Moment(verdict.packet(), isTimed ? verdict.time() : Moment.NO_TIME);
        origin =
                hasOwnOrigin ? new Moment(verdict.origin(), isTimed ? verdict.originTime() : Moment.NO_TIME) : decision;
        Breach breach = isTimed && details instanceof Requirement sentence ? sentence.breach() : null;
        windowStart = breach == null ? origin : new Moment(origin.packet(), breach.windowStart());
        windowEnd = breach == null ? decision : new Moment(decision.packet(), breach.windowEnd());
        key = verdict.key();
        failedPart = verdict.failedPart();
        reason = reasonOf(verdict);
        originValues = ((VerdictDetails) verdict).originValues();
        Map<String, String> latest = verdict.values();
        values = isOfOtherKey(latest, originValues, keyName) ? Map.of() : latest;
        next = Math.max(1, origin.packet() - NEIGHBOURS);
    }

    /** A deadline passes at a packet of any key. */
    private static boolean isOfOtherKey(Map<String, String> latest, Map<String, String> atOrigin, String keyName) {
        for (Map.Entry<String, String> value : atOrigin.entrySet()) {
            if ((", " + keyName + ", ").contains(", " + value.getKey() + ", ")
                    && !value.getValue().equals(latest.get(value.getKey()))) {
                return true;
            }
        }
        return false;
    }

    /** Takes the packets from {@code earliest} to {@code latest} that it lacks, and returns whether it has all. */
    boolean collect(PacketHistory history, long earliest, long latest, boolean isMvb) {
        long last = decision.packet() + NEIGHBOURS;
        for (next = Math.max(next, earliest); next <= Math.min(latest, last); next++) {
            if (next > origin.packet() + NEIGHBOURS) {
                next = Math.max(next, decision.packet() - NEIGHBOURS);
            }
            ShownPacket packet = history.show(next, isMvb);
            if (packet != null) {
                packets.add(packet);
            }
        }
        return next > last;
    }

    /** In order. There is a gap if the origin is far from the decision, and the origin is missing if very far. */
    public List<ShownPacket> packets() {
        return packets;
    }

    public boolean hasOrigin() {
        return !packets.isEmpty() && packets.get(0).moment().packet() <= origin.packet();
    }

    /** "origin", "decision", both, or empty for a neighbour. */
    public String roleOf(ShownPacket packet) {
        boolean isOrigin = hasOwnOrigin && packet.moment().packet() == origin.packet();
        if (packet.moment().packet() == decision.packet()) {
            return isOrigin ? "origin, decision" : "decision";
        }
        return isOrigin ? "origin" : "";
    }

    /** How to see an origin that was too far back to be kept. */
    public String wayToOrigin() {
        return "The origin is too far back to show; see it with: vespec inspect FILE --from 'packet "
                + Math.max(1, origin.packet() - NEIGHBOURS) + "' --to 'packet " + (origin.packet() + NEIGHBOURS) + "'";
    }

    /** The packets as text in columns. */
    public List<String> packetLines() {
        TextTable table = new TextTable("rrlll", "Packet", "Time", "", "Meaning", "Bytes");
        for (ShownPacket packet : packets) {
            Moment moment = packet.moment();
            table.row(
                    Long.toString(moment.packet()), moment.exactTime(), roleOf(packet), packet.meaning(), packet.hex());
        }
        List<String> lines = table.lines();
        if (!hasOrigin()) {
            lines.add(0, wayToOrigin());
        }
        return lines;
    }

    /** Why the rule failed. A requirement names its window, in dates if the input has those. */
    public static String reasonOf(Verdict verdict) {
        if (verdict.isViolation()
                && verdict.rule() instanceof Requirement sentence
                && TimeText.isDate(verdict.time())) {
            Breach breach = sentence.breach();
            return breach.explanation(TimeText.moment(breach.windowStart()), TimeText.moment(breach.windowEnd()));
        }
        return verdict.reason();
    }

    /** {@code Unit = 7}, or for several keys {@code Producer = 4, Consumer = 5}. */
    public static String keyText(String names, String values) {
        StringBuilder text = new StringBuilder();
        int name = 0;
        int value = 0;
        for (int comma = names.indexOf(", "); comma >= 0; comma = names.indexOf(", ", name)) {
            int end = values.indexOf(", ", value);
            if (end < 0) {
                return names + " = " + values;
            }
            text.append(names, name, comma).append(" = ").append(values, value, end + 2);
            name = comma + 2;
            value = end + 2;
        }
        // A text among several keys may hold a comma itself, and then nobody can tell where it ends.
        return name > 0 && values.indexOf(", ", value) >= 0
                ? names + " = " + values
                : text + names.substring(name) + " = " + values.substring(value);
    }

    /** {@code Speed = 12.5 km/h, DoorsClosed = false}. */
    public static String valuesText(Map<String, String> values) {
        StringBuilder text = new StringBuilder();
        for (Map.Entry<String, String> value : values.entrySet()) {
            text.append(text.length() == 0 ? "" : ", ");
            text.append(value.getKey()).append(" = ").append(value.getValue());
        }
        return text.toString();
    }
}
