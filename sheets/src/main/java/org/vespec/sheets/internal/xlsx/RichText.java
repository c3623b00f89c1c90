package org.vespec.sheets.internal.xlsx;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vespec.sheets.internal.SheetCell;

/** The text of a cell, which may be made of runs in different fonts. */
final class RichText {
    /** How a workbook holds a character that XML cannot. */
    static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private RichText() {}

    /**
     * Reads the current element to its end. Where only a part is struck through, that part is left out: it is how
     * revisions mark the old value beside the new one.
     */
    static SheetCell read(XmlPart xml) throws IOException {
        StringBuilder kept = new StringBuilder();
        StringBuilder struck = new StringBuilder();
        boolean isStruck = false;
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            if (xml.is("r")) {
                isStruck = false;
            } else if (xml.is("strike")) {
                isStruck = xml.flag("val", true);
            } else if (xml.is("t")) {
                xml.checkLength((isStruck ? struck : kept).append(xml.text()));
            } else if (xml.is("rPh")) {
                // How the text is pronounced, which is not shown.
                xml.text();
            }
        }
        SheetCell cell = plain(kept.toString());
        return cell.isEmpty() && !struck.isEmpty() ? plain(struck.toString()).struck() : cell;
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
