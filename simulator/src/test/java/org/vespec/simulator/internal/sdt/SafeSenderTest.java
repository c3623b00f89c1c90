package org.vespec.simulator.internal.sdt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The expected values were made with TCNOpen's SDTv2 library. */
class SafeSenderTest {
    @Test
    void hasTheSidsOfThePublicLibrary() {
        assertThat(new SafeSender(1000, "", 0, 0).sid()).isEqualTo(0xF4D36385);
        assertThat(new SafeSender(1000, "CONSIST1", 7, 0).sid()).isEqualTo(0xB8BF41C6);
    }

    @Test
    void makesThePacketsOfThePublicLibrary() {
        SafeSender sender = new SafeSender(1000, "", 0, 0);
        assertThat(Stream.generate(() -> sender.secure(new byte[] {0x12, 0x34}, 1))
                        .limit(3)
                        .map(HexFormat.of().withUpperCase()::formatHex))
                .containsExactly("12341000D7DC2400", "123410012370DF13", "12341002CA292935");
    }
}
