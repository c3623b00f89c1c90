package org.vespec.analysis.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvCellTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            =1+1        | "'=1+1"
            +A1         | "'+A1"
            -2+3        | "'-2+3"
            @SUM(A1)    | "'@SUM(A1)"
            ` =1`       | " '=1"
            `\t=1`      | "\t'=1"
            a;=1        | "a;'=1"
            a;"=1       | "a;""'=1"
            a",=1       | "a"",=1"
            -12         | -12
            Level = -1  | "Level = -1"
            """)
    void noCellIsAFormula(String text, String cell) {
        assertThat(CsvRows.cell(text)).isEqualTo(cell);
    }
}
