package org.vespec.sheets.internal.xlsx;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.sheets.internal.RowReader;
import org.vespec.sheets.internal.SheetCell;
import org.vespec.sheets.internal.SheetCell.Kind;
import org.vespec.sheets.internal.SheetRow;

/** The rows of one sheet of a workbook. A formula gives the value that was stored with it. */
public final class WorksheetRows implements RowReader {
    private static final int MOST_MERGES = 500_000;
    private static final int LONGEST_NUMBER = 400;

    /** Cells that are shown as one. The first holds the value. Rows count from 1, columns from 0. */
    public record Merge(int top, int left, int bottom, int right) {}

    private final XmlPart xml;
    private final List<RichText> texts;
    private final CellStyles styles;
    private final int day1970;
    private final List<Merge> merges = new ArrayList<>();
    private int number;

    WorksheetRows(XmlPart xml, List<RichText> texts, CellStyles styles, int day1970) {
        this.xml = xml;
        this.texts = texts;
        this.styles = styles;
        this.day1970 = day1970;
    }

    @Override
    public @Nullable SheetRow next() throws IOException {
        while (xml.next()) {
            if (xml.is("row") && xml.depth() == 3) {
                SheetRow row = row();
                if (!row.cells().isEmpty()) {
                    return row;
                }
            } else if (xml.is("mergeCell")) {
                addMerge(xml.attribute("ref"));
            }
        }
        return null;
    }

    /** Complete once the last row has been read, since the file lists them after the rows. */
    public List<Merge> merges() {
        return merges;
    }

    /** The share that has been read. Any thread may ask. */
    public double progress() {
        return xml.progress();
    }

    private SheetRow row() throws IOException {
        int stated = xml.number("r", number + 1);
        if (stated <= number || stated > SheetRow.MOST_ROWS) {
            throw xml.damaged("row " + stated + " is out of order, or beyond the last that a sheet can have");
        }
        number = stated;
        List<SheetCell> cells = new ArrayList<>();
        int column = -1;
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            if (xml.is("c")) {
                String reference = xml.attribute("r");
                column = reference.isEmpty() ? column + 1 : columnOf(reference);
                if (column < cells.size() || column >= SheetRow.MOST_COLUMNS) {
                    throw xml.damaged("the cells of row " + number + " are out of order, or too many");
                }
                SheetCell cell = cell();
                while (!cell.isEmpty() && cells.size() <= column) {
                    cells.add(cells.size() == column ? cell : SheetCell.EMPTY);
                }
            }
        }
        return new SheetRow(number, cells);
    }

    private SheetCell cell() throws IOException {
        String type = xml.attribute("t");
        int style = xml.number("s", 0);
        String formula = null;
        String value = null;
        SheetCell cell = SheetCell.EMPTY;
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            if (xml.is("v")) {
                value = xml.text();
            } else if (xml.is("f")) {
                formula = xml.text();
            } else if (xml.is("is")) {
                cell = RichText.read(xml).in(styles.isStruck(style));
            }
        }
        if (value == null || value.isEmpty() && !type.equals("str")) {
            return formula != null && cell.isEmpty()
                    ? new SheetCell(Kind.UNCALCULATED, "=" + formula, "", false)
                    : cell;
        }
        if (type.equals("s")) {
            return sharedText(xml.whole(value)).in(styles.isStruck(style));
        }
        cell = valued(type, value, style);
        return styles.isStruck(style) ? cell.struck() : cell;
    }

    private SheetCell valued(String type, String value, int style) {
        return switch (type) {
            case "b" -> SheetCell.ofText(value.equals("1") || value.equals("true") ? "true" : "false");
            case "e" -> new SheetCell(Kind.ERROR, value, "", false);
            case "", "n" -> numeric(value.strip(), style);
            default -> RichText.plain(value);
        };
    }

    private RichText sharedText(int index) throws IOException {
        if (index < 0 || index >= texts.size()) {
            throw xml.damaged("a cell of row " + number + " refers to a text that is not there");
        }
        return texts.get(index);
    }

    private SheetCell numeric(String value, int style) {
        try {
            BigDecimal decimal = value.length() <= LONGEST_NUMBER ? new BigDecimal(value) : null;
            if (decimal != null && decimal.scale() > -LONGEST_NUMBER && decimal.scale() < LONGEST_NUMBER) {
                return styles.format(style).show(decimal, value, day1970);
            }
        } catch (NumberFormatException notDigits) {
            // Some writers put NaN or INF there.
        }
        return SheetCell.ofText(value);
    }

    private void addMerge(String range) throws IOException {
        String[] corners = range.replace("$", "").split(":");
        if (merges.size() == MOST_MERGES) {
            throw new IOException("a sheet of this workbook has more than " + MOST_MERGES + " merged cells, the limit");
        }
        if (corners.length == 2) {
            merges.add(new Merge(rowOf(corners[0]), columnOf(corners[0]), rowOf(corners[1]), columnOf(corners[1])));
        }
    }

    private int columnOf(String reference) throws IOException {
        int letters = letters(reference);
        if (letters == 0 || letters > 3) {
            throw xml.damaged("a cell has no column");
        }
        int column = 0;
        for (int i = 0; i < letters; i++) {
            column = column * 26 + (reference.charAt(i) & 0x1f);
        }
        return column - 1;
    }

    private int rowOf(String reference) throws IOException {
        return xml.whole(reference.substring(letters(reference)));
    }

    private static int letters(String reference) {
        int count = 0;
        while (count < reference.length()
                && (reference.charAt(count) | 0x20) >= 'a'
                && (reference.charAt(count) | 0x20) <= 'z') {
            count++;
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        xml.close();
    }
}
