package org.vespec.cli.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vespec.cli.internal.Call;
import org.vespec.sheets.internal.SheetCell;
import org.vespec.sheets.internal.SheetRow;
import org.vespec.sheets.internal.xlsx.WorkbookFile;
import org.vespec.sheets.internal.xlsx.WorksheetRows;

class ResultsWorkbookTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"--summary", "--independent"})
    void eachRuleHasARowAndAnIncompleteRunSaysSoInEach(String option) throws IOException {
        Path spec = Files.writeString(folder.resolve("train.vespec"), """
                import mvb;
                Signals{ Speed{ Port: 1; Offset: 0; Type: UNSIGNED8; } Door{ Port: 2; Offset: 0; Type: BOOLEAN1; } }
                // =HYPERLINK("x")
                each Slow: Speed <= 80
                each Shut: !Door
                """);
        Path log = Files.writeString(folder.resolve("run.log"), "0.1 000001\n0.1 205100\n");
        Path book = folder.resolve("results.xlsx");

        assertThat(Call.vespec("replay", spec, log, option, "--xlsx", book).status())
                .isEqualTo(1);

        List<String> results = rows(book, 0);
        assertThat(results).hasSize(3);
        assertThat(results.get(1))
                .startsWith("|Slow|=HYPERLINK(\"x\")|error|violated|")
                .endsWith("each Slow: Speed <= 80");
        assertThat(results.get(2)).contains("|Shut||error|untested|", "Door never came");
        assertThat(rows(book, 1)).anyMatch(row -> row.matches("Recording\\|.*run.log\\|\\p{XDigit}{64}"));

        Files.writeString(log, "0.1 000001\n0.1 205000\n0.2 0\n");
        assertThat(Call.vespec("replay", spec, log, option, "--xlsx", book).status())
                .isEqualTo(2);
        assertThat(rows(book, 0).get(1)).contains("the check is incomplete");
    }

    private static List<String> rows(Path file, int sheet) throws IOException {
        List<String> all = new ArrayList<>();
        try (WorkbookFile book = WorkbookFile.open(file);
                WorksheetRows rows = book.rows(book.tabs().get(sheet), Long.MAX_VALUE)) {
            for (SheetRow row = rows.next(); row != null; row = rows.next()) {
                assertThat(row.cells()).noneMatch(cell -> cell.kind() == SheetCell.Kind.UNCALCULATED);
                all.add(row.cells().stream().map(SheetCell::text).collect(Collectors.joining("|")));
            }
        }
        return all;
    }
}
