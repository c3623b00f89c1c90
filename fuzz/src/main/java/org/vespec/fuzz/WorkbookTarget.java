package org.vespec.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Workbooks, as a list and as a table. Checksums stop nearly all changes to a packed file, so an input that is no zip
 * archive is taken for the parts of one, with a zero byte between each two.
 */
public final class WorkbookTarget {
    private static final List<String> PARTS = List.of(
            "xl/worksheets/s.xml", "xl/texts.xml", "xl/styles.xml", "xl/workbook.xml", "xl/_rels/workbook.xml.rels");

    /** All parts but the rows of the sheet, which come before it. */
    static final String REST = """
            </sheetData><mergeCells><mergeCell ref="B2:B3"/></mergeCells></worksheet>\0\
            <sst><si><r><rPr><strike/></rPr><t>old</t></r><r><t>U8_x0020_</t></r></si></sst>\0\
            <styleSheet><numFmts><numFmt numFmtId="164" formatCode="[Red]&quot;0x&quot;000"/></numFmts><fonts><font/></fonts>\
            <cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="22"/></cellXfs></styleSheet>\0\
            <workbook><workbookPr date1904="0"/><sheets><sheet name="S" id="a"/></sheets></workbook>\0\
            <R><R Id="a" Type="worksheet" Target="worksheets/s.xml"/><R Id="b" Type="styles" Target="styles.xml"/>\
            <R Id="c" Type="sharedStrings" Target="texts.xml"/></R>""";

    private WorkbookTarget() {}

    public static void fuzzerTestOneInput(byte[] data) throws IOException {
        String text = new String(data, ISO_8859_1);
        byte[] book = text.startsWith("PK") ? data : packed(text.split("\0", -1));
        Files.write(SpecTarget.FILE.resolveSibling("list.xlsx"), book);
        SpecTarget.read("import \"list.xlsx\" { Bits: ByteLsb0; }" + SignalListTarget.BUS);
        SignalTableTarget.fuzzerTestOneInput(book);
    }

    private static byte[] packed(String[] parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < Math.min(parts.length, PARTS.size()); i++) {
                zip.putNextEntry(new ZipEntry(PARTS.get(i)));
                zip.write(parts[i].getBytes(ISO_8859_1));
            }
        }
        return bytes.toByteArray();
    }
}
