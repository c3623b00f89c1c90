package org.vespec.sheets.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vespec.sheets.internal.xlsx.WorkbookFile;
import org.vespec.sheets.internal.xlsx.WorkbookWriter;
import org.vespec.sheets.internal.xlsx.WorksheetRows;

class WorkbookTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            General                | 0.30000000000000004  | 0.3
            General                | 18446744073709551615 | 18446744073709551615
            General                | 1.0000000000000001E-5 | 0.00001
            0000                   | 101                  | 0101
            "0x"000                | 21                   | 0x021
            0\\h                   | 101                  | 101h
            0.00                   | 0.0078125            | 0.0078125
            #,##0.00\\ "km/h";[Red]-0 | -1234.5           | -1234.5 km/h
            General" bar"          | 2                    | 2 bar
            0.0%                   | 0.005                | 0.5%
            0.00E+00               | 100                  | 1E+2
            `# ???/???`            | 0.0078125            | 0.0078125
            d-mmm                  | 45389                | 2024-04-07
            [$-407]dd.mm.yy hh:mm  | 45389.5              | 2024-04-07T12:00:00
            [h]:mm:ss.000          | 1.5000057870370371   | 36:00:00.500
            """)
    void aNumberReadsAsDisplayedButIsNotRounded(String format, String stored, String shown) throws IOException {
        Path book = workbook("<row><c s='1'><v>" + stored + "</v></c></row>", format.replace("\"", "&quot;"));

        assertThat(read(book).get(0).cell(0).text()).isEqualTo(shown);
    }

    @Test
    void everyKindOfCellIsRead() throws IOException {
        SheetRow row = read(workbook("""
                <row r='3'><c r='B3' t='s'><v>0</v></c><c t='b'><v>1</v></c><c><f>1/8</f><v>0.125</v></c>
                <c t='str'><f>A1</f><v>a_x000A_b</v></c><c t='e'><v>#REF!</v></c><c><f>A1</f><v/></c>
                <c t='str'><f>""</f><v></v></c><c t='inlineStr' s='2'><is><t>gone</t></is></c></row>""", "0")).get(0);

        assertThat(row.number()).isEqualTo(3);
        assertThat(row.cells())
                .extracting(SheetCell::text)
                .containsExactly("", "new", "true", "0.125", "a\nb", "#REF!", "=A1", "", "gone");
        assertThat(row.cell(5).defect()).contains("#REF!");
        assertThat(row.cell(6).defect()).contains("never calculated");
        assertThat(row.cell(8).isStruck()).isTrue();
    }

    @Test
    void aRunWithItsOwnFontIsNotStruckWithItsCell() throws IOException {
        String cell = "<c t='inlineStr' s='2'><is><r><t>old</t></r><r><rPr/><t>new</t></r></is></c>";

        assertThat(read(workbook("<row>" + cell + "</row>", "0")).get(0).cell(0))
                .isEqualTo(SheetCell.ofText("new"));
    }

    @Test
    void whatIsWrittenReadsBackAndIsNoFormula() throws IOException {
        List<String> texts = List.of("=1+1", "a<b&\"c\"", "two\nlines", "_x0041_", "bell\7s", "列车");
        Path file = folder.resolve("out.xlsx");
        try (OutputStream out = Files.newOutputStream(file)) {
            WorkbookWriter writer = new WorkbookWriter(out);
            writer.startSheet("Values", List.of(new WorkbookWriter.Heading("time", 10)));
            for (int i = 0; i < 6000; i++) {
                writer.number(BigDecimal.valueOf(i, 2));
                writer.skip();
                writer.truth(true);
                writer.text(texts.get(i % texts.size()));
                writer.endRow();
            }
            writer.finish();
        }

        List<SheetRow> rows = read(file);
        assertThat(rows).hasSize(6001);
        assertThat(rows.get(6000).cells()).extracting(SheetCell::text).containsExactly("59.99", "", "true", "列车");
        assertThat(rows.subList(1, 7))
                .extracting(row -> row.cell(3))
                .isEqualTo(texts.stream().map(SheetCell::ofText).toList());
    }

    @Test
    void aPartThatExpandsTooFarIsRefusedUnread() throws IOException {
        Path book = workbook(" ".repeat(17 << 20), "0");

        assertThatIOException().isThrownBy(() -> read(book)).withMessageContaining("200 times its size");
    }

    @Test
    void anIndexThatUnderstatesAPartDoesNotLiftTheLimit() throws IOException {
        Path book = workbook(" ".repeat(17 << 20), "0");
        byte[] bytes = Files.readAllBytes(book);
        int lastEntry = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(lastEntry + 24, 100_000);
        Files.write(book, bytes);

        assertThatIOException().isThrownBy(() -> read(book)).withMessageContaining("more than it states");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <row r='2'/><row r='1'/>                    | 1       | out of order
            <row><c r='XFE1'><v>1</v></c></row>         | 1       | too many
            <row><c t='s'><v>7</v></c></row>            | 1       | not there
            <row><c><v>1</c></row>                      | 1       | not XML
            <a>                                         | 200     | not what a spreadsheet writes
            """)
    void damageIsNamed(String xml, int times, String message) throws IOException {
        Path book = workbook(xml.repeat(times), "0");

        assertThatIOException().isThrownBy(() -> read(book)).withMessageContaining(message);
    }

    @Test
    void anEndlessTagIsNotHeldInMemory() throws IOException {
        Path book = workbook("<row a='" + "x".repeat(2 << 20) + "'/>", "0");

        assertThatIOException().isThrownBy(() -> read(book)).withMessageContaining("a tag of more than");
    }

    @Test
    void aDamagedFileGivesItsRowsOrAMessage() throws IOException {
        Path book = workbook("<row><c t='s'><v>0</v></c><c s='1'><v>12</v></c></row>", "0");
        byte[] whole = Files.readAllBytes(book);
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            byte[] bytes = round % 10 == 0 ? Arrays.copyOf(whole, 1 + random.nextInt(whole.length)) : whole.clone();
            bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
            Files.write(book, bytes);
            try {
                assertThat(read(book).get(0).cells())
                        .extracting(SheetCell::text)
                        .containsExactly("new", "12");
            } catch (IOException e) {
                assertThat(e).hasMessageContaining("workbook");
            }
        }
    }

    private static List<SheetRow> read(Path file) throws IOException {
        List<SheetRow> all = new ArrayList<>();
        try (WorkbookFile book = WorkbookFile.open(file);
                WorksheetRows rows = book.rows(book.tabs().get(0), Long.MAX_VALUE)) {
            for (SheetRow row = rows.next(); row != null; row = rows.next()) {
                all.add(row);
            }
        }
        return all;
    }

    /** Style 1 has the format, and style 2 is struck through. */
    private Path workbook(String rows, String format) throws IOException {
        Path file = folder.resolve("book.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            add(zip, "xl/workbook.xml", "<workbook xmlns:r='r'><sheets><sheet name='S' r:id='a'/></sheets></workbook>");
            add(zip, "xl/_rels/workbook.xml.rels", """
                    <Relationships><Relationship Id='a' Type='x/worksheet' Target='/xl/S.xml'/>
                    <Relationship Id='b' Type='x/styles' Target='styles.xml'/>
                    <Relationship Id='c' Type='x/sharedStrings' Target='../xl/texts.xml'/></Relationships>""");
            add(zip, "xl/texts.xml", """
                    <sst><si><r><rPr><strike/></rPr><t>old</t></r><r><t> new</t></r><rPh><t>nu</t></rPh></si></sst>""");
            add(zip, "xl/styles.xml", """
                    <styleSheet><numFmts><numFmt numFmtId='164' formatCode='%s'/></numFmts>
                    <fonts><font/><font><strike/></font></fonts>
                    <cellXfs><xf/><xf numFmtId='164'/><xf fontId='1'/></cellXfs></styleSheet>""".formatted(format));
            add(zip, "xl/s.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
        }
        return file;
    }

    private static void add(ZipOutputStream zip, String name, String xml) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(xml.getBytes(StandardCharsets.UTF_8));
    }
}
