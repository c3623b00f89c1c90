package org.vespec.adapters.internal.live.network;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.vespec.adapters.internal.live.InboxBench.MARKED_POLL;
import static org.vespec.adapters.internal.live.InboxBench.POLL;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.pcap4j.core.BpfProgram.BpfCompileMode;
import org.pcap4j.core.PcapHandle;
import org.vespec.adapters.internal.live.Await;
import org.vespec.adapters.internal.live.DatagramSender;
import org.vespec.adapters.internal.live.DeviceRig;
import org.vespec.adapters.internal.live.HeldDevice;
import org.vespec.adapters.internal.live.InboxBench;
import org.vespec.adapters.internal.live.Needs;
import org.vespec.adapters.internal.live.device.AvailablePort;
import org.vespec.adapters.internal.live.device.InputDevice;
import org.vespec.adapters.internal.live.device.Loss;

/** Captures on loopback, and only what the test sends: to a port that it holds, or from an address made of that port. */
@EnabledOnOs(OS.LINUX)
class CaptureDeviceTest {
    private static final String LOOPBACK = "lo";

    private DatagramSocket target;
    private int port;

    @BeforeEach
    void holdAPort() throws IOException {
        target = new DatagramSocket(0, InetAddress.getByName("127.0.0.1"));
        port = target.getLocalPort();
        try {
            payloads("").open(new InboxBench().inbox).close();
        } catch (IOException e) {
            Needs.that(false, e.getMessage());
        }
    }

    @AfterEach
    void freeThePort() {
        target.close();
    }

    @Test
    void udpPayloadsThatPassTheFilterArePackets() throws IOException {
        try (DeviceRig rig = new DeviceRig(payloads("udp[8] != 0xff"));
                DatagramSender sender = new DatagramSender(port)) {
            sender.hex(POLL);
            sender.hex("ff0102");
            sender.hex("20971e");
            assertThat(rig.awaitPackets(2)).containsExactly(POLL, "20971e");
            assertThat(rig.seen.times()).isSorted().allMatch(time -> time > InboxBench.DATE);
            assertThat(rig.seen.input().timeUncertainty()).isEqualTo(10 * InboxBench.MS);
        }
    }

    @Test
    void wholeFramesKeepTheirHeaders() throws IOException {
        try (DeviceRig rig = new DeviceRig(new CaptureDevice(LOOPBACK, "udp port " + port, 0, true));
                DatagramSender sender = new DatagramSender(port)) {
            sender.hex("20971e");
            assertThat(rig.awaitPackets(1).get(0)).hasSize(2 * (42 + 3)).endsWith("20971e");
        }
    }

    @Test
    void bothFormsOfMvbOverEthernetKeepTheSniffersTimes() throws Exception {
        String address = "02000000%04x".formatted(port);
        try (DeviceRig rig = new DeviceRig(new CaptureDevice(LOOPBACK, "ether src " + address, 0, false));
                PcapHandle sniffer = new PcapHandle.Builder(LOOPBACK).build()) {
            sniffer.setFilter("ether src " + address, BpfCompileMode.OPTIMIZE);
            sniffer.sendPacket(frame(address, "BUSSHARK", 50, "2121212125004390d600"));
            sniffer.sendPacket(frame(address, "BUSSHARK", 60, "212121"));
            sniffer.sendPacket(frame(address, "MVBSNIFFER-Ci4Rail-Format 1.00", 5000, "222222222700971ecc00"));
            assertThat(rig.awaitPackets(2)).containsExactly("004390", "32971e");
            assertThat(rig.seen.times()).containsExactly(1000L, 100_000L);
            assertThat(rig.seen.input().blindSpots()).contains("reply delays");
            rig.awaitMessage("lacks a status byte");
        }
    }

    @Test
    void whatTheKernelDropsIsCountedAndMarked() throws IOException {
        HeldDevice held = new HeldDevice(new CaptureDevice(LOOPBACK, "", port, false, 256 << 10));
        try (DeviceRig rig = new DeviceRig(held);
                DatagramSender sender = new DatagramSender(port)) {
            for (int i = 0; i < 500; i++) {
                sender.hex(POLL);
            }
            held.release();
            Await.until("drops are counted", () -> rig.losses(Loss.KERNEL) > 400);
            Await.until("a packet is marked", () -> {
                sender.hex(POLL);
                return rig.seen.packets().contains(MARKED_POLL);
            });
        }
    }

    @Test
    void mistakesSayWhatToDo() throws IOException {
        assertThatIOException()
                .isThrownBy(() -> new DeviceRig(payloads("no such words")))
                .withMessageContaining("the filter 'udp port " + port + " and (no such words)' cannot be used");
        assertThatIOException()
                .isThrownBy(() -> new DeviceRig(new CaptureDevice("missing0", "", port, false)))
                .withMessageContainingAll("missing0", "vespec list");
        assertThat(CaptureDevice.explain("socket: Operation not permitted")).contains("sudo", "CAP_NET_RAW");
        assertThat(CaptureDevice.list()).extracting(AvailablePort::name).contains(LOOPBACK);
    }

    private InputDevice payloads(String filter) {
        return new CaptureDevice(LOOPBACK, filter, port, false);
    }

    private static byte[] frame(String address, String header, long ticks, String rest) {
        HexFormat hex = HexFormat.of();
        return hex.parseHex(address + address + "c001" + hex.formatHex(Arrays.copyOf(header.getBytes(US_ASCII), 30))
                + hex.toHexDigits(1L) + hex.toHexDigits(ticks) + rest);
    }
}
