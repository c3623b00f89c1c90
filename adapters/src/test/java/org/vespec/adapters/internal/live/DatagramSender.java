package org.vespec.adapters.internal.live;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.util.HexFormat;

/** Sends datagrams to a port on loopback. */
public final class DatagramSender implements AutoCloseable {
    private final InetAddress loopback = InetAddress.getByName("127.0.0.1");
    private final DatagramSocket socket = new DatagramSocket(0, loopback);
    private final int port;

    public DatagramSender(int port) throws IOException {
        this.port = port;
    }

    public void hex(String hex) throws IOException {
        send(HexFormat.of().parseHex(hex));
    }

    public void text(String lines) throws IOException {
        send(lines.getBytes(US_ASCII));
    }

    private void send(byte[] bytes) throws IOException {
        socket.send(new DatagramPacket(bytes, bytes.length, loopback, port));
    }

    @Override
    public void close() {
        socket.close();
    }
}
