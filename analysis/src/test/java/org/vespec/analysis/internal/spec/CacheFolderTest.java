package org.vespec.analysis.internal.spec;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheFolderTest {
    @TempDir
    Path folder;

    private Path entries() {
        return folder.resolve("cache/specs");
    }

    private Path onlyEntry() {
        File[] files = entries().toFile().listFiles();
        assertThat(files).hasSize(1);
        return files[0].toPath();
    }

    private CacheEntry entry() {
        return new CacheEntry(Map.of(), "a warning", new Bytecode("A", Map.of("A", new byte[] {1, 2, 3})));
    }

    @Test
    void everyChangedOrMissingByteIsNoticed() throws IOException {
        SpecCache cache = new SpecCache(entries().toFile());
        cache.store("key", entry());
        assertThat(cache.find("key").code().classes().get("A")).containsExactly(1, 2, 3);
        byte[] good = Files.readAllBytes(onlyEntry());
        assertThat(CacheEntry.decode("other key", good)).isNull();
        for (int i = 0; i < good.length; i++) {
            byte[] changed = good.clone();
            changed[i] ^= 0x40;
            for (byte[] damaged : List.of(changed, Arrays.copyOf(good, i))) {
                Files.write(onlyEntry(), damaged);
                assertThat(cache.find("key")).isNull();
            }
        }
    }

    @Test
    void aFolderThatOthersCanEnterIsNotUsed() throws IOException {
        SpecCache cache = new SpecCache(entries().toFile());
        assertThat(cache.store("key", entry())).isTrue();
        assertThat(Files.getPosixFilePermissions(entries())).isEqualTo(PosixFilePermissions.fromString("rwx------"));
        Files.setPosixFilePermissions(entries(), PosixFilePermissions.fromString("rwxrwxrwx"));
        assertThat(cache.find("key")).isNull();
        assertThat(cache.store("key", entry())).isFalse();
    }

    @Test
    void trimmingRemovesTheLeastRecentlyUsed() throws IOException {
        Files.writeString(folder.resolve("notes.txt"), "not ours");
        for (int i = 1; i <= 4; i++) {
            Path entry = Files.writeString(folder.resolve(i + ".monitor"), "0123456789");
            Files.setLastModifiedTime(entry, FileTime.fromMillis(i * 10_000));
        }
        CacheTrimmer.trim(folder.toFile(), 3, 1000);
        assertThat(folder.toFile().list()).contains("2.monitor").doesNotContain("1.monitor");
        CacheTrimmer.trim(folder.toFile(), 3, 15);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("notes.txt", "4.monitor");
    }
}
