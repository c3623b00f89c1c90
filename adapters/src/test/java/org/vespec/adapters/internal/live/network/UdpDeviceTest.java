package org.vespec.adapters.internal.live.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.vespec.adapters.internal.live.InboxBench.MARKED_POLL;
import static org.vespec.adapters.internal.live.InboxBench.POLL;
import static org.vespec.adapters.internal.live.InboxBench.SECOND;

import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.vespec.adapters.internal.live.Await;
import org.vespec.adapters.internal.live.DatagramSender;
import org.vespec.adapters.internal.live.DeviceRig;
import org.vespec.adapters.internal.live.HeldDevice;
import org.vespec.adapters.internal.live.InboxBench;
import org.vespec.adapters.internal.live.device.HostAndPort;
import org.vespec.adapters.internal.live.device.Loss;
import org.vespec.adapters.internal.live.device.Protocol;
import org.vespec.runtime.internal.pipeline.RingSize;

class UdpDeviceTest {
    private static final HostAndPort ANY_PORT = HostAndPort.ofPort("0");

    private final UdpDevice raw = new UdpDevice(ANY_PORT, Protocol.RAW);
    private final UdpDevice text = new UdpDevice(ANY_PORT, Protocol.TEXT);

    @Test
    void eachDatagramIsAPacketWithTheTimeOfItsArrival() throws IOException {
        try (DeviceRig rig = new DeviceRig(raw);
                DatagramSender sender = senderTo(raw)) {
            sender.hex(POLL);
            sender.hex("");
            sender.hex("ab".repeat(9000));
            assertThat(rig.awaitPackets(2)).containsExactly(POLL, "ab".repeat(9000));
            assertThat(rig.seen.times()).isSorted().allMatch(time -> time > InboxBench.DATE);
            assertThat(rig.seen.input().timeUncertainty()).isEqualTo(20 * InboxBench.MS);
        }
    }

    @Test
    void linesKeepTheirTimesAndALostDatagramShows() throws IOException {
        try (DeviceRig rig = new DeviceRig(text);
                DatagramSender sender = senderTo(text)) {
            sender.text("# vespec:next 1\n1.0 000001\n2.0 20971e");
            sender.text("# vespec:next 7\n3.0 000001\n");
            assertThat(rig.awaitPackets(3)).containsExactly(POLL, "20971e", MARKED_POLL);
            assertThat(rig.seen.times()).containsExactly(SECOND, 2 * SECOND, 3 * SECOND);
            assertThat(rig.losses(Loss.SEQUENCE)).isEqualTo(4);
        }
    }

    @Test
    void theWrongProtocolIsAnErrorEitherWay() throws IOException {
        try (DeviceRig rig = new DeviceRig(raw);
                DatagramSender sender = senderTo(raw)) {
            sender.text("# vespec:next 1\n1.0 000001\n");
            rig.awaitMessage("add --protocol text");
        }
        try (DeviceRig rig = new DeviceRig(text);
                DatagramSender sender = senderTo(text)) {
            sender.hex(POLL);
            rig.awaitMessage(":1: error: ");
        }
    }

    @Test
    void aBusyPortSaysWhatToDo() throws IOException {
        try (DeviceRig first = new DeviceRig(raw)) {
            assertThatIOException()
                    .isThrownBy(() -> new DeviceRig(new UdpDevice(raw.endpoint(), Protocol.RAW)))
                    .withMessageContainingAll(raw.endpoint().toString(), "choose another");
            assertThat(first.input.status().connected()).isTrue();
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void whatTheKernelDropsIsCountedAndMarked() throws IOException {
        UdpDevice small = new UdpDevice(ANY_PORT, Protocol.RAW, 8192);
        HeldDevice held = new HeldDevice(small);
        try (DeviceRig rig = new DeviceRig(held);
                DatagramSender sender = senderTo(small)) {
            for (int i = 0; i < 500; i++) {
                sender.hex(POLL);
            }
            held.release();
            Await.until("all are accounted for", () -> rig.seen.packets().size() + rig.losses(Loss.KERNEL) == 500);
            assertThat(rig.losses(Loss.KERNEL)).isPositive();
            rig.awaitMessage("net.core.rmem_max");
            Await.until("a packet is marked", () -> {
                sender.hex(POLL);
                return rig.seen.packets().contains(MARKED_POLL);
            });
        }
    }

    @Test
    void aBlockedMonitorMissesNothingThatTheBuffersHold() throws IOException {
        CountDownLatch gate = new CountDownLatch(1);
        try (DeviceRig rig = new DeviceRig(text, new RingSize(2, 64, 2048), gate);
                DatagramSender sender = senderTo(text)) {
            for (int i = 1; i <= 50; i++) {
                sender.text((i + ".0 000001\n").repeat(100));
                int sent = 100 * i;
                Await.until("they are read", () -> rig.input.status().packets() == sent);
            }
            assertThat(rig.seen.packets()).isEmpty();
            gate.countDown();
            assertThat(rig.awaitPackets(5000)).hasSize(5000).containsOnly(POLL);
            assertThat(rig.seen.times()).isSorted();
        }
    }

    private static DatagramSender senderTo(UdpDevice device) throws IOException {
        return new DatagramSender(device.endpoint().port());
    }
}
