package org.vespec.analysis.internal.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.text.TextTable;
import org.vespec.runtime.Verdict;
import org.vespec.runtime.internal.RuleDetails;

/** One violation, kept with the packets around its origin and its decision. */
public final class ShownViolation {
    /** How many packets are shown on each side. */
    static final int NEIGHBOURS = 3;

    public final RuleDetails rule;
    public final ViolationGroup group;

    /** For a rule without {@code each}, the decision again. */
    public final Moment origin;

    public final Moment decision;
    public final @Nullable String key;
    public final String failedPart;
    public final String reason;
    public final Map<String, String> values;
    private final List<ShownPacket> packets = new ArrayList<>();
    private long next;

    ShownViolation(Verdict verdict, ViolationGroup group, boolean isTimed) {
        this.rule = (RuleDetails) verdict.rule();
        this.group = group;
        decision = new Moment(verdict.packet(), isTimed ? verdict.time() : Moment.NO_TIME);
        origin = rule.isEach()
                ? new Moment(verdict.origin(), isTimed ? verdict.originTime() : Moment.NO_TIME)
                : decision;
        key = verdict.key();
        failedPart = verdict.failedPart();
        reason = verdict.reason();
        values = verdict.values();
        next = Math.max(1, origin.packet() - NEIGHBOURS);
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
        boolean isOrigin = rule.isEach() && packet.moment().packet() == origin.packet();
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
