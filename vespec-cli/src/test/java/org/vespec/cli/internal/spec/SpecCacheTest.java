package org.vespec.cli.internal.spec;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vespec.cli.internal.Call;
import org.vespec.cli.internal.Samples;

class SpecCacheTest {
    @TempDir
    Path folder;

    @BeforeEach
    void record() {
        Samples.write(folder.resolve("a.log"), "03\n");
    }

    private Path entries() {
        return folder.resolve("cache/specs");
    }

    private Path onlyEntry() {
        File[] files = entries().toFile().listFiles();
        assertThat(files).hasSize(1);
        return files[0].toPath();
    }

    private Call replay(Path spec) {
        Map<String, String> environment =
                Map.of("VESPEC_CACHE", folder.resolve("cache").toString());
        return Call.with(new byte[0], environment, "replay", spec, folder.resolve("a.log"));
    }

    @Test
    void aSecondRunUsesTheEntryAndRepeatsTheWarnings() throws IOException {
        Path spec = Samples.specFile("Once: []!Low");
        Call first = replay(spec);
        Object written = Files.getAttribute(onlyEntry(), "fileKey");
        assertThat(first.err()).contains(": warning: ");
        assertThat(replay(spec)).isEqualTo(first);
        assertThat(Files.getAttribute(onlyEntry(), "fileKey")).isEqualTo(written);
    }

    @Test
    void aChangedImportCountsEvenWithItsOldSizeAndTime() throws IOException {
        Path limits = Samples.write(folder.resolve("limits.vespec"), "Constants{ Most = 5; }");
        Path spec = Samples.write(
                folder.resolve("a.vespec"), "import \"limits.vespec\";\n" + Samples.spec("each Calm: Level <= Most"));
        assertThat(replay(spec).status()).isZero();
        FileTime time = Files.getLastModifiedTime(limits);
        Files.setLastModifiedTime(Samples.write(limits, "Constants{ Most = 2; }"), time);
        assertThat(replay(spec).status()).isEqualTo(1);
        Files.delete(limits);
        assertThat(replay(spec).status()).isEqualTo(2);
    }

    @Test
    void anImportIsFollowedThroughALinkThatWasTurned() throws IOException {
        Path link = folder.resolve("limits.vespec");
        Path spec = Samples.write(
                folder.resolve("a.vespec"), "import \"limits.vespec\";\n" + Samples.spec("each Calm: Level <= Most"));
        Files.createSymbolicLink(link, Samples.write(folder.resolve("wide.vespec"), "Constants{ Most = 5; }"));
        assertThat(replay(spec).status()).isZero();
        Files.delete(link);
        Files.createSymbolicLink(link, Samples.write(folder.resolve("tight.vespec"), "Constants{ Most = 2; }"));
        assertThat(replay(spec).status()).isEqualTo(1);
    }

    @Test
    void runsThatStartAtOnceAgree() {
        Path spec = Samples.specFile("each Calm: Level < 2");
        List<CompletableFuture<Call>> runs = List.of(1, 2, 3).stream()
                .map(any -> CompletableFuture.supplyAsync(() -> replay(spec), task -> new Thread(task).start()))
                .toList();
        assertThat(runs.stream().map(CompletableFuture::join).distinct())
                .singleElement()
                .matches(call -> call.status() == 1 && call.err().isEmpty());
        assertThat(onlyEntry()).isNotEmptyFile();
    }

    @Test
    void worksWithoutAHomeAndMakesNone() {
        Path file = Samples.write(folder.resolve("file"), "");
        for (Map<String, String> environment : List.of(
                Map.<String, String>of(),
                Map.of("HOME", folder.resolve("none").toString()),
                Map.of("VESPEC_CACHE", file.toString()))) {
            assertThat(Call.with(new byte[0], environment, "check", Samples.specFile("each Calm: Level < 2")))
                    .isEqualTo(new Call(0, "", ""));
        }
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.log", "file");
    }
}
