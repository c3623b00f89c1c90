package org.vespec.sheets.internal.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The styles that cells refer to by number, as far as they bear on what a cell means. */
final class CellStyles {
    private final List<DisplayFormat> formats = new ArrayList<>();
    private final BitSet struck = new BitSet();

    void read(XmlPart xml) throws IOException {
        Map<Integer, DisplayFormat> byId = new HashMap<>();
        BitSet struckFonts = new BitSet();
        while (xml.next()) {
            if (xml.is("numFmts")) {
                for (int own = xml.depth(); xml.nextWithin(own); ) {
                    byId.put(xml.number("numFmtId", -1), DisplayFormat.of(xml.attribute("formatCode")));
                }
            } else if (xml.is("fonts")) {
                readFonts(xml, struckFonts);
            } else if (xml.is("cellXfs")) {
                for (int own = xml.depth(); xml.nextWithin(own); ) {
                    if (xml.is("xf")) {
                        struck.set(formats.size(), struckFonts.get(Math.max(0, xml.number("fontId", 0))));
                        formats.add(byId.computeIfAbsent(xml.number("numFmtId", 0), DisplayFormat::builtIn));
                    }
                }
            }
        }
    }

    private static void readFonts(XmlPart xml, BitSet struckFonts) throws IOException {
        int font = -1;
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            if (xml.is("font")) {
                font++;
            } else if (xml.is("strike") && font >= 0) {
                struckFonts.set(font, xml.flag("val", true));
            }
        }
    }

    DisplayFormat format(int style) {
        return style >= 0 && style < formats.size() ? formats.get(style) : DisplayFormat.GENERAL;
    }

    boolean isStruck(int style) {
        return style >= 0 && struck.get(style);
    }
}
