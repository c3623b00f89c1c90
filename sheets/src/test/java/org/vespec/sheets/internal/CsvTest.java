package org.vespec.sheets.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vespec.sheets.internal.csv.CsvForm;
import org.vespec.sheets.internal.csv.CsvReader;
import org.vespec.sheets.internal.csv.CsvWriter;
import org.vespec.sheets.internal.csv.TextEncoding;

class CsvTest {
    @ParameterizedTest
    @CsvSource({
        "UTF-8, 速度, ';'",
        "UTF-16, 速度, '\t'",
        "UTF-16LE, Größe, ','",
        "GBK, 速度, ','",
        "Big5, 單位, |",
        "windows-1252, Größe, ;",
        "IBM850, Größe, ;",
        "x-MacRoman, Größe, ;"
    })
    void theHeadingsGiveTheFormAway(String charset, String heading, char separator) throws IOException {
        byte[] bytes = "Title, with; marks\r\n\r\ntime#%s\r\n1#\"x\"\r\n"
                .formatted(heading)
                .replace('#', separator)
                .getBytes(Charset.forName(charset));

        List<SheetRow> rows = read(bytes, heading);

        assertThat(rows).extracting(SheetRow::number).containsExactly(1L, 3L, 4L);
        assertThat(rows.get(1).cells()).extracting(SheetCell::text).containsExactly("time", heading);
    }

    @Test
    void aCharacterMayStraddleTwoBlocksAndStrayBytesAreWindows1252() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(("\uFEFFa,b\n" + "列车列车,x\n".repeat(20_000)).getBytes(StandardCharsets.UTF_8));
        bytes.write(0xE9);

        List<SheetRow> rows = read(bytes.toByteArray(), "a");

        assertThat(rows.stream().map(row -> row.cell(0).text()).distinct()).containsExactly("a", "列车列车", "é");
    }

    @Test
    void aStrayQuoteDoesNotSwallowAFileOfAnySize() throws IOException {
        try (CsvReader rows = new CsvReader(new StringReader("\"" + "1,2\n".repeat(2 << 20)), ',')) {
            assertThatIOException().isThrownBy(rows::next).withMessageStartingWith("row 1 is longer than");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            PLAIN         | -0.5,true,,"'=1+1","a;'@b,@c",Open
            DECIMAL_COMMA | -0,5;1;;"'=1+1";"a;@b,'@c";Open
            """)
    void textNeverBecomesAFormula(CsvWriter.Dialect dialect, String line) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        CsvWriter writer = new CsvWriter(out, dialect, List.of("time"));
        writer.number(new BigDecimal("-0.5"));
        writer.truth(true);
        writer.skip();
        writer.text("=1+1");
        writer.text("a;@b,@c");
        writer.text("Open");
        writer.endRow();
        writer.finish();

        assertThat(out.toString(StandardCharsets.UTF_8).lines()).last().isEqualTo(line);
    }

    @ParameterizedTest
    @CsvSource({
        "GBK, GBK",
        "gb2312, GB18030",
        "936, x-mswin-936",
        "1250, windows-1250",
        "cp850, IBM850",
        "latin1, ISO-8859-1"
    })
    void encodingsAreKnownByTheirUsualNames(String name, String charset) {
        assertThat(TextEncoding.named(name)).isEqualTo(Charset.forName(charset));
    }

    private static List<SheetRow> read(byte[] bytes, String heading) throws IOException {
        CsvForm form = CsvForm.of(bytes, null, row -> row.cells().contains(SheetCell.ofText(heading)) ? 1 : 0);
        List<SheetRow> all = new ArrayList<>();
        try (CsvReader rows =
                new CsvReader(TextEncoding.reader(new ByteArrayInputStream(bytes), form.charset()), form.separator())) {
            for (SheetRow row = rows.next(); row != null; row = rows.next()) {
                all.add(row);
            }
        }
        return all;
    }
}
