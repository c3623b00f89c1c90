package org.vespec.adapters.internal.live.serial;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.vespec.adapters.internal.live.InboxBench;
import org.vespec.adapters.internal.live.device.ByteDecoder;
import org.vespec.adapters.internal.live.device.Loss;

public class PppTest {
    public static final String FRAME = "7e210200ff190b0b11192900038c5d7e";
    public static final String POLL = "0020ff";
    public static final String REPLY = "20190b0b1119290003";

    private final InboxBench bench = new InboxBench();
    private final ByteDecoder decoder = new PppDecoder(bench.inbox);

    @Test
    void theCrcHasItsPublishedCheckValue() {
        assertThat(Ppp.crc("123456789".getBytes(), 9)).isEqualTo(0x906E);
    }

    @Test
    void aFrameGivesAPollAndItsReply() {
        assertThat(feed(FRAME)).containsExactly(POLL, REPLY);
        assertThat(bench.seen.input().blindSpots()).contains("reply delays", "unanswered polls");
        assertThat(Ppp.encode(2, 0xFF, HexFormat.of().parseHex(REPLY), 1))
                .asHexString()
                .isEqualToIgnoringCase(FRAME);
    }

    @Test
    void joiningInMidFrameIsNoLoss() {
        assertThat(feed(FRAME.substring(10) + FRAME)).containsExactly(POLL, REPLY);
        assertThat(bench.status().totalLosses()).isZero();
    }

    @Test
    void everyFlippedBitIsALossAndCostsOneFrameOnly() {
        for (int bit = 8; bit < 15 * 8; bit++) {
            byte[] corrupt = HexFormat.of().parseHex(FRAME);
            corrupt[bit / 8] ^= (byte) (1 << bit % 8);
            List<String> all = feed(FRAME + HexFormat.of().formatHex(corrupt) + FRAME);
            assertThat(all).hasSize(4 * (bit - 7)).endsWith(POLL, REPLY, "0220ff", REPLY);
        }
    }

    @Test
    void aRightCrcOverAWrongSizeIsCorrupt() {
        byte[] body = HexFormat.of().parseHex("210100ff0102");
        int crc = Ppp.crc(body, body.length);
        assertThat(feed("7e210100ff0102%02x%02x7e".formatted(crc & 0xFF, crc >> 8)))
                .isEmpty();
        assertThat(bench.losses(Loss.BAD_FRAME)).isEqualTo(1);
    }

    @Test
    void noiseWithoutAFlagIsReported() {
        feed("55".repeat(1000));
        assertThat(bench.seen.messages()).contains("corrupt frames");
    }

    @Property(tries = 200, seed = "4")
    void anyDataInAnyPiecesComesThrough(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> expected = new ArrayList<>();
        byte[] stream = randomFrames(random, 20, expected);
        for (int at = 0; at < stream.length; ) {
            int piece = Math.min(1 + random.nextInt(60), stream.length - at);
            decoder.feed(stream, at, piece);
            at += piece;
        }
        assertThat(bench.drain().packets()).endsWith(expected.toArray(new String[0]));
        assertThat(bench.status().totalLosses()).isZero();
    }

    /** Frames that are rich in bytes that need escaping; their packets are added to the list. */
    static byte[] randomFrames(Random random, int count, List<String> packets) {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        for (int i = 0; i < count; i++) {
            int sizeCode = random.nextInt(5);
            int port = random.nextInt(0x1000);
            byte[] data = new byte[2 << sizeCode];
            for (int j = 0; j < data.length; j++) {
                data[j] = (byte) (random.nextBoolean() ? 0x7D + random.nextInt(2) : random.nextInt());
            }
            stream.writeBytes(Ppp.encode(sizeCode, port, data, 0));
            packets.add("00%x%03x".formatted(sizeCode, port));
            packets.add("20" + HexFormat.of().formatHex(data));
        }
        return stream.toByteArray();
    }

    private List<String> feed(String hex) {
        byte[] bytes = HexFormat.of().parseHex(hex);
        decoder.feed(bytes, 0, bytes.length);
        return bench.drain().packets();
    }
}
