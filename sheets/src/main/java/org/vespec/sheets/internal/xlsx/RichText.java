package org.vespec.sheets.internal.xlsx;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vespec.sheets.internal.SheetCell;

/**
 * The text of a cell, which may be made of runs in different fonts. Where only a part is struck through, that part is
 * left out: it is how revisions mark the old value beside the new one.
 *
 * @param notStruck the runs that are not struck through by their own font
 * @param ownFontNotStruck those that also name a font, and so are not struck through with their cell
 */
record RichText(String all, String notStruck, String ownFontNotStruck) {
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
        // A workbook may have very many texts, and nearly all have one run.
        String whole = all.toString();
        return new RichText(whole, part(notStruck, whole), part(ownFontNotStruck, whole));
    }

    private static String part(StringBuilder runs, String whole) {
        return runs.length() == whole.length() ? whole : runs.isEmpty() ? "" : runs.toString();
    }

    SheetCell in(boolean isCellStruck) {
        SheetCell kept = plain(isCellStruck ? ownFontNotStruck : notStruck);
        return kept.isEmpty() ? plain(all).struck() : kept;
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
