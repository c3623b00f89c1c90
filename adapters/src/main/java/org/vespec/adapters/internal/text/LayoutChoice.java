package org.vespec.adapters.internal.text;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.io.InputWindow;
import org.vespec.adapters.internal.io.MalformedException;
import org.vespec.adapters.internal.io.PacketDelivery;
import org.vespec.adapters.internal.io.Timestamps;
import org.vespec.adapters.internal.text.TextReader.Kind;

/** Chooses the reader of a text's rows, from its headings and its first rows. */
final class LayoutChoice {
    private final InputWindow input;
    private final Row row;
    private final TextLines lines;
    private final @Nullable ColumnHeadings headings;
    private final PacketDelivery delivery;
    private final TimedOrNot timed;

    LayoutChoice(
            InputWindow input, Row row, TextLines lines, @Nullable ColumnHeadings headings, PacketDelivery delivery) {
        this.input = input;
        this.row = row;
        this.lines = lines;
        this.headings = headings;
        this.delivery = delivery;
        timed = new TimedOrNot(delivery);
    }

    /** @param length of the first record, which has been split into the row, and starts at the input's position */
    RowLayout choose(int length, Kind kind, @Nullable String probe) throws MalformedException {
        int unit = headings == null ? Timestamps.SECOND_DIGITS : headings.unitDigits();
        FirstRows first = new FirstRows(input, input.position + length, unit);
        LogLineParser parser = new LogLineParser(row);
        parser.unitDigits = unit;
        boolean isDoubtful = !first.startPlainly();
        if (isDoubtful && !delivery.isLive()) {
            first.awaitMore();
        }
        if (kind != Kind.LOG && headings != null) {
            SortedMap<Integer, String> probes = headings.afterTime();
            if (headings.nameTelegrams() && row.columns > headings.of(ColumnHeadings.Column.ADDRESS)) {
                if (headings.radix(ColumnHeadings.Column.DATA) == 10) {
                    throw new MalformedException("its data is headed as decimal; export it as hex");
                }
                List<String> times = first.cells(headings.of(ColumnHeadings.Column.TIME));
                if (2 * Collections.frequency(times, "") < times.size()) {
                    timed.settle(true);
                }
                return new ExportRows(
                        row,
                        headings,
                        new ExportCells(row, headings, unit, addressRadix(headings, first)),
                        delivery,
                        lines,
                        timed);
            }
            if (!probes.isEmpty() && first.holdLevels(probes.size())) {
                return new LevelRows(row, probes, unit, probe, delivery, input.name);
            }
        }
        boolean isBare = kind != Kind.LOG && first.holdTelegramsWithoutCheckOctets(kind == Kind.ANY);
        boolean isTelegrams = isBare || kind == Kind.CSV || kind == Kind.ANY && first.holdTelegrams();
        Boolean areTimed = isDoubtful ? first.areTimed(isTelegrams) : null;
        if (areTimed != null) {
            timed.settle(areTimed);
        }
        if (isTelegrams) {
            return new TelegramRows(row, !isBare, unit, delivery, lines, timed);
        }
        if (kind == Kind.ANY && first.holdTelegramsWithoutCheckOctets(false)) {
            delivery.listener.notice(input.name + ": this is read as a packet log, since its first rows hold no reply;"
                    + " if they are polls without check octets, give --input-format csv");
        }
        parser.comma = isDoubtful ? first.comma() : parser.comma;
        return new LogRows(parser, delivery, lines, timed);
    }

    private int addressRadix(ColumnHeadings known, FirstRows first) {
        if (known.radix(ColumnHeadings.Column.ADDRESS) != 0) {
            return known.radix(ColumnHeadings.Column.ADDRESS);
        }
        List<String> addresses = first.cells(known.of(ColumnHeadings.Column.ADDRESS));
        if (addresses.stream().anyMatch(ExportCells::showsHex)) {
            return 16;
        }
        if (addresses.stream().anyMatch(ExportCells::isBareNumber)) {
            delivery.listener.notice(
                    input.name + ": its addresses are read as decimal; if they are hex, head them 'Address (hex)'");
        }
        return 10;
    }
}
