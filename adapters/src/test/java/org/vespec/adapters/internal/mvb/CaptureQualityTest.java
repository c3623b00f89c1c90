package org.vespec.adapters.internal.mvb;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;
import org.vespec.runtime.internal.PacketBatch;

class CaptureQualityTest {
    /** 40 ports, polled 200 times each. */
    private static CaptureQuality of(BiPredicate<Integer, Integer> isMissing) {
        PacketBatch batch = new PacketBatch(0, 0);
        for (int round = 0; round < 200; round++) {
            for (int port = 0; port < 40; port++) {
                long time = (round * 40L + port) * 100_000;
                batch.add(time, Mvb.masterPacket(0, 0, port), 0, 3);
                if (!isMissing.test(port, round)) {
                    batch.add(time + 26_000, new byte[] {Mvb.SLAVE, 0, 0}, 0, 3);
                }
            }
        }
        CaptureQuality quality = new CaptureQuality(new TelegramTracker());
        quality.add(batch);
        return quality;
    }

    @Test
    void lossesOnAllPortsPointAtTheRecorderAndRealFaultsStandOut() {
        Random random = new Random(1);
        CaptureQuality quality =
                of((port, round) -> random.nextInt(100) < (port == 9 ? 60 : 15) || port == 3 && round >= 180);
        assertThat(quality.isRecorderAtFault()).isTrue();
        assertThat(quality.missingReplies().portsThatStandOut()).containsExactly(3, 9);
    }

    @Test
    void oneBadDeviceOrOneSilenceOfAllIsTheTrains() {
        CaptureQuality device = of((port, round) -> port < 10 && round % 3 == 0);
        assertThat(device.isRecorderAtFault()).isFalse();
        assertThat(device.missingReplies().portsThatStandOut()).hasSize(10);
        assertThat(of((port, round) -> round / 10 == 5).isRecorderAtFault()).isFalse();
    }

    /** A batch of one packet has no run of polls to pass at once. */
    @Test
    void runsOfOtherPollsCountAsTheirSinglePacketsDo() {
        Random random = new Random(2);
        List<String> packets = List.of(
                "00f001", "009002", "00c003", "000001", "10f001", "109002", "02f001", "01f001", "200000", "300000");
        PacketBatch all = new PacketBatch(0, 0);
        CaptureQuality singly = new CaptureQuality(new TelegramTracker());
        for (int i = 0; i < 20_000; i++) {
            byte[] packet = HexFormat.of().parseHex(packets.get(random.nextInt(random.nextBoolean() ? 3 : 10)));
            long time = i * 20_000L + random.nextInt(100_000);
            PacketBatch one = new PacketBatch(0, 0);
            one.add(time, packet, 0, 3);
            all.add(time, packet, 0, 3);
            singly.add(one);
        }
        CaptureQuality together = new CaptureQuality(new TelegramTracker());
        together.add(all);
        assertThat(together).usingRecursiveComparison().isEqualTo(singly);
    }

    @Test
    void countsMarksAndSlaveFramesThatAnswerNoPoll() {
        PacketBatch batch = new PacketBatch(0, 0);
        for (String packet : List.of("200000", "000001", "020002", "220000")) {
            batch.add(0, HexFormat.of().parseHex(packet), 0, 3);
        }
        batch.losses.set(2);
        CaptureQuality quality = new CaptureQuality(new TelegramTracker());
        quality.add(batch);
        assertThat(quality.unpairedSlaveFrames()).isEqualTo(2);
        assertThat(quality.lossesOnlyMarked()).isEqualTo(1);
        assertThat(quality.missingReplies().missing()).isZero();
        assertThat(batch.losses.stream()).containsExactly(2, 3);
    }
}
