package org.vespec.cli.internal.live;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.vespec.cli.internal.Call;

/** {@code view} and {@code monitor --http}, as a user meets them. The traffic is made up. */
class PageTest {
    private static final String SIGNALS = """
            import mvb;
            Signals{
              Speed{ Port: 0x101; Offset: 0; Type: UNSIGNED16; Scale: 0.01; Unit: "km/h";
                Description: "Over ground <img src=x onerror=alert(1)>"; }
              Closed{ Port: 0x210; Offset: 0; Type: ANTIVALENT2; }
              Panto{ Port: 0x210; Offset: 4; Type: ENUM4; Values: Down = 0, Up = 2; }
            }
            """;

    private static final String RULES = """
            import "signals.vespec";
            // Doors <b>shut</b> in time
            require Shut { Id: "D-1"; }: when Speed > 5 then Closed within 300ms;
            require Slow: always Speed < 100;
            require Reverses: when Speed > 300 then Closed within 1s;
            """;

    @TempDir
    Path folder;

    private Path spec;
    private Path log;

    /** Ten minutes. The train starts at 100 s with open doors, and one sample at 400 s reads 90 km/h. */
    @BeforeEach
    void writeSpecAndLog() throws IOException {
        Files.writeString(folder.resolve("signals.vespec"), SIGNALS);
        spec = Files.writeString(folder.resolve("rules.vespec"), RULES);
        StringBuilder lines = new StringBuilder();
        for (int millis = 0; millis < 600_000; millis += 20) {
            int speed = millis == 400_000 ? 9000 : millis < 100_000 ? 0 : 720;
            int doors = millis < 101_000 ? 0x42 : millis / 1000 == 200 ? 0xc2 : 0x82;
            lines.append(telegram(millis * 1000L, 0x101, speed));
            lines.append(millis / 10_000 == 30 ? "" : telegram(millis * 1000L + 500, 0x210, doors << 8));
        }
        log = Files.writeString(folder.resolve("run.log"), lines);
    }

    private static String telegram(long micros, int port, int word) {
        return String.format(Locale.ROOT, "%.6f 00%04x\n%.6f 20%04x\n", micros / 1e6, port, (micros + 26) / 1e6, word);
    }

    private static String url(Running running) throws IOException {
        return running.said("(http://\\S+/)");
    }

    @Test
    void leadsFromTheRulesToAViolationAndItsFrames() throws Exception {
        try (Running view = Running.view(folder, spec, log);
                Page page = new Page(url(view), folder)) {
            page.awaitText("#status", "Checked: 119,000 packets");
            page.awaitText("#rules tr:nth-child(1)", "violated");
            assertThat(page.text("#rules tbody tr").split("(?=Reverses|Slow)"))
                    .satisfiesExactly(
                            first -> assertThat(first).contains("Shut", "D-1", "Doors <b>shut</b> in time"),
                            second -> assertThat(second).contains("Reverses", "untested"),
                            third -> assertThat(third).contains("Slow", "passed"));

            page.find("#violations button").sendKeys(Keys.ENTER);
            page.awaitText("#violation", "Closed did not come within 300 ms");
            assertThat(page.text("#violation")).contains("100.000026 s", "Speed = 7.2 km/h");
            assertThat(page.text("#plots b")).contains("Violations", "Speed", "Closed");
            assertThat(page.text("#frames .marked")).contains("origin: reply of port 0x101", "2002d0");

            String range = page.text("#range");
            page.browser.navigate().refresh();
            page.awaitText("#violation", "Closed did not come");
            assertThat(page.text("#range")).isEqualTo(range).startsWith("99.8");

            page.find("a[href^='range.pcapng']").click();
            page.find("a[href^='signals.csv']").click();
            for (String saved : new String[] {"range.pcapng", "signals.csv"}) {
                page.await(saved, () -> folder.resolve(saved).toFile().length() > 0);
                Call replay = Call.vespec("replay", spec, folder.resolve(saved), "--format", "jsonl");
                assertThat(replay.out()).as(saved).contains("\"type\":\"violation\",\"property\":\"Shut\"");
            }
            assertThat(page.errors()).isEmpty();
            assertThat(view.signal("TERM").status()).isEqualTo(1);
        }
    }

    @Test
    void searchesPlotsAndZoomsToSingleSamples() throws Exception {
        try (Running view = Running.view(folder, spec, log);
                Page page = new Page(url(view), folder)) {
            page.awaitText("#status", "Checked");
            page.find("#tab-signals").click();
            page.awaitText("#list", "Up");
            new Actions(page.browser).sendKeys("/", "GROUND 0x101").perform();
            page.await("one match", () -> !page.text("#list").contains("Closed"));
            assertThat(page.text("#list")).contains("7.2 km/h", "<img src=x onerror=alert(1)>");

            page.find("#list button").click();
            page.awaitText("#plots", "Speed");
            page.await("the spike", () -> page.inkOfLine("Speed", 0, 0.25) > 0);
            assertThat(page.inkOfLine("Speed", 0, 0.25)).isLessThan(100);

            new Actions(page.browser)
                    .clickAndHold(page.find("[data-track=Speed] .u-over"))
                    .moveByOffset(60, 0)
                    .moveByOffset(60, 0)
                    .release()
                    // Off the plot, which would else show the value under the mouse.
                    .moveToElement(page.find("h1"))
                    .perform();
            page.await("a zoom", () -> page.text("#range").matches("(29|30)\\d(\\.\\d)? s to 4\\d\\d.*"));

            page.browser.get(url(view) + "#tab=signals&signal=Speed&signal=Closed&from=399.9&to=400.1&at=400.01");
            page.awaitText("[data-track=Speed] output", "90 km/h");
            assertThat(page.text("#list")).contains("Values at 400.010000 s", "90 km/h");
            page.find("#plots").sendKeys("+");
            page.awaitText("#range", "399.955 s to 400.055 s");

            page.browser.get(url(view) + "#signal=Closed&from=0&to=600&at=305");
            page.awaitText("[data-track=Closed] output", "last value true; no samples");
            page.browser.get(url(view) + "#signal=Closed&from=190&to=210&at=200.5");
            page.awaitText("[data-track=Closed] output", "invalid");
            assertThat(page.errors()).isEmpty();
        }
    }

    @Test
    void checksAgainWhenTheSpecOrAnImportIsSaved() throws Exception {
        try (Running view = Running.view(folder, spec, log);
                Page page = new Page(url(view), folder)) {
            page.awaitText("h1", "1 violation, of 1 out of 3 rules");

            Files.writeString(spec, RULES.replace("Speed < 100", "Sped < 80"));
            page.awaitText("#errors", "rules.vespec:4:22: error:");
            assertThat(page.text("#rules")).contains("Shut");

            Files.writeString(spec, RULES.replace("Speed < 100", "Speed < 80"));
            page.awaitText("h1", "2 violations, of 2 out of 3 rules");
            assertThat(page.text("#errors")).isEmpty();

            Files.writeString(folder.resolve("signals.vespec"), SIGNALS.replace("0.01", "0.001"));
            page.awaitText("h1", "No violation, but 1 of 3 rules untested");
        }
    }

    @Test
    void showsAnUnknownBusWithoutASpec() throws Exception {
        Files.writeString(log, "600.0 02f005\n600.000026 204380\n", StandardOpenOption.APPEND);
        try (Running view = Running.view(folder, log);
                Page page = new Page(url(view), folder)) {
            page.awaitText("#list", "bus administrator");
            assertThat(page.text("#ports tbody tr")).contains("0x101", "20 ms", "30,000", "02 d0", "0x210", "82 00");
            assertThat(page.text("#recorder")).contains("frames at 1 place");
            assertThat(page.text("#plots b")).isEqualTo("Losses");
            assertThat(view.signal("TERM").status()).isZero();
        }
    }

    @Test
    void followsALiveBusAndFindsItAgainAfterARestart() throws Exception {
        try (Running first = Running.monitor(folder, spec, "--udp", 0, "--protocol", "text", "--http", 0);
                Page page = new Page(url(first), folder)) {
            page.awaitText("#status", "Live");
            first.send("000210\n204200\n000101\n200000\n");
            first.send("000101\n2002d0\n");
            page.awaitText("#violations", "Closed did not come");

            page.find("#follow").click();
            page.awaitText("#follow", "Follow");
            String paused = page.text("#range");
            first.send("000101\n204000\n");
            page.awaitText("#violations", "Slow");
            assertThat(page.text("#range")).isEqualTo(paused);
            page.find("#follow").click();
            page.await("the range to move", () -> !page.text("#range").equals(paused));

            assertThat(first.signal("TERM").status()).isEqualTo(1);
            page.awaitText("#lost", "connection to vespec is lost");
            try (Running second = Running.monitor(
                    folder,
                    "--udp",
                    0,
                    "--protocol",
                    "text",
                    "--http",
                    URI.create(url(first)).getPort())) {
                second.send("000333\n20beef\n");
                page.awaitText("#ports", "be ef");
                assertThat(page.text("#lost")).isEmpty();
            }
        }
    }

    @Test
    void servesOnlyItsOwnNamesToItsOwnHost() throws Exception {
        try (Running view = Running.view(folder, spec, log)) {
            int port = URI.create(url(view)).getPort();
            assertThat(url(view)).isEqualTo("http://127.0.0.1:" + port + "/");
            assertThat(ask(port, "GET /api/run", "localhost:" + port)).startsWith("HTTP/1.1 200");
            assertThat(ask(port, "GET /api/run", "localhost.rig.example:" + port))
                    .startsWith("HTTP/1.1 403");
            assertThat(ask(port, "POST /api/run", "localhost")).startsWith("HTTP/1.1 405");
            assertThat(ask(port, "GET " + spec, "localhost")).startsWith("HTTP/1.1 404");
            assertThat(ask(port, "GET /../PageServer.class", "localhost")).startsWith("HTTP/1.1 404");
            assertThat(ask(port, "GET /api/frames?at=soon", "localhost"))
                    .startsWith("HTTP/1.1 400")
                    .contains("'at' must be a number");
        }
    }

    @Test
    void refusesACallThatCannotWork() {
        assertThat(Call.vespec("view", spec).err()).contains("name a recording after the spec");
        assertThat(Call.vespec("view", spec, folder.resolve("absent.log")).err())
                .contains("absent.log");
        assertThat(Call.vespec("view", spec, "-").err()).contains("must be files");
        assertThat(Call.vespec("monitor", "--udp", 0).err()).contains("SPEC");
    }

    private static String ask(int port, String request, String host) throws IOException {
        try (Socket socket = new Socket(InetAddress.getByName("127.0.0.1"), port)) {
            socket.getOutputStream()
                    .write((request + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n")
                            .getBytes(ISO_8859_1));
            return new String(socket.getInputStream().readAllBytes(), ISO_8859_1);
        }
    }
}
