package org.vespec.adapters.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.io.InputWindow;
import org.vespec.adapters.internal.io.MalformedException;
import org.vespec.adapters.internal.mvb.CheckOctets;
import org.vespec.adapters.internal.mvb.Mvb;

/** Judges the layout of a text by its first rows, so that one stray line does not decide. */
final class FirstRows {
    /** A reader waits for so many rows if the first leaves a doubt. */
    private static final int FEW = 8;

    private static final int SOME = 50;

    /** Without check octets only a reply shows telegrams, and most polls have none. */
    private static final int MANY = 2000;

    private static final int MOST_BYTES_AWAITED = 64 << 10;

    /** Two edges of a frame are closer than this, and no two rows of any other table are. */
    private static final long CLOSE_EDGES = 2000;

    private final InputWindow input;
    private final int unitDigits;
    private final Row row = new Row();
    private final int firstLength;
    private int next;

    /** @param firstEnd where the first record ends, which starts at the input's position */
    FirstRows(InputWindow input, int firstEnd, int unitDigits) {
        this.input = input;
        this.unitDigits = unitDigits;
        firstLength = firstEnd - input.position;
    }

    /** Whether the first row has a time that cannot be mistaken, and then a packet or a sound master frame. */
    boolean startPlainly() {
        start();
        Hex master = new Hex();
        if (isTelegram(master, new Hex())) {
            return !row.isEmpty(0) && isSoundPoll(master);
        }
        LogLineParser parser = new LogLineParser(row);
        return row.columns <= 2
                && parses(parser)
                && parser.hasTime()
                && (row.separator != ',' || row.cell(0).contains("."));
    }

    private static boolean isSoundPoll(Hex master) {
        return master.length == Mvb.MASTER_DATA_BYTES + 1
                && CheckOctets.of(master.bytes, 0, Mvb.MASTER_DATA_BYTES) == (master.bytes[2] & 0xff);
    }

    /** Waits for a few more rows, so that the verdict does not depend on how a pipe cuts them. The window may move. */
    void awaitMore() {
        while (input.remaining() < MOST_BYTES_AWAITED && (count(FEW) < FEW || awaitsReply())) {
            if (!input.readMore()) {
                return;
            }
        }
    }

    private boolean awaitsReply() {
        return holdTelegramsWithoutCheckOctets(false) && !holdTelegramsWithoutCheckOctets(true);
    }

    private int count(int most) {
        int rows = 0;
        for (boolean more = start(); more && rows < most; more = next()) {
            rows++;
        }
        return rows;
    }

    /** Whether most rows have a time, or the first one if it is a tie; null if none can be read. */
    @Nullable
    Boolean areTimed(boolean telegrams) {
        LogLineParser parser = new LogLineParser(row);
        int balance = 0;
        int rows = 0;
        for (boolean more = start(); more && rows < FEW; more = next(), rows++) {
            if (telegrams ? row.columns > 2 : parses(parser)) {
                boolean hasTime = telegrams ? !row.isEmpty(0) : parser.hasTime();
                balance += (hasTime ? 1 : -1) * (balance == 0 ? 3 : 2);
            }
        }
        return balance == 0 ? null : Boolean.valueOf(balance > 0);
    }

    /** What a comma after the time is in a packet log. */
    LogLineParser.Comma comma() {
        LogLineParser parser = new LogLineParser(row);
        int framesOnlyIfDecimal = 0;
        int rows = 0;
        for (boolean more = start();
                more && rows < FEW && parser.comma == LogLineParser.Comma.UNKNOWN;
                more = next(), rows++) {
            // With two decimals, the digits after the comma look just like a first byte.
            if (parses(parser)
                    && row.separator == ','
                    && parser.length() > 1
                    && !Mvb.isShapedLikeFrame(parser.bytes(), 0, parser.length())
                    && Mvb.isShapedLikeFrame(parser.bytes(), 1, parser.length() - 1)) {
                framesOnlyIfDecimal++;
            }
        }
        return parser.comma == LogLineParser.Comma.UNKNOWN && framesOnlyIfDecimal == rows && rows >= FEW / 2
                ? LogLineParser.Comma.DOUBTFUL
                : parser.comma;
    }

    /**
     * Three columns mean telegrams, unless the third is always empty and the second does not hold master frames: a
     * spreadsheet may add an empty column to a log.
     */
    boolean holdTelegrams() {
        Hex master = new Hex();
        Hex slave = new Hex();
        int rows = 0;
        int threeColumns = 0;
        int fitting = 0;
        int sure = 0;
        for (boolean more = start(); more && rows < SOME; more = next(), rows++) {
            threeColumns += row.columns > 2 ? 1 : 0;
            if (isTelegram(master, slave) && master.length == Mvb.MASTER_DATA_BYTES + 1) {
                fitting++;
                sure += isSoundPoll(master) || slave.length > 0 && !row.isEmpty(0) ? 1 : 0;
            }
        }
        return sure > 0 && 2 * sure >= threeColumns && 2 * sure + 1 >= Math.min(rows, 4) || fitting == rows && rows < 3;
    }

    /** @param needsReply false if the user has said that these are telegrams */
    boolean holdTelegramsWithoutCheckOctets(boolean needsReply) {
        Hex master = new Hex();
        Hex slave = new Hex();
        int rows = 0;
        int fitting = 0;
        boolean hasReply = !needsReply;
        for (boolean more = start();
                more && rows < (hasReply ? SOME : MANY) && (rows < SOME || fitting > 0);
                more = next(), rows++) {
            if (isTelegram(master, slave) && master.length == Mvb.MASTER_DATA_BYTES) {
                fitting++;
                hasReply |= Mvb.isFrameSize(true, slave.length);
            }
        }
        return hasReply && 2 * fitting > rows;
    }

    /** Whether the rows are a time and the levels of so many probes, and come as quickly as edges do. */
    boolean holdLevels(int probes) {
        long before = Long.MIN_VALUE / 2;
        boolean areClose = false;
        int rows = 0;
        for (boolean more = start(); more && rows < MANY && !(areClose && rows >= FEW); more = next(), rows++) {
            try {
                long time = LevelRows.parse(row, probes, unitDigits);
                areClose |= time > before && time - before < CLOSE_EDGES;
                before = time;
            } catch (MalformedException notLevels) {
                return areClose;
            }
        }
        return areClose;
    }

    /** What the first rows have in one column. */
    List<String> cells(int column) {
        List<String> cells = new ArrayList<>();
        for (boolean more = start(); more && cells.size() < MANY; more = next()) {
            cells.add(row.cell(column));
        }
        return cells;
    }

    private boolean isTelegram(Hex master, Hex slave) {
        try {
            return row.columns > 2 && TelegramRows.parse(row, unitDigits, master, slave) >= 0;
        } catch (MalformedException e) {
            return false;
        }
    }

    private boolean parses(LogLineParser parser) {
        try {
            parser.unitDigits = unitDigits;
            parser.parseRow();
            return true;
        } catch (MalformedException e) {
            return false;
        }
    }

    private boolean start() {
        next = input.position + firstLength;
        row.split(input.buffer, input.position, next);
        return true;
    }

    /** Splits the next row that is whole and not blank. */
    private boolean next() {
        while (next < input.limit) {
            int from = next + 1;
            next = TextLines.lineEnd(input.buffer, from, input.limit);
            if (next < input.limit || input.hasEnded()) {
                row.split(input.buffer, from, next);
                if (!row.isBlank()) {
                    return true;
                }
            }
        }
        return false;
    }
}
