package org.vespec.adapters.internal.pcap;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.vespec.adapters.internal.Bytes.hex;
import static org.vespec.adapters.internal.Bytes.join;
import static org.vespec.adapters.internal.Captures.LITTLE;
import static org.vespec.adapters.internal.Captures.pcap;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vespec.adapters.internal.Captures;
import org.vespec.adapters.internal.ReadOptions;
import org.vespec.adapters.internal.Reading;

class LinkDecoderTest {
    private static final String MACS = "ffffffffffff 020000000001";
    private static final String UDP = "c000 1388 000b 0000 004390";
    private static final String IPV4 = "4500001f 0000 4000 4011 0000 7f000001 7f000001";
    private static final String ADDRESS6 = "00000000000000000000000000000001";
    private static final String IPV6 = "60000000 0013 00 40" + ADDRESS6 + ADDRESS6 + "1100 010400000000";
    private static final ReadOptions PORT = new ReadOptions(null, 5000, null);
    private static final byte[] ARP = hex(MACS + "0806 0001");

    private static byte[] mvb(String header, long ticks, String rest) {
        byte[] text = Arrays.copyOf(header.getBytes(US_ASCII), 30);
        return join(hex(MACS + "c001"), Captures.fields(BIG_ENDIAN, text, 7L, ticks), hex(rest));
    }

    @ParameterizedTest
    @CsvSource({
        "1," + MACS + "0800" + IPV4,
        "1," + MACS + "88a8 0001 8100 0002 86dd" + IPV6,
        "0, 02000000" + IPV4,
        "108, 00000018" + IPV6,
        "113, 0000 0304 0006 0000000000000000 0800" + IPV4,
        "276, 86dd 0000 00000001 0304 00 06 0000000000000000" + IPV6,
        "101," + IPV4,
        "228, 46000023 0000 0000 4011 0000 7f000001 7f000001 01010100",
        "229," + IPV6
    })
    void findsTheUdpPayloadAndNotThePadding(int linkType, String headers) {
        byte[] wanted = hex(headers + UDP + "0000");
        Reading reading = Reading.of(pcap(linkType, hex(headers + UDP.replace("1388", "1389")), wanted), PORT);
        assertThat(reading.packets).containsExactly("2 004390");
        assertThat(reading.counts).isEqualTo(Map.of(LinkDecoder.OTHER_TRAFFIC, 1L));
        for (int size = 1; size < wanted.length - 2; size++) {
            assertThat(Reading.of(pcap(linkType, Arrays.copyOf(wanted, size)), PORT).packets)
                    .isEmpty();
        }
    }

    @Test
    void aDatagramThatIsNotWholeIsAnError() {
        Reading reading = Reading.of(
                pcap(101, hex(IPV4.replace("4000", "2000") + UDP), hex(IPV4 + UDP.replace("000b", "000c"))), PORT);
        assertThat(reading.errors).hasSize(2);
        assertThat(reading.errors.get(0)).contains("fragments");
    }

    @Test
    void withoutAPortTheFrameIsThePacket() {
        assertThat(Reading.of(pcap(1, ARP)).packets).containsExactly("1 ffffffffffff02000000000108060001");
    }

    @ParameterizedTest
    @CsvSource({
        "BUSSHARK, 2121212125 004390d600, 004390",
        "2, 02020202020205 004f917f8e8300, 304f917f8e",
        "3, 044c 2121212125 004390d600, 004390",
        "BU, 2121212125 004390d700, 014390",
        "BU, 2124212125 004390d600, 014390",
        "BU, 2121252125 004390d600, 014390",
        "BU, 2121212124 004390d600, 014390",
        "BU, 2323232325 004390d600, 014390",
        "BU, 222225 004300, 214300",
        "MVBSNIFFER-Ci4Rail-Format 1.00, 0101010107 004390cc00, 004390",
        "MVBSNIFFER-Ci4Rail-Format 1.00, 2222222227 00971ecc00, 30971e"
    })
    void readsBothFormsOfMvbOverEthernet(String header, String rest, String packet) {
        String start = header.length() == 1 ? Character.toString(Integer.parseInt(header)) : header;
        Reading reading = Reading.of(pcap(1, mvb(start, 50, rest)));
        assertThat(reading.packets).containsExactly("1000 " + packet);
        assertThat(reading.input().blindSpots())
                .isEqualTo(header.startsWith("MVB") ? List.of("reply delays", "damaged frames") : List.of());
    }

    @Test
    void otherTrafficBesideMvbIsCountedEvenIfItComesFirst() {
        byte[] frame = mvb("BU", 1, "2121212125 004390d600");
        byte[] pcapng = join(
                Captures.section(LITTLE),
                Captures.anInterface(LITTLE, 1),
                Captures.packetBlock(LITTLE, 0, 0, ARP),
                Captures.packetBlock(LITTLE, 0, 0, frame),
                Captures.packetBlock(LITTLE, 0, 0, ARP));
        for (byte[] file : List.of(pcap(1, ARP, frame, ARP), pcapng)) {
            Reading reading = Reading.of(file);
            assertThat(reading.packets).containsExactly("20 004390");
            assertThat(reading.counts).isEqualTo(Map.of(LinkDecoder.OTHER_TRAFFIC, 2L));
        }
        assertThat(Reading.inPieces(pcap(1, ARP, frame), 1).notices).hasSize(1);
    }

    /** A poll from a BusShark of version 3. */
    private static byte[] numbered(long sequence, long number, int filters, long micros) {
        byte[] header = Captures.fields(
                BIG_ENDIAN, hex("03"), sequence, new byte[7], (short) filters, new byte[10], hex("c001"));
        return join(
                hex(MACS + "c001"),
                header,
                Captures.fields(BIG_ENDIAN, number, 50 * micros),
                hex("044c 2121212125 004390d600"));
    }

    @Test
    void aGapInEitherNumberingIsALoss() {
        Reading reading = Reading.of(pcap(
                1,
                numbered(1, 1, 0, 1),
                numbered(4, 4, 0, 2),
                numbered(5, 9, 0, 3),
                numbered(0, 0, 0, 4),
                numbered(1, 1, 0, 5)));
        assertThat(reading.packets)
                .containsExactly("1000 004390", "2000 024390", "3000 024390", "4000 004390", "5000 004390");
        assertThat(reading.counts).isEqualTo(Map.of("frames lost from the sniffer's numbering", 2L + 4));
    }

    @Test
    void whatTheSniffersFilterDropsIsNoSilenceOfTheBus() {
        Reading reading = Reading.of(
                pcap(1, numbered(1, 1, 0x0202, 1), numbered(2, 3, 0x0202, 200), numbered(3, 90, 0x0202, 9000)));
        assertThat(reading.losses).containsExactly(3);
        assertThat(reading.input().blindSpots()).containsExactly("unanswered polls");
    }

    @Test
    void framesOfAnotherBusAndCi4railsEmptyRepliesAreNoPackets() {
        Reading reading = Reading.of(pcap(
                1,
                mvb("BU", 1, "6161616165 004390d600"),
                mvb("MVBSNIFFER-Ci4Rail-Format 1.00", 2, "0101010107 004390cc00"),
                mvb("MVBSNIFFER-Ci4Rail-Format 1.00", 2, "0207 0000")));
        assertThat(reading.packets).containsExactly("40 004390");
    }

    @Test
    void anEthernetChecksumIsLeftOffWhetherOrNotItIsDeclared() {
        byte[] frame = numbered(1, 1, 0, 1);
        CRC32 crc = new CRC32();
        crc.update(frame);
        byte[] checked = join(frame, Captures.fields(LITTLE, (int) crc.getValue()));
        byte[] dummy = join(frame, new byte[4]);
        byte[] start = Captures.section(LITTLE);
        for (byte[] file : List.of(
                pcap(1, checked),
                pcap(0x2400_0001, dummy),
                join(
                        start,
                        Captures.anInterface(LITTLE, 1, Captures.option(LITTLE, 13, hex("04"))),
                        Captures.packetBlock(LITTLE, 0, 0, dummy)),
                join(
                        start,
                        Captures.anInterface(LITTLE, 1, Captures.option(LITTLE, 13, hex("20"))),
                        Captures.packetBlock(LITTLE, 0, 0, dummy)),
                join(
                        start,
                        Captures.anInterface(LITTLE, 1),
                        Captures.packetBlock(LITTLE, 0, 0, dummy, Captures.option(LITTLE, 2, hex("80000000")))))) {
            assertThat(Reading.of(file).packets).containsExactly("1000 004390");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 147})
    void framesOfASecondInterfaceAreOtherTraffic(int linkType) {
        byte[] frame = linkType == 1 ? numbered(1, 1, 0, 1) : hex("004390");
        byte[] arp = Captures.packetBlock(LITTLE, 1, 1_700_000_000_000_000L, ARP);
        Reading reading = Reading.of(join(
                Captures.section(LITTLE),
                Captures.anInterface(LITTLE, linkType),
                Captures.anInterface(LITTLE, 1),
                arp,
                Captures.packetBlock(LITTLE, 0, 1, frame),
                arp));
        assertThat(reading.packets).containsExactly("1000 004390");
        assertThat(reading.counts).isEqualTo(Map.of(LinkDecoder.OTHER_TRAFFIC, 2L));
    }

    @Test
    void dropsThatACaptureStatesAreMarkedAndCountedOnce() {
        byte[] poll = hex("004390");
        Reading reading = Reading.of(join(
                Captures.section(LITTLE),
                Captures.anInterface(LITTLE, 147),
                Captures.packetBlock(LITTLE, 0, 1, poll),
                Captures.packetBlock(LITTLE, 0, 2, poll, Captures.option(LITTLE, 4, Captures.fields(LITTLE, 3L))),
                Captures.packetBlock(LITTLE, 0, 3, poll),
                Captures.block(LITTLE, 5, 0, 0, 0, Captures.option(LITTLE, 5, Captures.fields(LITTLE, 10L)))));
        assertThat(reading.packets).containsExactly("1000 004390", "2000 024390", "3000 004390");
        assertThat(reading.losses).containsExactly(2, 4);
        assertThat(reading.counts.values()).containsExactly(10L);
    }

    @Test
    void malformedMvbFramesAreErrors() {
        Reading reading =
                Reading.of(pcap(1, hex(MACS + "c001 42"), mvb("BU", 1, "212125 0043"), mvb("BU", -1, "2125 0000")));
        assertThat(reading.packets).isEmpty();
        assertThat(reading.errors).hasSize(3);
    }
}
