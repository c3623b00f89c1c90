package org.vespec.adapters.internal.live.io4edge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.vespec.adapters.internal.live.io4edge.Io4edgeStandIn.OK;
import static org.vespec.adapters.internal.live.io4edge.Io4edgeStandIn.bucket;
import static org.vespec.adapters.internal.live.io4edge.Io4edgeStandIn.encode;
import static org.vespec.adapters.internal.live.io4edge.Io4edgeStandIn.frame;
import static org.vespec.adapters.internal.live.io4edge.Io4edgeStandIn.telegram;

import java.io.IOException;
import java.util.HexFormat;
import java.util.Random;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.vespec.adapters.internal.live.Await;
import org.vespec.adapters.internal.live.DeviceRig;
import org.vespec.adapters.internal.live.InboxBench;
import org.vespec.adapters.internal.live.device.Loss;

/** The byte vectors are what protoc makes of the vendor's definitions. */
class Io4edgeTest {
    private static final String START = "feed570000000a030a013022500a4e0d6400000015e80300001dc8000000223d0a3174797065"
            + "2e676f6f676c65617069732e636f6d2f6d7662536e69666665722e53747265616d436f6e74726f6c537461727412080a0608ffff"
            + "032001";
    private static final String STOP = "feed090000000a030a013122021200";
    private static final String TWO_TELEGRAMS = "feed700000003a6e09d0070000000000001501000000525e0a31747970652e676f6f"
            + "676c65617069732e636f6d2f6d7662536e69666665722e54656c656772616d436f6c6c656374696f6e12290a1109e80300000000"
            + "000020012a02971e30010a140930040000000000001001180920900230023801";

    private final Io4edgeStandIn device = new Io4edgeStandIn();

    Io4edgeTest() throws IOException {}

    @AfterEach
    void switchOff() throws IOException {
        device.close();
    }

    @Test
    void commandsMatchTheVectors() throws IOException {
        assertThat(HexFormat.of().formatHex(Io4edgeMessages.start("0", 100, 1000, 200)))
                .isEqualTo(START);
        assertThat(HexFormat.of().formatHex(Io4edgeMessages.stop("1"))).isEqualTo(STOP);
    }

    @Test
    void theStreamVectorGivesItsFramesAndClosingStopsTheStream() throws IOException {
        try (DeviceRig rig = connect(OK + TWO_TELEGRAMS, 60_000)) {
            assertThat(rig.awaitPackets(3)).containsExactly("000001", "20971e", "109110");
            long first = rig.seen.times().get(0);
            assertThat(rig.seen.times()).containsExactly(first, first, first + 72_000);
            assertThat(rig.seen.input().blindSpots()).contains("reply delays", "damaged frames");
        }
        assertThat(device.readCommand()).isEqualTo(STOP);
        byte[] select =
                encode(1, "type.googleapis.com/mvbSniffer.FunctionControlSet".getBytes(), 2, encode(1, "2".getBytes()));
        assertThat(device.firstCommand).isEqualTo(frame(encode(1, encode(1, "2".getBytes()), 3, encode(1, select))));
    }

    @Test
    void everyKindOfGapIsCountedOnceAndMarked() throws IOException {
        try (DeviceRig rig = connect(OK, 60_000)) {
            device.send(bucket(-1, telegram(10, 1, 1), telegram(20, 3, 5)));
            device.send(bucket(2, telegram(30, 1, 90), telegram(40, 1, 94), telegram(50, 1, 95)));
            device.send(frame(new byte[] {0x3a, 0x7f}) + bucket(4, telegram(60, 1, 99)));

            assertThat(rig.awaitPackets(6)).containsExactly("000001", "020001", "020001", "020001", "000001", "020001");
            assertThat(rig.losses(Loss.DEVICE)).isEqualTo(5 - 1 - 1);
            // Of the three telegrams before the last, the corrupt message accounts for one.
            assertThat(rig.losses(Loss.SEQUENCE)).isEqualTo(84 + 3 + 2);
            assertThat(rig.losses(Loss.BAD_FRAME)).isEqualTo(1);
        }
    }

    @Test
    void aFlaggedLossCountsAllTheTelegramsThatItsNumberShows() throws IOException {
        try (DeviceRig rig = connect(OK + bucket(0, telegram(10, 1, 1), telegram(20, 5, 5002)), 60_000)) {
            assertThat(rig.awaitPackets(2)).containsExactly("000001", "020001");
            assertThat(rig.input.status().totalLosses()).isEqualTo(5000);
        }
    }

    @Test
    void keepAlivesShowASilentBus() throws IOException {
        try (DeviceRig rig = connect(OK + bucket(0, telegram(10, 0, 1)), 60_000)) {
            for (int sequence = 1; sequence <= 7; sequence++) {
                device.send(bucket(sequence));
            }
            rig.awaitPackets(2);
            Await.until("the clock moves", () -> rig.seen.clock() > rig.seen.lastTime() + 100 * InboxBench.MS);
            assertThat(rig.input.status().totalLosses()).isZero();
        }
    }

    @Test
    void aRestartedDeviceIsConnectedAgainAndKeepsTodaysDate() throws IOException {
        try (DeviceRig rig = connect(OK + bucket(7, telegram(900_000_000, 1, 800)), 60_000)) {
            rig.awaitPackets(1);
            device.hangUp();
            device.greet(OK + bucket(0, telegram(1000, 1, 1), telegram(1052, 1, 2)));

            assertThat(rig.awaitPackets(3)).containsExactly("000001", "020001", "000001");
            assertThat(rig.seen.longestGap())
                    .as("the wait before connecting again")
                    .isGreaterThan(50 * InboxBench.MS);
            rig.awaitMessage("connection lost: the device closed the connection");
        }
    }

    @Test
    void aDeadLinkIsALostConnectionAndNoSilentBus() throws IOException {
        try (DeviceRig rig = connect(OK + bucket(0, telegram(10, 1, 1)), 2000)) {
            rig.awaitMessage("connection lost: the device has sent nothing for 2000 ms");
            assertThat(rig.seen.clock()).isNegative();
        }
    }

    @Test
    void aRefusalAndAnotherProtocolAreNamed() throws IOException {
        String refusal = frame(encode(1, encode(1, "0".getBytes()), 2, (short) 4, 3, encode(1, "busy".getBytes())));
        assertThatIOException().isThrownBy(() -> connect(refusal, 60_000)).withMessageContaining("status 4: busy");
        assertThatIOException()
                .isThrownBy(() -> connect("485454502f31", 60_000))
                .withMessageContainingAll("not the io4edge protocol", "check the address");
    }

    @Test
    void noCorruptionOfAMessageThrows() {
        InboxBench bench = new InboxBench();
        Io4edgeDecoder decoder = new Io4edgeDecoder(bench.inbox);
        Random random = new Random(3);
        for (int i = 0; i < 20_000; i++) {
            byte[] message = HexFormat.of().parseHex(TWO_TELEGRAMS.substring(12));
            message[random.nextInt(message.length)] = (byte) random.nextInt();
            decoder.accept(message);
        }
        assertThat(bench.losses(Loss.BAD_FRAME)).isPositive();
        assertThat(bench.drain().times()).allMatch(time -> time >= 0);
    }

    private DeviceRig connect(String answer, int patienceMillis) throws IOException {
        new Thread(new FutureTask<>(() -> device.greet(answer))).start();
        return new DeviceRig(new Io4edgeDevice(device.endpoint(), patienceMillis));
    }
}
