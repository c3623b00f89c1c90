package org.vespec.adapters.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.vespec.adapters.internal.io.Excerpts;
import org.vespec.adapters.internal.io.MalformedException;
import org.vespec.adapters.internal.io.PacketDelivery;
import org.vespec.adapters.internal.mvb.Mvb;
import org.vespec.adapters.internal.text.ColumnHeadings.Column;
import org.vespec.runtime.internal.PacketBatch;

/**
 * The rows of an analyser's export: a telegram each, in headed columns. One with a column of updates, as ci4rail's
 * velog writes it, is a series of snapshots, each with the latest telegram of every port in the order of addresses.
 */
final class ExportRows implements RowLayout {
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Exchange(long time, byte[] poll, byte[] reply, int updates) {}

    private final Row row;
    private final ColumnHeadings headings;
    private final ExportCells cells;
    private final PacketDelivery delivery;
    private final PacketDelivery.Place place;
    private final TimedOrNot timed;
    private final Hex data = new Hex();
    private final List<Exchange> snapshot = new ArrayList<>();
    private String dump = "";
    private int lastAddress;
    private boolean explainedDate;
    private boolean explainedStatus;
    private long deliveredUntil = -1;

    ExportRows(
            Row row,
            ColumnHeadings headings,
            ExportCells cells,
            PacketDelivery delivery,
            PacketDelivery.Place place,
            TimedOrNot timed) {
        this.row = row;
        this.headings = headings;
        this.cells = cells;
        this.delivery = delivery;
        this.place = place;
        this.timed = timed;
        delivery.traits.setFormat("analyser export");
        delivery.traits.addBlindSpot(Mvb.REPLY_DELAYS);
        if (!headings.has(Column.STATUS)) {
            delivery.traits.addBlindSpot(Mvb.DAMAGED_FRAMES);
        }
        if (headings.has(Column.UPDATES) || !headings.has(Column.FCODE)) {
            delivery.traits.addBlindSpot(Mvb.UNANSWERED_POLLS);
            delivery.traits.addBlindSpot(Mvb.OTHER_TRAFFIC);
        }
    }

    @Override
    public boolean read(PacketBatch batch) throws MalformedException {
        byte[] written = cells.time();
        long time = cells.nanos(written);
        int address = cells.address();
        data.decode(row, cells.isUnanswered() ? ColumnHeadings.NONE : headings.of(Column.DATA));
        int flags = cells.lineFlag() | (cells.isDamaged() ? Mvb.DAMAGED : 0);
        byte[] poll =
                Mvb.masterPacket(data.length == 0 ? flags : flags & ~Mvb.DAMAGED, cells.fcode(data.length), address);
        byte[] reply = new byte[data.length + 3];
        reply = Arrays.copyOf(
                reply, data.length == 0 ? 0 : Mvb.toPacket(flags | Mvb.SLAVE, data.bytes, data.length, reply));
        Exchange exchange = new Exchange(time, poll, reply, headings.has(Column.UPDATES) ? cells.updates() : 1);
        if (!timed.admit(batch, written.length > 0)) {
            return false;
        }
        explain();
        delivery.writtenStep(cells.writtenStep(written));
        if (!headings.has(Column.UPDATES)) {
            deliver(batch, exchange);
            return true;
        }
        boolean isNext = headings.has(Column.DUMP) ? !cells.cell(Column.DUMP).equals(dump) : address <= lastAddress;
        if (isNext || snapshot.size() > Mvb.LAST_ADDRESS) {
            end(batch);
        }
        dump = cells.cell(Column.DUMP);
        lastAddress = address;
        snapshot.add(exchange);
        return true;
    }

    @Override
    public void end(PacketBatch batch) {
        snapshot.sort(Comparator.comparingLong(Exchange::time));
        long before = deliveredUntil;
        for (Exchange exchange : snapshot) {
            if (exchange.updates == 0 && exchange.time <= before) {
                delivery.listener.counted("rows that repeat an earlier telegram skipped", 1);
                continue;
            }
            if (exchange.updates > 1) {
                delivery.lost("telegrams lost between the logger's snapshots", exchange.updates - 1);
            }
            deliveredUntil = exchange.time;
            deliver(batch, exchange);
        }
        snapshot.clear();
    }

    /** Says once where a cell is read in a way that the user may not expect. */
    private void explain() {
        if (!explainedDate && cells.lacksDate()) {
            explainedDate = true;
            delivery.listener.notice(place.place() + ": the date " + Excerpts.quote(cells.cell(Column.DATE))
                    + " is left out, and times count from midnight; write dates as 2024-05-31");
        }
        if (!explainedStatus && cells.isDamaged()) {
            explainedStatus = true;
            delivery.listener.notice(place.place() + ": the status " + Excerpts.quote(cells.cell(Column.STATUS))
                    + " is taken for a damaged telegram, as is any but OK, 0 and timeout");
        }
    }

    private void deliver(PacketBatch batch, Exchange exchange) {
        delivery.add(batch, exchange.time, exchange.poll, 0, exchange.poll.length, place);
        if (exchange.reply.length > 0) {
            delivery.add(batch, exchange.time, exchange.reply, 0, exchange.reply.length, place);
        }
    }
}
