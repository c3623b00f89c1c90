package org.vespec.cli.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vespec.cli.internal.Call.vespec;
import static org.vespec.cli.internal.traffic.SampleTraffic.MS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vespec.cli.internal.Call;
import org.vespec.cli.internal.Samples;
import org.vespec.cli.internal.traffic.SampleTraffic;

class HtmlReportTest {
    private static final String COUNTER_SPEC = """
            import mvb;
            Signals{ Life{ Port: 0x100; Offset: 8; Type: UNSIGNED8; Unit: "ticks"; } }
            each Small: Life != 100
            """;

    @TempDir
    Path folder;

    private Path page;

    @BeforeEach
    void namePage() {
        page = folder.resolve("new/report.html");
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private String report(int status, Path spec, Path log) throws IOException {
        Call call = vespec("replay", spec, log, "--report", page);
        assertThat(call.status()).as(call.err()).isEqualTo(status);
        return Files.readString(page);
    }

    @Test
    void theFirstScreenNamesTheDeadPortsAndTheTime() throws IOException {
        Path log = SampleTraffic.healthy(20)
                .changing(one -> one.address() >= 0x109 && one.time() >= 6400 * MS, one -> one.withReply(new byte[0]))
                .write(folder.resolve("a.log"));
        report(1, SampleTraffic.replyRules(), log);
        assertThat(Browser.evaluate(page, """
                        return [...document.querySelectorAll("h1, p, td")]
                          .filter((element) => element.getBoundingClientRect().bottom < innerHeight)
                          .map((element) => element.textContent).join("|");
                        """))
                .contains("3 ports began to fail together, at 6.409000 s: 0x109, 0x10a, 0x10b.")
                .contains("port 0x109 from 6.409000 s");
        assertThat(Files.readString(page)).containsSubsequence("Most to blame", "port 0x109", "426", "6.377026 s");
    }

    @Test
    void drawsEachChartWithTheViolationsWhereTheyAre() throws IOException {
        // The counter is 100 at 3.2 s and at 11.392 s.
        report(1, file("a.vespec", COUNTER_SPEC), SampleTraffic.healthy(16).write(folder.resolve("a.log")));
        assertThat(Browser.evaluate(page, """
                        const redSeconds = (plot) => {
                          const { left, top, width, height } = plot.bbox;
                          const copy = new OffscreenCanvas(width, 1).getContext("2d");
                  copy.drawImage(plot.ctx.canvas, -left, 2 - top - height);
                  const row = copy.getImageData(0, 0, width, 1).data;
                          const seconds = new Set();
                          for (let x = 0; x < width; x++) {
                            if (row[4 * x] > row[4 * x + 2] + 30) {
                              seconds.add(Math.floor(plot.posToVal(left + x, "x", true)));
                            }
                          }
                          return [...seconds].join("+");
                        };
                        const canvases = () => document.querySelectorAll("canvas").length;
                        const before = canvases();
                        document.querySelectorAll("details").forEach((fold) => { fold.open = true; });
                        await settle();
                        const marks = linked.map(redSeconds);
                        linked[0].setSelect({ left: 0, top: 0, width: linked[0].valToPos(8, "x"), height: 9 });
                        await settle();
                        const zoomed = linked.map(redSeconds);
                        linked[0].over.dispatchEvent(new MouseEvent("dblclick"));
                        await settle();
                        return [before, canvases(), marks, zoomed, linked.map(redSeconds)].join(" ");
                        """)).isEqualTo("3 4 3+11,3+11 3,3 3+11,3+11");
    }

    @Test
    void showsThePacketsOnBothSidesOfAViolation() throws IOException {
        String html = report(
                1, file("a.vespec", COUNTER_SPEC), SampleTraffic.healthy(4).write(folder.resolve("a.log")));
        assertThat(html)
                .contains("Life = 100 ticks", "Life (ticks)")
                .containsSubsequence(
                        "poll of port 0x100", "origin, decision", "3.200026000 s", "200064", "poll of port 0x101");
    }

    @Test
    void aRuleThatWasNeverTriggeredHasNotPassed() throws IOException {
        String html =
                report(0, Samples.specFile("each Falls: High => o Low\neach Sane: Level < 9"), file("a.log", "01"));
        assertThat(html)
                .contains("<header class=\"doubt\"><h1>No violation, but 1 rule untested")
                .containsSubsequence(
                        "<b>Falls", "its premise never held", "doubt\">untested", "<b>Sane", "good\">passed");
    }

    @Test
    void saysWhatWasUnreadableLostOrInvisible() throws IOException {
        Path spec = file("a.vespec", COUNTER_SPEC);
        assertThat(report(2, spec, file("a.log", "0.0 000100\n0.1 zz\n0.2 020100\n0.3 2100ff\n")))
                .contains("the check is incomplete</h1>", "a.log:2: error")
                .contains("Frames marked as damaged: 1.", "Places where the source lost frames: 1.");
        assertThat(report(0, spec, file("a.csv", "0.5,000134,0000ff\n"))).contains("cannot show: reply delays");
        assertThat(report(0, spec, file("empty.log", ""))).contains("<h1>Nothing was put to the test");
    }

    @Test
    void textFromSpecsLogsAndFileNamesStaysText() throws IOException {
        Path spec = file("<i>.vespec", """
                Vars{ Shared{ Id{ Type: Integer; StartPos: 0; Length: 8; }
                  Text{ Type: String; Value: "</script><i>\\"'&amp;" + Id; } } }
                SignalSource{ When: true; Port: Id; StartPos: 8; }
                Signals{ Level{ Port: 1; Offset: 0; Type: UNSIGNED8; Unit: "</script><i>"; } }
                // "><i>--></style>
                each Tame per Text: Level > 5 /\\ Text == "<i>"
                """);
        report(2, spec, file("<i>\".log", "0101\n<i>\n0102\n"));
        assertThat(Browser.evaluate(page, """
                        return [document.querySelectorAll("i").length, document.querySelectorAll("canvas").length,
                          document.querySelector(".place").textContent === "Text = </scr" + "ipt><i>\\"'&amp;1",
                          document.querySelector("#rules td span").textContent === '"><i>--></style>',
                          performance.getEntriesByType("resource").length].join(" ");
                        """)).isEqualTo("0 3 true true 0");
    }

    @Test
    void aMillionViolationsOfManyRulesAndKeysMakeASmallPage() throws IOException {
        String rules = IntStream.range(0, 40)
                .mapToObj(i -> "// " + "<".repeat(5000) + "\neach R" + i + " per Level: Level > " + (300 + i))
                .collect(Collectors.joining("\n"));
        String log = IntStream.range(0, 25_000)
                .mapToObj(i -> "%d.5 %02x%s\n".formatted(i, i % 256, "ab".repeat(100)))
                .collect(Collectors.joining());
        assertThat(report(1, Samples.specFile(rules), file("a.log", log))).contains("<h1>1,000,000 violations");
        assertThat(Files.size(page)).isLessThan(2_000_000);
    }

    @Test
    void refusesBeforeTheRunAFileThatItMustNotOrCannotWrite() throws IOException {
        Path spec = Samples.specFile("each Sane: Level < 9");
        Path log = file("a.log", "09\n");
        Path link = Files.createSymbolicLink(folder.resolve("link"), log);
        for (Path target : new Path[] {log, link, spec, folder, log.resolve("below.html")}) {
            for (String option : new String[] {"--report", "--junit", "--csv"}) {
                Call call = vespec("replay", spec, log, option, target);
                assertThat(call.status()).isEqualTo(2);
                assertThat(call.err()).contains(target.toString());
                assertThat(call.out()).isEmpty();
            }
        }
        assertThat(vespec("replay", spec, log, "--report", page, "--csv", page).err())
                .contains("named twice");
        assertThat(vespec("replay", spec, folder, "--report", log, "--independent")
                        .err())
                .contains("also an input");
        assertThat(log).hasContent("09");
        assertThat(page).doesNotExist();
    }
}
