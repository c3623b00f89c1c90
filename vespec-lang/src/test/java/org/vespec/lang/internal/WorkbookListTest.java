package org.vespec.lang.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vespec.lang.internal.diagnostic.Diagnostic;
import org.vespec.lang.internal.diagnostic.Position;
import org.vespec.lang.internal.model.Property;
import org.vespec.lang.internal.model.Signal;
import org.vespec.lang.internal.model.Spec;
import org.vespec.sheets.internal.xlsx.WorkbookWriter;

class WorkbookListTest {
    private static final String HEADINGS = "Name;Port;Byte;Type¶";

    @TempDir
    Path folder;

    /** Both have a cover, titles, merged and struck cells, formulas, number formats and a sheet of requirements. */
    @ParameterizedTest
    @ValueSource(strings = {"by-exceljs.xlsx", "by-libreoffice.xlsx"})
    void theWorkbooksOfOtherToolsAreRead(String name) throws IOException {
        Files.copy(Path.of("src/test/resources/workbooks", name), folder.resolve("list.xlsx"));

        Spec spec = Specs.clean(read(""));

        assertThat(spec.signals())
                .map(ProjectListsTest::describe)
                .containsExactly(
                        "Speed 101 0 UNSIGNED16 0.0078125 km/h",
                        "Load 101 16 UNSIGNED8 0.5 %",
                        "Panto 101 24 UNSIGNED4 1 ",
                        "Life_0x101 101 32 UNSIGNED8 1.125 ",
                        "Tür_zu 210 0 BOOLEAN1 1 ",
                        "Life_0x210 210 8 UNSIGNED8 1 ");
        assertThat(spec.signals().get(2).details().values()).isEqualTo(Map.of(0L, "Down", 1L, "Up"));
        Position load = spec.signals().get(1).symbol().position();
        assertThat(load.file().sheet() + " " + load.line()).isEqualTo("Drive 8");
        assertThat(spec.properties()).extracting(Property::id).containsExactly("TCMS-12");
    }

    @Test
    void sheetsCanBeChosen() throws IOException {
        write("Old", HEADINGS + "A;1;0;U8", "New", HEADINGS + "A;1;1;U8", "More", HEADINGS + "B;2;0;U8");

        assertThat(Specs.clean(read("Sheet: \"new\", \"More\";")).signals())
                .extracting(Signal::offset)
                .containsExactly(8, 0);
        assertThat(Specs.onlyError(read("")).message())
                .startsWith("sheet 'New', cell A2: 'A' is already")
                .contains("sheet 'Old'");
        assertThat(Specs.onlyError(read("Sheet: \"Moor\";")).message()).isEqualTo("the workbook has no sheet 'Moor'");
    }

    @Test
    void aSignalThatTwoSheetsGiveAlikeIsOne() throws IOException {
        write("Source", HEADINGS + "A;1;0;U8", "Sink", HEADINGS + "A;0x1;0;USINT");

        assertThat(Specs.clean(read("")).signals()).hasSize(1);
    }

    @Test
    void anErrorNamesSheetAndCell() throws IOException {
        write("Doors", HEADINGS + "A;1;0;U8¶B;1;x;U8");

        assertThat(Specs.onlyError(read("")).render())
                .contains("list.xlsx:3:3: error: sheet 'Doors', cell C3: the byte must be a whole number, not 'x'");
    }

    @Test
    void aSheetThatIsNearlyAListIsNotLeftOutInSilence() throws IOException {
        write("Drive", HEADINGS + "A;1;0;U8", "Doors", "Name;Port;Byte;Art¶B;2;0;U8");

        assertThat(read("").diagnostics())
                .extracting(Diagnostic::message)
                .singleElement()
                .asString()
                .startsWith("sheet 'Doors', cell A1: the list has no column 'Type', so this sheet is not read");
    }

    @Test
    void aListPastTheLimitIsRefused() throws IOException {
        write("Wide", HEADINGS + ("A;1;0;U8" + ";".repeat(16_000) + "x¶").repeat(70));

        assertThat(Specs.onlyError(read("")).message()).contains("more than 1000000 cells");
    }

    @Test
    void anOldWorkbookIsToldFromText() throws IOException {
        Files.write(folder.resolve("list.xlsx"), new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0, 0});

        assertThat(Specs.onlyError(read("")).message()).endsWith("save it as .xlsx, without a password");
    }

    /** In turn the name of a sheet and its rows, each ended by a ¶. */
    private void write(String... sheets) throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve("list.xlsx"))) {
            WorkbookWriter book = new WorkbookWriter(out);
            for (int i = 0; i < sheets.length; i += 2) {
                List<String> rows = List.of(sheets[i + 1].split("¶"));
                book.startSheet(
                        sheets[i],
                        Stream.of(rows.get(0).split(";"))
                                .map(title -> new WorkbookWriter.Heading(title, 9))
                                .toList());
                for (String row : rows.subList(1, rows.size())) {
                    for (String cell : row.split(";")) {
                        book.text(cell);
                    }
                    book.endRow();
                }
            }
            book.finish();
        }
    }

    private ReadResult read(String settings) {
        String name = folder.resolve("spec.vespec").toString();
        return SpecReader.read(name, "import mvb; import \"list.xlsx\" { Bits: ByteLsb0; " + settings + " }", Map.of());
    }
}
