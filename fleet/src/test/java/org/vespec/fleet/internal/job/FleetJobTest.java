package org.vespec.fleet.internal.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vespec.analysis.CompiledSpec;
import org.vespec.fleet.internal.SampleArchive;
import org.vespec.fleet.internal.archive.ArchiveFile;
import org.vespec.fleet.internal.archive.ArchiveListing;
import org.vespec.fleet.internal.archive.FlinkFiles;
import org.vespec.fleet.internal.result.ResultFolder;
import org.vespec.fleet.internal.result.RunFiles;

/** What is checked together and what is checked again. The tasks run on this thread, with no cluster. */
class FleetJobTest {
    private static final long GAP = 60_000_000_000L;
    private static CompiledSpec usualSpec;

    @TempDir
    Path folder;

    private SampleArchive archive;
    private CompiledSpec spec;
    private ResultFolder results;

    /** The files of each task of the latest call, in the order in which the tasks were handed out. */
    private final List<String> checked = new ArrayList<>();

    private List<RunFiles> runs;

    @BeforeAll
    static void compile(@TempDir Path specFolder) throws IOException {
        usualSpec = CompiledSpec.load(new SampleArchive(specFolder).spec());
    }

    @BeforeEach
    void makeArchive() throws IOException {
        archive = new SampleArchive(folder);
        spec = usualSpec;
        results = new ResultFolder(FlinkFiles.named(archive.results().toString()));
    }

    private JobSetup setup() throws IOException {
        return new JobSetup(spec, "1", FlinkFiles.named(archive.root().toString()), results, GAP, 3, null, 0, null);
    }

    /** The files of each run. */
    private List<String> check() throws IOException, InterruptedException {
        checked.clear();
        return check((title, setup, tasks) -> {
            for (FleetTask task : tasks) {
                if (task instanceof CheckTask check) {
                    checked.add(names(new RunFiles("", check.files(), true)));
                }
                task.run(setup, amount -> {});
            }
        });
    }

    private List<String> check(FleetJob.Workers workers) throws IOException, InterruptedException {
        runs = new FleetJob(setup(), workers)
                .check(ArchiveListing.of(setup().archive()).trains().values())
                .runs();
        return runs.stream().map(FleetJobTest::names).toList();
    }

    private static String names(RunFiles run) {
        return run.archiveFiles().stream().map(ArchiveFile::label).collect(Collectors.joining(" "));
    }

    private JsonNode summary(String run) throws IOException {
        return SampleArchive.last(SampleArchive.runFiles(archive.results()).get(run + ".jsonl"));
    }

    @Test
    void aDeadlineCrossesTheEndOfAFileButNotOfARun() throws Exception {
        archive.log("t/1", "1.0 01");
        archive.log("t/2", "2.0 02, 3.0 01");
        archive.log("t/3/late", "9.0 02, 10.0 01");
        archive.log("t/4-after-a-gap", "70.1 02, 80.0 01");
        archive.log("t/5-overlap", "79.0 02, 90.0 00");
        archive.log("u/1", "91.0 00");

        assertThat(check()).containsExactly("t/1 t/2 t/3/late", "t/4-after-a-gap", "t/5-overlap", "u/1");
        assertThat(summary("t/1").at("/properties/0").toString())
                .contains("\"violations\":1,\"validations\":0,\"pending\":1");
        assertThat(results.figures(runs.get(0)).rules().get(0).first().files()).containsExactly("1", "2", "3/late");
    }

    @Test
    void aClockReadingBridgesASilence() throws Exception {
        archive.log("t/1", "1.0 01, # vespec:clock 100.0");
        archive.log("t/2", "# vespec:clock 200.0");
        archive.log("t/3", "201.0 00");
        assertThat(check()).containsExactly("t/1 t/2 t/3");
    }

    @Test
    void theLargestRunGoesFirst() throws Exception {
        archive.log("a/1", "1.0 00");
        archive.log("b/1", "1.0 00, 2.0 00, 3.0 00");
        archive.log("c/1", "1.0 00, 2.0 00");
        check();
        assertThat(checked).containsExactly("b/1", "c/1", "a/1");
    }

    @Test
    void smallTasksAreBundledInTheirOrder() {
        List<ProbeTask> tasks = IntStream.range(0, 5001)
                .mapToObj(i ->
                        new ProbeTask("" + i, Collections.nCopies(i == 0 ? 5000 : 1, new ArchiveFile("t", "f", 1, 1))))
                .toList();
        List<FleetTask> bundles = TaskBundle.of(tasks);
        assertThat(bundles).hasSize(1 + 500);
        assertThat(bundles.stream().flatMap(bundle -> ((TaskBundle) bundle).tasks().stream()))
                .containsExactlyElementsOf(tasks);
    }

    @Test
    void aSecondCallRedoesOnlyWhatIsNewChangedOrUnfinished() throws Exception {
        for (String train : List.of("changed", "damaged-state", "grown", "kept", "removed", "unfinished")) {
            archive.log(train + "/1", "1.0 01");
        }
        check();
        archive.log("changed/1", "1.0 01, 9.0 00");
        archive.log("grown/2", "1.5 02");
        archive.log("kept/2", "500.0 02");
        Files.delete(archive.root().resolve("removed/1"));
        Files.delete(archive.results().resolve("runs/unfinished/1.jsonl"));
        Files.writeString(archive.results().resolve("runs/unfinished/.part-1"), "half");
        Files.writeString(archive.results().resolve(".vespec-fleet/states/damaged-state/1"), "?");

        check();

        assertThat(checked)
                .containsExactlyInAnyOrder("changed/1", "damaged-state/1", "grown/1 grown/2", "kept/2", "unfinished/1");
        Map<String, String> mended = SampleArchive.runFiles(archive.results());
        assertThat(check()).hasSize(6);
        assertThat(checked).isEmpty();
        Path fresh = folder.resolve("fresh");
        results = new ResultFolder(FlinkFiles.named(fresh.toString()));
        check();
        assertThat(mended).isEqualTo(SampleArchive.runFiles(fresh));

        spec = CompiledSpec.load(archive.spec(SampleArchive.SPEC.replace("2s", "9s")));
        assertThat(check()).containsExactlyInAnyOrderElementsOf(checked);
    }

    @Test
    void aFileThatFillsAGapJoinsTwoRuns() throws Exception {
        archive.log("t/1", "1.0 00");
        archive.log("t/3", "100.0 00");
        assertThat(check()).hasSize(2);
        archive.log("t/2", "50.0 00");
        assertThat(check()).containsExactly("t/1 t/2 t/3");
        assertThat(SampleArchive.runFiles(archive.results())).containsOnlyKeys("t/1.csv", "t/1.jsonl");
    }

    /** So many packets that a probe sees only the head. */
    private static String dense(double start, double step) {
        return IntStream.range(0, 200_000)
                .mapToObj(i -> String.format(Locale.ROOT, "%.4f 00%08x", start + i * step, i * 0x9E3779B1))
                .collect(Collectors.joining("\n"));
    }

    @Test
    void estimatedEndsSplitRunsWithNothingReadTwice() throws Exception {
        archive.log("t/1", dense(1000, 0.005));
        try (OutputStream packed =
                new GZIPOutputStream(Files.newOutputStream(archive.root().resolve("t/2")))) {
            packed.write(dense(2000, 0.005).getBytes());
        }
        archive.log("t/3", "3000.0 00");
        archive.log("u/1", dense(1000, 0.005));
        archive.log("u/2", "2500.0 00");
        assertThat(check()).containsExactly("t/1 t/2 t/3", "u/1", "u/2").containsExactlyInAnyOrderElementsOf(checked);
    }

    @Test
    void wrongEstimatesAreMended() throws Exception {
        archive.log("longer/1", dense(0, 0.0001) + "\n900.0 01");
        archive.log("longer/2", "903.0 02");
        archive.log("shorter/1", "0.0 00\n" + dense(50, 0.0001));
        archive.log("shorter/2", "1000.0 00");

        assertThat(check()).containsExactly("longer/1 longer/2", "shorter/1", "shorter/2");
        assertThat(checked)
                .containsExactlyInAnyOrder("longer/1", "longer/2", "shorter/1 shorter/2", "longer/1 longer/2");
        assertThat(summary("longer/1").at("/properties/0/violations").asInt()).isEqualTo(1);
        assertThat(SampleArchive.runFiles(archive.results())).doesNotContainKey("longer/2.jsonl");
    }

    @Test
    void aBadFileCostsOnlyItselfAndBlamesNoTrain() throws Exception {
        archive.log("t/1", "1.0 09, 1.1 01");
        Files.write(archive.root().resolve("t/2"), new byte[] {0x1f, (byte) 0x8b, 8, 0});
        archive.log("t/3", "9.0 09, 9.1 0x!, 9.2 09");
        archive.log("t/4-untimed", "09");
        archive.log("t/5", "10.0 09");
        Files.createSymbolicLink(archive.root().resolve("t/6"), folder.resolve("later"));

        assertThat(check()).containsExactly("t/1", "t/2", "t/3", "t/4-untimed", "t/5", "t/6");
        List<String> problems = new ArrayList<>();
        long known = 0;
        for (RunFiles run : runs) {
            problems.addAll(results.figures(run).problems());
            known += results.figures(run).rules().get(1).violations();
            assertThat(results.figures(run).rules().get(0).violations()).isZero();
        }
        assertThat(known).isEqualTo(4);
        assertThat(problems)
                .extracting(problem -> problem.split("[: ]")[0])
                .containsExactly("t/2", "t/3", "t/4-untimed", "t/6");

        check();
        assertThat(checked).as("what could not be opened is tried again").containsExactly("t/6");
    }

    @Test
    void aFloodIsCappedAndCounted() throws Exception {
        archive.log("t/1", "1.0 09, ".repeat(1000) + "2.0 01, 9.0 00");
        check();
        Map<String, String> files = SampleArchive.runFiles(archive.results());
        assertThat(files.get("t/1.jsonl").lines()).hasSize(3 + 1 + 1);
        assertThat(files.get("t/1.csv").lines()).hasSize(1 + 3 + 1);
        assertThat(summary("t/1").at("/properties/1/violations").asInt()).isEqualTo(1000);
    }

    @Test
    void aCancelledTaskLeavesNoResult() throws Exception {
        archive.log("t/1", "1.0 09");
        assertThatThrownBy(() -> check((title, setup, tasks) -> {
                    if (tasks.get(0) instanceof CheckTask) {
                        Thread.currentThread().interrupt();
                    }
                    tasks.get(0).run(setup, amount -> {});
                }))
                .isInstanceOf(InterruptedException.class);
        assertThat(archive.results().resolve("runs")).doesNotExist();
    }
}
