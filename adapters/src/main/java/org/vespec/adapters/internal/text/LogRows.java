package org.vespec.adapters.internal.text;

import org.vespec.adapters.internal.io.InputWindow;
import org.vespec.adapters.internal.io.MalformedException;
import org.vespec.adapters.internal.io.PacketDelivery;
import org.vespec.adapters.internal.io.Timestamps;
import org.vespec.runtime.internal.PacketBatch;

/** The lines of a packet log. */
final class LogRows implements RowLayout {
    private final LogLineParser parser;
    private final PacketDelivery delivery;
    private final PacketDelivery.Place place;
    private final TimedOrNot timed;

    LogRows(LogLineParser parser, PacketDelivery delivery, PacketDelivery.Place place, TimedOrNot timed) {
        this.parser = parser;
        this.delivery = delivery;
        this.place = place;
        this.timed = timed;
    }

    @Override
    public boolean read(PacketBatch batch) throws MalformedException {
        parser.parseRow();
        if (!timed.admit(batch, parser.hasTime())) {
            return false;
        }
        delivery.writtenStep(parser.writtenStep());
        delivery.add(batch, parser.time(), parser.bytes(), 0, parser.length(), place);
        return true;
    }

    /** Shows the fast path the line that has just been read. */
    void teach(UsualLines usualLines, InputWindow input, int end) {
        if (parser.unitDigits == Timestamps.SECOND_DIGITS) {
            usualLines.learn(input.buffer, input.position, end, input.limit, parser.time(), parser.length());
        }
    }
}
