package org.vespec.adapters.internal.pcap;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.vespec.adapters.internal.Bytes.hex;
import static org.vespec.adapters.internal.Bytes.join;
import static org.vespec.adapters.internal.Captures.LITTLE;
import static org.vespec.adapters.internal.Captures.anInterface;
import static org.vespec.adapters.internal.Captures.block;
import static org.vespec.adapters.internal.Captures.fields;
import static org.vespec.adapters.internal.Captures.option;
import static org.vespec.adapters.internal.Captures.packetBlock;
import static org.vespec.adapters.internal.Captures.section;

import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vespec.adapters.internal.Reading;
import org.vespec.runtime.internal.pipeline.RingSize;

class PcapngTest {
    private static final byte[] HEAD = join(section(LITTLE), anInterface(LITTLE, 147));
    private static final byte[] PACKET = packetBlock(LITTLE, 0, 1, hex("004390"));

    private static byte[] richSection(ByteOrder order) {
        return join(
                section(order),
                anInterface(order, 147),
                anInterface(order, 147, option(order, 2, hex("657468")), option(order, 9, hex("09"))),
                block(order, 4, 0),
                anInterface(order, 147, option(order, 9, hex("8a")), option(order, 14, fields(order, 100L))),
                anInterface(order, 147, option(order, 9, hex("0c")), option(order, 14, fields(order, -1L))),
                packetBlock(order, 0, 5, hex("00")),
                packetBlock(order, 1, 1_700_000_000_000_000_001L, hex("0102"), option(order, 1, hex("6869"))),
                packetBlock(order, 2, 1536, hex("030405")),
                packetBlock(order, 3, -1, hex("06070809")),
                block(order, 5, 0, 0, 99),
                block(order, 2, (short) 1, (short) 7, 0, 8, 1, 1, hex("0a")),
                block(order, 3, 1, hex("0b")),
                block(order, 0xbad, new byte[300_000]));
    }

    @Test
    void readsSectionsInterfacesResolutionsAndOffsets() {
        List<String> one = List.of(
                "5000 00",
                "1700000000000000001 0102",
                "101500000000 030405",
                "18446743073709551 06070809",
                "8 0a",
                "8 0b");
        byte[] file = join(richSection(LITTLE), richSection(BIG_ENDIAN));
        for (Reading reading : List.of(
                Reading.unrepaired(file, 1 << 20, RingSize.RECORDING), Reading.unrepaired(file, 5, RingSize.LIVE))) {
            assertThat(reading.errors).isEmpty();
            assertThat(reading.packets.subList(0, 6)).isEqualTo(one);
            assertThat(reading.packets.subList(6, reading.packets.size())).isEqualTo(one);
            assertThat(reading.counts.values()).containsExactly(2 * 7L, 2L);
            assertThat(reading.inputs).hasSize(1);
        }
    }

    @Test
    void simplePacketBlocksHaveNoTimes() {
        Reading reading = Reading.of(join(HEAD, block(LITTLE, 3, 3, hex("004390"))));
        assertThat(reading.packets).containsExactly("0 004390");
        assertThat(reading.input().timed()).isFalse();
    }

    @Test
    void aFileCutAnywhereKeepsItsWholeBlocks() {
        byte[] file = join(HEAD, PACKET, PACKET);
        for (int size = file.length - PACKET.length + 1; size < file.length; size++) {
            Reading reading = Reading.of(Arrays.copyOf(file, size));
            assertThat(reading.packets).containsExactly("1000 004390");
            assertThat(reading.errors).singleElement().asString().startsWith("in: offset 84: the file is cut short");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "4, -4, 1, claims 4294967292 bytes",
        "4, 0, 1, no block can have 0 bytes",
        "4, 37, 1, no block can have 37 bytes",
        "32, 40, 1, two sizes",
        "8, 1, 2, interface 1",
        "12, -1, 2, time is not in",
        "20, 2000000000, 2, more than its block holds",
        "24, 4, 2, snapshot length"
    })
    void aBadFieldCostsItsBlockOrIfSizesAreLostTheRest(int at, int value, int packets, String reason) {
        byte[] bad = PACKET.clone();
        System.arraycopy(fields(LITTLE, value), 0, bad, at, 4);
        Reading reading = Reading.of(join(HEAD, PACKET, bad, PACKET));
        assertThat(reading.packets).hasSize(packets);
        assertThat(reading.errors)
                .singleElement()
                .asString()
                .startsWith("in: offset 84: ")
                .contains(reason);
    }
}
