package org.vespec.cli.internal.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.vespec.cli.internal.Call;
import org.vespec.cli.internal.Cli;
import org.vespec.cli.internal.console.Console;

class SimulateCommandTest {
    @TempDir
    Path folder;

    @Test
    void listsScenariosFaultsAndSettings() {
        assertThat(Call.vespec("simulate", "--list").out())
                .contains("bus: ", "--fault dead-device", "--with administrators=3", "safe-connection: ");
        assertThat(Call.vespec("simulate", "handover", "--list").out())
                .startsWith("handover: ")
                .doesNotContain("dead-device");
    }

    @ParameterizedTest
    @EnumSource
    void sampleIsWhatItsDocumentedCommandMakes(RuleSet rules) throws IOException {
        String sample = "logs/simulated-" + rules.scenario + ".log";
        List<String> commands = Files.readAllLines(Call.ROOT.resolve("docs/simulator.md")).stream()
                .filter(line -> line.startsWith("./vespec simulate ") && line.endsWith(" -o " + sample))
                .toList();
        assertThat(commands).hasSize(1);
        String[] words = commands.get(0).substring("./vespec ".length()).split(" ");
        Path made = folder.resolve("sample.log");
        words[words.length - 1] = made.toString();

        assertThat(Call.vespec((Object[]) words).err()).contains("Fault at ");
        assertThat(made).hasSameBinaryContentAs(Call.ROOT.resolve(sample));
        assertThat(Call.vespec("replay", rules.file, made).status()).isEqualTo(1);
    }

    @Test
    void standardOutputGetsWhatAFileWould() throws IOException {
        Path file = folder.resolve("bus.pcapng");
        Call.vespec("simulate", "bus", "--duration", "300ms", "-o", file);
        var out = new ByteArrayOutputStream();
        var console = new Console(
                new ByteArrayInputStream(new byte[0]), out, OutputStream.nullOutputStream(), Call.ENVIRONMENT, false);
        assertThat(Cli.run(console, "simulate", "bus", "--duration", "300ms", "-o", "-"))
                .isZero();
        assertThat(file).hasBinaryContent(out.toByteArray());
    }

    @Test
    void saysWhenTheFaultSetIn() {
        Call call = Call.vespec(
                "simulate", "bus", "--fault", "silence", "--fault-at", "20ms", "--duration", "50ms", "-o", file());
        assertThat(call.status()).isZero();
        assertThat(call.err()).contains("Fault at 0.020000 s: the master stalls.");
    }

    @Test
    void warnsOfAFaultThatNeverShowed() {
        Call call = Call.vespec("simulate", "handover", "--fault", "stalled", "--duration", "1s", "-o", file());
        assertThat(call.err()).contains("warning: stalled had no occasion to show");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    --seed 1                                | name a scenario
                    tram                                    | there is no scenario 'tram'; choose from bus,
                    bus --fault stalled                     | bus has no fault 'stalled'; choose from lost-reply,
                    bus --with loss=1                       | bus has no setting 'loss'
                    mastership --with administrators=6      | administrators must be a whole number from 2 to 5, not '6'
                    mastership --with administrators=2.5    | must be a whole number
                    messages --with loss=NaN                | loss must be a number from 0 to 1
                    bus --with ports=3000                   | 3000 ports do not fit on the bus
                    bus --duration 0s                       | the duration must be above 0
                    bus --duration 5                        | is not a duration
                    bus --fault-at 1s                       | --fault-at needs --fault
                    bus --fault silence --fault-at 11s      | within the duration, which is 10 s
                    bus --depth 2                           | go with --explore
                    bus --list --fault silence              | --list takes no option
                    safe-connection --grid                  | writes no recording
                    """)
    void badCallLeavesAnExistingFileAlone(String arguments, String message) throws IOException {
        Path file = Files.writeString(file(), "kept");
        Call call = Call.vespec((Object[]) ("simulate|" + arguments.replace(' ', '|') + "|-o|" + file).split("\\|"));
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains(message);
        assertThat(file).hasContent("kept");
    }

    @Test
    void needsAFileWhoseNameTellsAFormat() {
        assertThat(Call.vespec("simulate", "bus").err()).contains("-o bus.pcapng");
        assertThat(Call.vespec("simulate", "bus", "-o", folder.resolve("bus.dat"))
                        .err())
                .contains("bus.dat: the name does not tell the format");
    }

    @ParameterizedTest
    @EnumSource
    void telegramCsvIsOnlyForMvb(RuleSet rules) {
        Path file = folder.resolve("run.csv");
        boolean mvb = rules.file.getFileName().toString().matches("(mvb-|sdt).*");
        Call call = Call.vespec("simulate", rules.scenario, "--duration", "10ms", "-o", file);
        assertThat(call.status()).isEqualTo(mvb ? 0 : 2);
        assertThat(call.err().contains("holds only MVB frames")).isEqualTo(!mvb);
        assertThat(Files.exists(file)).isEqualTo(mvb);
    }

    @Test
    void gridIsTheOneInTheDocs() throws IOException {
        List<String[]> printed = Call.vespec("simulate", "safe-connection", "--grid")
                .out()
                .lines()
                .filter(line -> line.matches(" +0.*"))
                .map(line -> line.strip().split(" +"))
                .toList();
        List<String> page = Files.readAllLines(Call.ROOT.resolve("docs/safe-connection.md"));
        assertThat(printed).hasSize(25);
        for (int i = 0; i < printed.size(); i++) {
            String delay = printed.get(i)[0];
            String[] cells = page.stream()
                    .filter(line -> line.startsWith("| " + delay + " | 0."))
                    .findFirst()
                    .orElseThrow()
                    .split("\\|");
            double documented = Double.parseDouble(cells[2 + i % 5].split("/")[0]);
            assertThat(Double.parseDouble(printed.get(i)[2])).isCloseTo(documented, within(0.0001));
        }
    }

    private Path file() {
        return folder.resolve("run.log");
    }
}
