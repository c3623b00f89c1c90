package org.vespec.fleet.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** An installation made of the two packaged parts, with processes that are stopped and killed in mid-job. */
@EnabledOnOs(OS.LINUX)
class FleetClusterIT {
    private static final Duration PATIENCE = Duration.ofMinutes(4);

    /** The worker that meets packet 05 while the trap is set says who it is, and waits to be stopped. */
    private static final String TRAP = """
            each Trap: Kind != 5
            @violation{
              java.nio.file.Path trap = java.nio.file.Path.of("%s");
              try {
                if (java.nio.file.Files.deleteIfExists(trap)) {
                  java.nio.file.Files.writeString(trap.resolveSibling("trapped"), "" + ProcessHandle.current().pid());
                  Thread.sleep(600_000);
                }
              } catch (InterruptedException cancelled) {
                Thread.currentThread().interrupt();
              } catch (java.io.IOException e) {
                throw new IllegalStateException(e);
              }
            }
            """;

    @TempDir
    Path folder;

    private final List<Process> started = new ArrayList<>();
    private SampleArchive archive;
    private Path spec;
    private Path home;

    @BeforeEach
    void install() throws Exception {
        home = folder.resolve("vespec home");
        copy("../vespec-cli/target/vespec/.");
        archive = new SampleArchive(folder);
        spec = archive.spec(SampleArchive.SPEC + TRAP.formatted(folder.resolve("trap")));
        // Larger runs go first, so that the trap springs in the middle of the job.
        for (int train = 0; train < 12; train++) {
            archive.log("train" + train + "/1.log", "1.0 09, ".repeat(train) + "2.0 01");
            archive.log("train" + train + "/2.log", train == 5 ? "5.0 05" : "5.0 02");
        }
    }

    @AfterEach
    void stopCalls() {
        started.forEach(process -> process.destroyForcibly().onExit().join());
    }

    private void copy(String part) throws Exception {
        assertThat(new ProcessBuilder("cp", "-r", part, home.toString()).start().waitFor())
                .isZero();
    }

    private Process fleet(String results, String... options) throws IOException {
        List<String> call = new ArrayList<>(
                List.of(home.resolve("bin/vespec").toString(), "fleet", spec.toString(), "archive", "-o", results));
        call.addAll(List.of(options));
        ProcessBuilder builder = new ProcessBuilder(call)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("said").toFile());
        builder.environment().put("VESPEC_CDS", "off");
        builder.environment()
                .put(
                        "VESPEC_JAVA_OPTS",
                        "-XX:TieredStopAtLevel=1 -Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("tmp")));
        started.add(builder.start());
        return started.get(started.size() - 1);
    }

    private String said() throws IOException {
        return Files.readString(folder.resolve("said"));
    }

    private void assertEnds(Process call, int status) throws Exception {
        assertThat(call.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .as(said())
                .isTrue();
        assertThat(call.exitValue()).as(said()).isEqualTo(status);
    }

    private static void await(Callable<Boolean> condition) throws Exception {
        for (Instant end = Instant.now().plus(PATIENCE); !condition.call(); Thread.sleep(100)) {
            assertThat(Instant.now()).isBefore(end);
        }
    }

    private void setTrap() throws IOException {
        Files.deleteIfExists(folder.resolve("trapped"));
        Files.createFile(folder.resolve("trap"));
    }

    private long trappedProcess(Process call) throws Exception {
        Path trapped = folder.resolve("trapped");
        await(() -> trapped.toFile().length() > 0 || !call.isAlive());
        assertThat(call.isAlive()).as(said()).isTrue();
        return Long.parseLong(Files.readString(trapped));
    }

    @Test
    void saysThatTheSecondArchiveIsMissing() throws Exception {
        assertEnds(fleet("results"), 2);
        assertThat(said()).contains("needs a second archive", "vespec-fleet-");
    }

    @Test
    void embeddedClusterKeepsToLoopbackAndEndsOnASignal() throws Exception {
        copy("target/vespec/.");
        setTrap();
        Process call = fleet("results", "--parallelism", "1");
        assertThat(trappedProcess(call)).isEqualTo(call.pid());
        assertThat(listeningAddresses(call.pid())).isNotEmpty().allMatch(address -> address.endsWith("0100007F"));

        call.destroy();
        assertEnds(call, 143);
        assertThat(said()).contains("cancelled").doesNotContain("error", "Exception");
        assertThat(folder.resolve("tmp")).isEmptyDirectory();

        assertEnds(fleet("results"), 1);
        assertThat(said()).contains("Checked 6 runs, and kept the results of 6.");
    }

    /** As the kernel writes them: 0100007F is 127.0.0.1. */
    private static List<String> listeningAddresses(long pid) throws IOException {
        Set<String> sockets;
        try (Stream<Path> descriptors = Files.list(Path.of("/proc/" + pid + "/fd"))) {
            sockets = descriptors.map(FleetClusterIT::target).collect(Collectors.toSet());
        }
        List<String> addresses = new ArrayList<>();
        for (String table : List.of("tcp", "tcp6")) {
            Path file = Path.of("/proc/" + pid + "/net/" + table);
            for (String line : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
                String[] fields = line.strip().split(" +");
                if (fields[3].equals("0A") && sockets.contains("socket:[" + fields[9] + "]")) {
                    addresses.add(fields[1].split(":")[0]);
                }
            }
        }
        return addresses;
    }

    private static String target(Path link) {
        try {
            return Files.readSymbolicLink(link).toString();
        } catch (IOException closedMeanwhile) {
            return "";
        }
    }

    @Test
    void realClusterBearsACancelAndTheDeathOfAWorker() throws Exception {
        copy("target/vespec/.");
        try (LocalFlink flink = new LocalFlink(home.resolve("lib"), folder.resolve("flink"))) {
            assertEnds(fleet("embedded"), 1);
            await(() -> flink.overview("slots-total") == 2);

            setTrap();
            Process cancelled = fleet("cancelled", "--cluster", flink.address());
            trappedProcess(cancelled);
            cancelled.destroy();
            assertEnds(cancelled, 143);
            await(() -> flink.overview("jobs-cancelled") == 1);

            setTrap();
            Process call = fleet("cluster", "--cluster", flink.address());
            long pid = trappedProcess(call);
            flink.taskManagers.stream()
                    .filter(worker -> worker.pid() == pid)
                    .findFirst()
                    .orElseThrow()
                    .destroyForcibly();
            assertEnds(call, 1);
        }
        assertThat(SampleArchive.runFiles(folder.resolve("cluster")))
                .hasSize(24)
                .isEqualTo(SampleArchive.runFiles(folder.resolve("embedded")));
        for (String overview : List.of("summary.jsonl", "trains.csv", "runs.csv", "fleet.html")) {
            assertThat(folder.resolve("cluster/" + overview))
                    .hasSameTextualContentAs(folder.resolve("embedded/" + overview));
        }
    }
}
