package org.vespec.analysis.internal.range;

import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.text.UserException;
import org.vespec.runtime.internal.InputInfo;

/** The packets from one cut to another, both included. */
public final class PacketRange {
    private final @Nullable RangeEnd from;
    private final @Nullable RangeEnd to;
    private long firstPacket = 1;
    private long lastPacket = Long.MAX_VALUE;
    private long earliest;
    private long latest = Long.MAX_VALUE;

    public PacketRange(@Nullable String from, @Nullable String to) {
        this.from = from == null ? null : RangeEnd.parse("--from", from);
        this.to = to == null ? null : RangeEnd.parse("--to", to);
    }

    public boolean isEverything() {
        return from == null && to == null;
    }

    /** Must come before any question. */
    public void startAt(long time) {
        if (from != null && from.kind() == RangeEnd.Kind.PACKET) {
            firstPacket = from.value();
        } else if (from != null) {
            earliest = from.resolve(time);
        }
        if (to != null && to.kind() == RangeEnd.Kind.PACKET) {
            lastPacket = to.value();
        } else if (to != null) {
            latest = to.resolve(time);
        }
        if (firstPacket > lastPacket || earliest > latest) {
            throw new UserException("--from lies after --to");
        }
    }

    public void requireFitFor(InputInfo input) {
        if (!input.timed() && (isTime(from) || isTime(to))) {
            throw new UserException(input.name() + " has no times; cut it by number, as in --from 'packet 912'");
        }
    }

    private static boolean isTime(@Nullable RangeEnd cut) {
        return cut != null && cut.kind() != RangeEnd.Kind.PACKET;
    }

    public boolean holdsPacket(long number, long time) {
        return number >= firstPacket && number <= lastPacket && time >= earliest && time <= latest;
    }

    /** The earliest time of the range, once so many packets have passed; the greatest of all if it starts at a later packet. */
    public long firstTimeAfter(long packets) {
        return packets >= firstPacket ? earliest : Long.MAX_VALUE;
    }

    /** For a clock reading that follows so many packets. */
    boolean holdsClock(long packets, long time) {
        return holdsPacket(packets, time) || packets == 0 && isEverything();
    }
}
