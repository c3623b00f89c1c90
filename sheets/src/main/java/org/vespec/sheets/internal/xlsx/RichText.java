package org.vespec.sheets.internal.xlsx;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vespec.sheets.internal.SheetCell;

/**
 * The text of a cell, which may be made of runs in different fonts. Where only a part is struck through, that part is
 * left out: it is how revisions mark the old value beside the new one.
 *
 * @param inStruckCell what it is if the cell's own font is struck through, which holds for runs that name no font
 */
record RichText(SheetCell inPlainCell, SheetCell inStruckCell) {
    /** How a workbook holds a character that XML cannot. */
    static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** Reads the current element to its end. */
    static RichText read(XmlPart xml) throws IOException {
        StringBuilder all = new StringBuilder();
        StringBuilder notStruck = new StringBuilder();
        StringBuilder ownFontNotStruck = new StringBuilder();
        boolean hasFont = false;
        boolean isStruck = false;
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            if (xml.is("r") || xml.is("rPr")) {
                hasFont = xml.is("rPr");
                isStruck = false;
            } else if (xml.is("strike")) {
                isStruck = xml.flag("val", true);
            } else if (xml.is("t")) {
                String run = xml.text();
                xml.checkLength(all.append(run));
                notStruck.append(isStruck ? "" : run);
                ownFontNotStruck.append(isStruck || !hasFont ? "" : run);
            } else if (xml.is("rPh")) {
                // How the text is pronounced, which is not shown.
                xml.text();
            }
        }
        SheetCell whole = plain(all.toString());
        return new RichText(
                notStruck.length() == all.length() ? whole : left(notStruck, whole), left(ownFontNotStruck, whole));
    }

    private static SheetCell left(StringBuilder kept, SheetCell whole) {
        SheetCell cell = plain(kept.toString());
        return cell.isEmpty() ? whole.struck() : cell;
    }

    SheetCell in(boolean isCellStruck) {
        return isCellStruck ? inStruckCell : inPlainCell;
    }

    static SheetCell plain(String text) {
        return SheetCell.ofText(
                text.contains("_x")
                        ? ESCAPE.matcher(text)
                                .replaceAll(escape -> Matcher.quoteReplacement(
                                        String.valueOf((char) Integer.parseInt(escape.group(1), 16))))
                        : text);
    }
}
