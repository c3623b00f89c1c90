package org.vespec.adapters.internal.pcap;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.vespec.adapters.internal.Bytes.hex;
import static org.vespec.adapters.internal.Bytes.join;
import static org.vespec.adapters.internal.Captures.LITTLE;
import static org.vespec.adapters.internal.Captures.fields;
import static org.vespec.adapters.internal.Captures.pcap;
import static org.vespec.adapters.internal.Captures.pcapHeader;
import static org.vespec.adapters.internal.Captures.pcapRecord;

import java.io.ByteArrayOutputStream;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vespec.adapters.internal.Reading;
import org.vespec.runtime.internal.pipeline.RingSize;

class PcapTest {
    private static final byte[] ONE = pcap(147, hex("004390"));

    @ParameterizedTest
    @CsvSource({"false,false", "false,true", "true,false", "true,true"})
    void readsBothOrdersAndResolutionsAcrossBuffers(boolean big, boolean nanos) {
        ByteOrder order = big ? BIG_ENDIAN : LITTLE;
        Random random = new Random(1);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(pcapHeader(order, nanos, 147));
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < 20_000; i++) {
            byte[] data = new byte[i == 9000 ? 262_144 : random.nextInt(34)];
            random.nextBytes(data);
            // Most times go on steadily, and so take the fast path.
            int seconds = i % 100 == 0 ? random.nextInt() : 1 << 31;
            int fraction = random.nextInt(nanos ? 1_000_000_000 : 1_000_000);
            file.writeBytes(pcapRecord(order, seconds, fraction, data));
            long time = Integer.toUnsignedLong(seconds) * 1_000_000_000 + fraction * (nanos ? 1L : 1000L);
            expected.add(time + " " + HexFormat.of().formatHex(data));
        }
        assertThat(Reading.unrepaired(file.toByteArray(), 1 << 20, RingSize.RECORDING).packets)
                .isEqualTo(expected);
        assertThat(Reading.unrepaired(file.toByteArray(), 7, RingSize.LIVE).packets)
                .isEqualTo(expected);
    }

    @Test
    void aFileCutAnywhereKeepsItsWholeRecords() {
        byte[] file = pcap(147, hex("004390"), hex("20abcd"));
        for (int size = 4; size < file.length; size++) {
            Reading reading = Reading.of(Arrays.copyOf(file, size));
            int recordAt = size < 24 ? 0 : size < 43 ? 24 : 43;
            assertThat(reading.packets).hasSize(size / 43);
            assertThat(reading.errors)
                    .hasSize(size == recordAt ? 0 : 1)
                    .allMatch(error -> error.startsWith("in: offset " + recordAt + ": the file is cut short"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1, -1, -1, claims 4294967295 bytes",
        "1, 2000000000, 2000000000, claims 2000000000 bytes",
        "1, 5, 4, more bytes than its frame had",
        "0, 0, 0, zeros in place of a record"
    })
    void aCorruptRecordEndsTheFile(int seconds, int captured, int wire, String reason) {
        Reading reading = Reading.of(join(ONE, fields(LITTLE, seconds, 0, captured, wire), new byte[99]));
        assertThat(reading.packets).containsExactly("1 004390");
        assertThat(reading.errors)
                .singleElement()
                .asString()
                .startsWith("in: offset 43: ")
                .contains(reason);
    }

    @ParameterizedTest
    @CsvSource({"0, 9, kept only 2 of this frame's 9 bytes", "1000000001, 2, more than a second"})
    void aBadRecordOfKnownSizeCostsOnlyItself(int fraction, int wire, String reason) {
        Reading reading = Reading.of(
                join(ONE, fields(LITTLE, 0, fraction, 2, wire, hex("20ab")), pcapRecord(LITTLE, 0, 7, hex("00"))));
        assertThat(reading.packets).containsExactly("1 004390", "7 00");
        assertThat(reading.errors).singleElement().asString().contains(reason);
    }

    @Test
    void filesJoinedEndToEndAreOne() {
        Reading reading =
                Reading.of(join(ONE, pcapHeader(BIG_ENDIAN, false, 147), pcapRecord(BIG_ENDIAN, 0, 2, hex("20"))));
        assertThat(reading.packets).containsExactly("1 004390", "2000 20");
        assertThat(reading.errors).isEmpty();
    }
}
