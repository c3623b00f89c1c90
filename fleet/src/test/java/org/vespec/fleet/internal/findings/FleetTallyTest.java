package org.vespec.fleet.internal.findings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.flink.core.fs.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vespec.analysis.internal.result.TimeMargin;
import org.vespec.fleet.internal.archive.ArchiveFile;
import org.vespec.fleet.internal.archive.TimedFile;
import org.vespec.fleet.internal.result.RuleFigures;
import org.vespec.fleet.internal.result.RunFigures;
import org.vespec.fleet.internal.result.RunFiles;

class FleetTallyTest {
    private static final long MS = 1_000_000;
    private static final long HOUR = 3_600_000 * MS;
    private static final long NEW_YEAR = 1_767_225_600_000L * MS;

    private final FleetTally tally = new FleetTally(List.of("A", "B", "C", "D"), List.of());
    private int days;

    /** Violations below 0 stand for a run that did not test the rule. */
    private void run(String train, long hours, long violations, List<TimeMargin> margins) {
        long start = NEW_YEAR + 24 * HOUR * days;
        String name = "day" + ++days;
        var rule = new RuleFigures(
                new RuleFigures.Declared("Slows", "TCMS-1", false, ""),
                violations >= 0,
                violations < 0 ? "no brake order came" : "",
                1,
                Math.max(0, violations),
                0,
                0,
                margins,
                violations > 0 ? new RuleFigures.FirstViolation(start, List.of(name)) : null);
        tally.add(
                new RunFiles("", List.of(new TimedFile(new ArchiveFile(train, name, 1, 1), start, start, 1, "")), true),
                new RunFigures(1, start, hours * HOUR, List.of(), "", List.of(rule)));
    }

    private String section(String id) throws IOException {
        var view = new ViewerCall("my rules.vespec", List.of("--set=Top=5"), new Path("file:/fleet"));
        String page = new String(FleetPage.of(tally, view), StandardCharsets.UTF_8);
        return page.split("<section id=\"" + id + "\">")[1].split("</section>")[0].replaceAll("(<[^>]*>|\n)+", " ");
    }

    @Test
    void saysSinceWhenATrainBreaksARule() throws IOException {
        run("A", 10, 0, List.of());
        run("A", 10, 2, List.of());
        run("A", 20, 6, List.of());
        run("B", 10, 0, List.of());
        assertThat(section("violations"))
                .containsPattern("Slows \\[TCMS-1] A 2026-01-02.* 8 0.2 2 of 3 ")
                .contains("vespec view 'my rules.vespec' /fleet/A/day2 --set=Top=5 --http 8080")
                .doesNotContain(" B ");
    }

    /** Each train is its hours and its violations. */
    @ParameterizedTest
    @CsvSource({
        "1000/1000 10/10 10/10 10/10, ''",
        "10/100 1000/1000 10/10 10/10, A",
        "10/100 10/100 10/10 10/10, A B",
        "10/100 10/100 10/100 10/0, ''",
        "1/1 1000/0 1000/0 1000/0, ''",
        "10/5 10/0, A",
        "10/50 10/-1 10/-1, ''"
    })
    void aTrainStandsOutByItsRateAndNotItsCount(String trains, String expected) {
        char name = 'A';
        for (String train : trains.split(" ")) {
            run(
                    String.valueOf(name++),
                    Long.parseLong(train.split("/")[0]),
                    Long.parseLong(train.split("/")[1]),
                    List.of());
        }
        assertThat(String.join(
                        " ",
                        tally.outliers().stream()
                                .map(outlier -> outlier.finding().train().name)
                                .toList()))
                .isEqualTo(expected);
    }

    /** The slowest time of each run in ms, against a limit of 300. */
    @ParameterizedTest
    @CsvSource({
        "100 150 200 287, true",
        "200 195 215 210 230 228 245, true",
        "100 200 290, false",
        "200 201 202 203, false",
        "287 200 150 100, false",
        "100 250 90 260 110 240, false",
        "100 100 100 100 100 290, false"
    })
    void aMarginShrinksIfTheRiseIsSteadyAndMatters(String times, boolean shrinks) throws IOException {
        for (String time : times.split(" ")) {
            run("A", 1, 0, List.of(new TimeMargin(1, Long.parseLong(time) * MS, 300 * MS)));
        }
        assertThat(section("margins").contains("/fleet/A/day" + days + " ")).isEqualTo(shrinks);
    }

    @Test
    void aRuleIsUntestedUntilOneTrainTestsIt() throws IOException {
        run("A", 1, -1, List.of());
        assertThat(section("untested")).contains("Slows", "no brake order came");
        assertThat(tally.fails(true)).isTrue();
        run("B", 1, 0, List.of());
        assertThat(section("untested")).contains("None.");
        assertThat(tally.fails(true)).isFalse();
    }
}
