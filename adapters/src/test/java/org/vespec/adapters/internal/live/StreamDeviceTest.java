package org.vespec.adapters.internal.live;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.vespec.adapters.internal.live.InboxBench.MARKED_POLL;
import static org.vespec.adapters.internal.live.InboxBench.POLL;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import org.junit.jupiter.api.Test;
import org.vespec.adapters.internal.ReadOptions;
import org.vespec.adapters.internal.live.device.InputDevice;
import org.vespec.adapters.internal.live.device.StreamDevice;

class StreamDeviceTest {
    @Test
    void aLineIsDeliveredWhileThePipeStaysOpenAndThenTheClockMoves() throws Exception {
        PipedOutputStream writer = new PipedOutputStream();
        try (DeviceRig rig = new DeviceRig(device(new PipedInputStream(writer)))) {
            writer.write("5.0 000001\n".getBytes(US_ASCII));
            writer.flush();
            assertThat(rig.awaitPackets(1)).containsExactly(POLL);
            Await.until("the clock moves", () -> rig.seen.clock() > 5 * InboxBench.SECOND);
            writer.close();
            rig.awaitEnd();
        }
    }

    @Test
    void aBadLineIsNamedAndMarksTheNextPacket() throws Exception {
        try (DeviceRig rig = new DeviceRig(device("000001\n00z001\n000001\n"))) {
            rig.awaitEnd();
            assertThat(rig.seen.packets()).containsExactly(POLL, MARKED_POLL);
            assertThat(rig.seen.messages()).contains("pipe:2: error: ");
            assertThat(rig.seen.input().timeUncertainty()).isPositive();
        }
    }

    @Test
    void aWriterFasterThanTheMonitorIsHeldBackAndLosesNothing() throws Exception {
        InputDevice device = device("1.0 000001\n".repeat(1000));
        InboxBench bench = new InboxBench(device, LiveOptions.DEFAULT, 2);
        DeviceReader reader = new DeviceReader(device, bench.inbox);
        reader.start();
        Await.until("the inbox is full", () -> bench.inbox.status().packets() == 128);
        Await.until("the input ends", () -> !bench.drain().packets().isEmpty() && bench.hasEnded());
        assertThat(bench.seen.packets()).hasSize(1000).containsOnly(POLL);
    }

    private static InputDevice device(String text) {
        return device(new ByteArrayInputStream(text.getBytes(US_ASCII)));
    }

    private static InputDevice device(InputStream stream) {
        return new StreamDevice("pipe", stream, ReadOptions.DEFAULT);
    }
}
