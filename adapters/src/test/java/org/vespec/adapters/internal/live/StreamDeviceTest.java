package org.vespec.adapters.internal.live;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.vespec.adapters.internal.live.Bench.MARKED_POLL;
import static org.vespec.adapters.internal.live.Bench.POLL;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import org.junit.jupiter.api.Test;
import org.vespec.adapters.internal.ReadOptions;

class StreamDeviceTest {
    @Test
    void aLineIsDeliveredWhileThePipeStaysOpenAndThenTheClockMoves() throws Exception {
        PipedOutputStream writer = new PipedOutputStream();
        try (Rig rig = new Rig(device(new PipedInputStream(writer)))) {
            writer.write("5.0 000001\n".getBytes(US_ASCII));
            writer.flush();
            assertThat(rig.awaitPackets(1)).containsExactly(POLL);
            Await.until("the clock moves", () -> rig.seen.clock() > 5 * Bench.SECOND);
            writer.close();
            rig.awaitEnd();
        }
    }

    @Test
    void aBadLineIsNamedAndMarksTheNextPacket() throws Exception {
        try (Rig rig = new Rig(device("000001\n00z001\n000001\n"))) {
            rig.awaitEnd();
            assertThat(rig.seen.packets()).containsExactly(POLL, MARKED_POLL);
            assertThat(rig.seen.messages()).contains("pipe:2: error: ");
            assertThat(rig.seen.input().timeUncertainty()).isPositive();
        }
    }

    @Test
    void aWriterFasterThanTheMonitorIsHeldBackAndLosesNothing() throws Exception {
        Device device = device("1.0 000001\n".repeat(1000));
        Bench bench = new Bench(device, LiveOptions.DEFAULT, 2);
        Reader reader = new Reader(device, bench.inbox);
        reader.start();
        Await.until("the inbox is full", () -> bench.inbox.status().packets() == 128);
        Await.until("the input ends", () -> !bench.drain().packets().isEmpty() && bench.hasEnded());
        assertThat(bench.seen.packets()).hasSize(1000).containsOnly(POLL);
    }

    private static Device device(String text) {
        return device(new ByteArrayInputStream(text.getBytes(US_ASCII)));
    }

    private static Device device(InputStream stream) {
        return new StreamDevice("pipe", stream, ReadOptions.DEFAULT);
    }
}
