package org.vespec.adapters.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Recordings with every note of format 1 that was added after its first release. They are never made again. */
class StoredNotesTest {
    @ParameterizedTest
    @ValueSource(strings = {"later-notes.log", "later-notes.pcapng", "later-notes-after-editcap.pcapng"})
    void opensWhole(String name) throws IOException {
        Reading reading = Reading.ofFiles("src/test/resources/stored/format-1/" + name);
        assertThat(reading.errors).isEmpty();
        assertThat(reading.packets)
                .containsExactly("1000000000 000001", "1001000000 20971e", "1500000000 ff", "clock 4000000000");
        assertThat(reading.losses).containsExactly(3);
        assertThat(reading.input().timeStep()).isEqualTo(1_000_000);
        assertThat(reading.input().sampleRate()).isEqualTo(3_000_000);
    }
}
