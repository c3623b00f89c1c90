package org.vespec.adapters.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vespec.adapters.internal.Bytes;
import org.vespec.adapters.internal.Reading;
import org.vespec.adapters.internal.live.Needs;

/** Reads what the programs themselves pack. */
class UnpackingTest {
    @ParameterizedTest
    @ValueSource(strings = {"zstd", "zstd --long", "xz", "xz -9"})
    void readsWholeJoinedAndCutFiles(String packer, @TempDir Path folder) throws Exception {
        Needs.program(packer.split(" ")[0]);
        StringBuilder log = new StringBuilder();
        Random random = new Random(1);
        for (int i = 0; i < 30_000; i++) {
            log.append("1.0 ")
                    .append(HexFormat.of().toHexDigits(random.nextLong()))
                    .append('\n');
        }
        File plain = Files.writeString(folder.resolve("a.log"), log).toFile();
        byte[] packed = new ProcessBuilder(packer.split(" "))
                .redirectInput(plain)
                .start()
                .getInputStream()
                .readAllBytes();
        List<String> packets = Reading.of(log.toString()).packets;

        assertThat(Reading.of(packed).packets).isEqualTo(packets);
        assertThat(Reading.of(Bytes.join(packed, packed)).packets).hasSize(2 * packets.size());
        Reading cut = Reading.of(Arrays.copyOf(packed, packed.length * 3 / 4));
        assertThat(cut.packets).hasSizeGreaterThan(10_000).isEqualTo(packets.subList(0, cut.packets.size()));
        assertThat(cut.errors).anyMatch(error -> error.contains("the rest is not read"));
    }
}
