package org.vespec.cli.internal.convert;

import org.jspecify.annotations.Nullable;
import org.vespec.cli.internal.console.CommandException;
import org.vespec.runtime.internal.InputInfo;

/** The packets from one cut to another, both included. */
public final class Stretch {
    private final @Nullable Cut from;
    private final @Nullable Cut to;
    private long firstPacket = 1;
    private long lastPacket = Long.MAX_VALUE;
    private long earliest;
    private long latest = Long.MAX_VALUE;

    public Stretch(@Nullable String from, @Nullable String to) {
        this.from = from == null ? null : Cut.parse("--from", from);
        this.to = to == null ? null : Cut.parse("--to", to);
    }

    boolean isEverything() {
        return from == null && to == null;
    }

    /** Must come before any question. */
    public void startAt(long time) {
        if (from != null && from.kind() == Cut.Kind.PACKET) {
            firstPacket = from.value();
        } else if (from != null) {
            earliest = from.resolve(time);
        }
        if (to != null && to.kind() == Cut.Kind.PACKET) {
            lastPacket = to.value();
        } else if (to != null) {
            latest = to.resolve(time);
        }
        if (firstPacket > lastPacket || earliest > latest) {
            throw new CommandException("--from lies after --to");
        }
    }

    public void requireFitFor(InputInfo input) {
        if (!input.timed() && (isTime(from) || isTime(to))) {
            throw new CommandException(input.name() + " has no times; cut it by number, as in --from 'packet 912'");
        }
    }

    private static boolean isTime(@Nullable Cut cut) {
        return cut != null && cut.kind() != Cut.Kind.PACKET;
    }

    public boolean holdsPacket(long number, long time) {
        return number >= firstPacket && number <= lastPacket && time >= earliest && time <= latest;
    }

    /** For a clock reading that follows so many packets. */
    boolean holdsClock(long packets, long time) {
        return holdsPacket(packets, time) || packets == 0 && isEverything();
    }
}
