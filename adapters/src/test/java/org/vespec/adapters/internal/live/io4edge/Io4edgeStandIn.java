package org.vespec.adapters.internal.live.io4edge;

import com.google.protobuf.CodedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import org.vespec.adapters.internal.live.Await;
import org.vespec.adapters.internal.live.device.HostAndPort;

/** The device's side of the io4edge protocol, on loopback, step by step as a test directs. */
final class Io4edgeStandIn implements AutoCloseable {
    static final String OK = "feed070000000a030a01303200";

    private final ServerSocket server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
    private volatile Socket client;
    volatile String firstCommand = "";

    Io4edgeStandIn() throws IOException {
        server.setSoTimeout(Await.PATIENCE_SECONDS * 1000);
    }

    HostAndPort endpoint() {
        return HostAndPort.ofPort("" + server.getLocalPort());
    }

    /** Accepts a client, lets it select the real bus, reads its next command, and answers. */
    Void greet(String answer) throws IOException {
        client = server.accept();
        client.setSoTimeout(Await.PATIENCE_SECONDS * 1000);
        firstCommand = readCommand();
        send(frame(encode(1, encode(1, "2".getBytes()))));
        readCommand();
        send(answer);
        return null;
    }

    String readCommand() throws IOException {
        DataInputStream in = new DataInputStream(client.getInputStream());
        in.readShort();
        return frame(in.readNBytes(Integer.reverseBytes(in.readInt())));
    }

    void send(String hex) throws IOException {
        for (byte b : HexFormat.of().parseHex(hex)) {
            client.getOutputStream().write(b);
        }
    }

    void hangUp() throws IOException {
        client.close();
    }

    @Override
    public void close() throws IOException {
        server.close();
        if (client != null) {
            client.close();
        }
    }

    /** A stream message, typed as a device does it: without a prefix. */
    static String bucket(int sequence, byte[]... telegrams) throws IOException {
        ByteArrayOutputStream collection = new ByteArrayOutputStream();
        for (byte[] telegram : telegrams) {
            collection.write(encode(1, telegram));
        }
        byte[] any = encode(1, "mvbSniffer.TelegramCollection".getBytes(), 2, collection.toByteArray());
        return frame(encode(7, encode(2, sequence, 10, any)));
    }

    /** Port 1 with the value 971e. */
    static byte[] telegram(long micros, int state, int number) throws IOException {
        return encode(1, micros, 2, (short) state, 4, (short) 1, 5, new byte[] {(byte) 0x97, 0x1e}, 6, (short) number);
    }

    /** Pairs of field and value: a long is fixed64, an int fixed32, a short a varint. */
    static byte[] encode(Object... fields) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        CodedOutputStream out = CodedOutputStream.newInstance(bytes);
        for (int i = 0; i < fields.length; i += 2) {
            int field = (Integer) fields[i];
            if (fields[i + 1] instanceof Long value) {
                out.writeFixed64(field, value);
            } else if (fields[i + 1] instanceof Integer value) {
                out.writeFixed32(field, value);
            } else if (fields[i + 1] instanceof Short value) {
                out.writeUInt32(field, value);
            } else {
                out.writeByteArray(field, (byte[]) fields[i + 1]);
            }
        }
        out.flush();
        return bytes.toByteArray();
    }

    static String frame(byte[] message) {
        ByteBuffer framed = ByteBuffer.allocate(4 + message.length).order(ByteOrder.LITTLE_ENDIAN);
        return "feed"
                + HexFormat.of()
                        .formatHex(framed.putInt(message.length).put(message).array());
    }
}
