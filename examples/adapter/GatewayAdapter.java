package com.example;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.util.concurrent.TimeUnit;
import org.vespec.adapters.Adapter;

/**
 * A made-up gateway that sends records over TCP: the time in microseconds (8 bytes), whether it missed frames before
 * this one (1), the packet's length (1), and the packet.
 */
public final class GatewayAdapter implements Adapter {
    @Override
    public String name() {
        return "gateway";
    }

    @Override
    public Connection open(String address) throws IOException {
        if (!address.matches("[\\w.-]+:\\d{1,5}")) {
            throw new IOException("write --adapter gateway:HOST:PORT");
        }
        URI place = URI.create("tcp://" + address);
        return new Link(new Socket(place.getHost(), place.getPort()));
    }

    private static final class Link implements Connection {
        private final DataInputStream in;
        private final byte[] packet = new byte[255];

        Link(Socket socket) throws IOException {
            in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
        }

        @Override
        public boolean read(Receiver receiver) throws IOException {
            try {
                long time = TimeUnit.MICROSECONDS.toNanos(in.readLong());
                if (in.readBoolean()) {
                    receiver.lost();
                }
                int length = in.readUnsignedByte();
                in.readFully(packet, 0, length);
                receiver.packet(time, packet, 0, length);
                return true;
            } catch (EOFException e) {
                throw new IOException("the gateway hung up", e);
            }
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
