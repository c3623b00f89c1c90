package org.vespec.adapters.internal.mvb;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vespec.adapters.internal.Bytes;

class MvbTest {
    @ParameterizedTest
    @CsvSource({"4390,d6", "0001,34", "0000,ff", "9110,7e", "4f917f8e,83", "971e000000821406,df", "a000a00000000000,00"
    })
    void checkOctetsAreThoseSeenOnABus(String data, String octet) {
        byte[] bytes = Bytes.hex(data);
        assertThat(CheckOctets.of(bytes, 0, bytes.length)).isEqualTo(Integer.parseInt(octet, 16));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 8, 16, 32})
    void anyFlippedBitMarksAFrameDamaged(int size) {
        byte[] data = new byte[size];
        new Random(size).nextBytes(data);
        byte[] frame = new byte[CheckOctets.frameBytes(size)];
        assertThat(CheckOctets.insert(data, 0, size, frame)).isEqualTo(frame.length);
        byte[] packet = new byte[frame.length + 3];
        int length = CheckOctets.toPacket(Mvb.SLAVE, frame, 0, frame.length, true, packet);
        assertThat(Arrays.copyOf(packet, length)).isEqualTo(Mvb.slavePacket(0, data, 0, size));
        for (int bit = 0; bit < 8 * frame.length; bit++) {
            byte[] flipped = frame.clone();
            flipped[bit / 8] ^= (byte) (1 << bit % 8);
            CheckOctets.toPacket(Mvb.SLAVE, flipped, 0, flipped.length, true, packet);
            assertThat(Mvb.isDamaged(packet, 0)).isTrue();
        }
    }

    @Test
    void onlyTheSizesOfFramesAreSound() {
        byte[] packet = new byte[64];
        assertThat(IntStream.range(0, 50).filter(size -> {
                    assertThat(CheckOctets.toPacket(Mvb.SLAVE, new byte[size], 0, size, false, packet))
                            .isGreaterThan(2);
                    return !Mvb.isDamaged(packet, 0);
                }))
                .containsExactly(3, 5, 9, 18, 36);
    }

    @Test
    void knowsFieldsSizesAndDurations() {
        byte[] poll = Mvb.masterPacket(Mvb.LINE_B, 12, 0x518);
        assertThat(poll).isEqualTo(Bytes.hex("10c518"));
        assertThat(Mvb.fcode(poll, 0)).isEqualTo(12);
        assertThat(Mvb.address(poll, 0)).isEqualTo(0x518);
        assertThat(IntStream.range(0, 16).map(Mvb::replyBytes))
                .containsExactly(2, 4, 8, 16, 32, 0, 0, 0, 2, 2, 0, 0, 32, 2, 2, 2);
        assertThat(IntStream.of(2, 4, 8, 16, 32).mapToLong(Mvb::frameNanos))
                .containsExactly(22_000L, 32_667L, 54_000L, 102_000L, 198_000L);
    }
}
