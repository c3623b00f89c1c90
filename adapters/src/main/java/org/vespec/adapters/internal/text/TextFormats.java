package org.vespec.adapters.internal.text;

import org.vespec.adapters.internal.io.MalformedException;

/** Tells telegram CSV from a packet log. */
final class TextFormats {
    private static final int SAMPLE_ROWS = 50;

    private TextFormats() {}

    /**
     * Judges by the first rows, so that one bad line does not decide. Three columns mean telegrams, unless the third is
     * always empty and the second does not hold master frames: a spreadsheet may add an empty column to a log.
     *
     * @param text starts with the first record, which is whole
     * @param firstEnd where that record ends
     */
    static boolean holdsTelegrams(byte[] text, int from, int firstEnd, int to) {
        Row row = new Row();
        int rows = 0;
        int threeColumns = 0;
        int fitting = 0;
        int sure = 0;
        for (int end = firstEnd; rows < SAMPLE_ROWS; ) {
            row.split(text, from, end);
            rows += row.isBlank() ? 0 : 1;
            if (!row.isBlank() && row.columns > 2) {
                threeColumns++;
                TelegramParser parser = new TelegramParser(row);
                if (fits(parser) && !row.isEmpty(1)) {
                    fitting++;
                    sure += parser.isSurelyTelegram() ? 1 : 0;
                }
            }
            from = Math.min(end + 1, to);
            end = TextReader.lineEnd(text, from, to);
            if (end == to) {
                break;
            }
        }
        return sure > 0 && 2 * sure >= threeColumns && 2 * sure + 1 >= Math.min(rows, 4) || fitting == rows && rows < 3;
    }

    private static boolean fits(TelegramParser parser) {
        try {
            parser.parseRow();
            return true;
        } catch (MalformedException e) {
            return false;
        }
    }
}
