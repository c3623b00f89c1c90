package org.vespec.adapters.internal.live.io4edge;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.concurrent.TimeUnit;
import org.vespec.adapters.internal.live.device.DeviceListener;
import org.vespec.adapters.internal.live.device.HostAndPort;
import org.vespec.adapters.internal.live.device.InputDevice;
import org.vespec.adapters.internal.live.io4edge.Io4edgeMessages.Response;

/** The MVB sniffer of a ci4rail io4edge module, over TCP. */
public final class Io4edgeDevice implements InputDevice {
    public static final int DEFAULT_PORT = 10_000;

    /** For the connection, the answer to our start, and each keep-alive. */
    private static final int PATIENCE_MILLIS = 5000;

    private static final int BUCKET_SAMPLES = 100;

    /** As in the vendor's example that asks for unanswered polls too. */
    private static final int BUFFERED_SAMPLES = 600;

    private static final int LONGEST_MESSAGE = 1 << 20;
    private static final String START_CONTEXT = "0";
    private static final String STOP_CONTEXT = "1";
    private static final String SELECT_CONTEXT = "2";

    private final HostAndPort endpoint;
    private final int patienceMillis;

    public Io4edgeDevice(HostAndPort endpoint) {
        this(endpoint, PATIENCE_MILLIS);
    }

    Io4edgeDevice(HostAndPort endpoint, int patienceMillis) {
        this.endpoint = endpoint;
        this.patienceMillis = patienceMillis;
    }

    @Override
    public String name() {
        return "io4edge " + endpoint;
    }

    @Override
    public Connection open(DeviceListener listener) throws IOException {
        Socket socket = new Socket();
        try {
            socket.connect(endpoint.resolve(), patienceMillis);
            socket.setSoTimeout(patienceMillis);
            Stream stream = new Stream(socket, listener);
            stream.start();
            return stream;
        } catch (IOException e) {
            socket.close();
            throw new IOException(
                    name() + ": " + e.getMessage()
                            + "; check the address, and that it is the port of the module's MVB sniffer",
                    e);
        }
    }

    private final class Stream implements Connection {
        private final Socket socket;
        private final DataInputStream in;
        private final DeviceListener listener;
        private final Io4edgeDecoder decoder;
        private volatile boolean isBroken;

        Stream(Socket socket, DeviceListener listener) throws IOException {
            this.socket = socket;
            this.listener = listener;
            in = new DataInputStream(new BufferedInputStream(socket.getInputStream(), 1 << 16));
            decoder = new Io4edgeDecoder(listener);
        }

        void start() throws IOException {
            // An earlier client may have left the device listening to its own test pattern.
            Response selected =
                    ask(Io4edgeMessages.selectRealBus(SELECT_CONTEXT), SELECT_CONTEXT, "select the real bus");
            if (selected.status() != 0) {
                listener.notice("the device refused to select the real bus, with status " + selected.status() + ": "
                        + selected.error() + "; what it sends may be its built-in test pattern");
            }
            Response started = ask(
                    Io4edgeMessages.start(
                            START_CONTEXT, BUCKET_SAMPLES, Io4edgeDecoder.KEEP_ALIVE_MILLIS, BUFFERED_SAMPLES),
                    START_CONTEXT,
                    "start");
            if (started.status() != 0) {
                throw new IOException(
                        "the device refused to start, with status " + started.status() + ": " + started.error());
            }
        }

        private Response ask(byte[] command, String context, String purpose) throws IOException {
            socket.getOutputStream().write(command);
            long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(patienceMillis);
            Response response = Io4edgeMessages.parse(nextMessage());
            while (!response.context().equals(context)) {
                if (System.nanoTime() - deadline > 0) {
                    throw new IOException("the device did not answer the request to " + purpose);
                }
                // The stream may overtake the answer.
                if (response.bucket() != null) {
                    decoder.accept(response.bucket());
                }
                response = Io4edgeMessages.parse(nextMessage());
            }
            return response;
        }

        @Override
        public boolean read() throws IOException {
            try {
                decoder.accept(nextMessage());
                return true;
            } catch (IOException e) {
                isBroken = true;
                throw e;
            }
        }

        private byte[] nextMessage() throws IOException {
            try {
                short magic = Short.reverseBytes(in.readShort());
                int length = Integer.reverseBytes(in.readInt());
                if (magic != Io4edgeMessages.MAGIC || length < 0 || length > LONGEST_MESSAGE) {
                    throw new IOException("what the device sends is not the io4edge protocol");
                }
                byte[] message = new byte[length];
                in.readFully(message);
                return message;
            } catch (EOFException e) {
                throw new IOException("the device closed the connection", e);
            } catch (SocketTimeoutException e) {
                throw new IOException("the device has sent nothing for " + patienceMillis + " ms", e);
            }
        }

        @Override
        public void close() throws IOException {
            try (socket) {
                if (!isBroken) {
                    socket.getOutputStream().write(Io4edgeMessages.stop(STOP_CONTEXT));
                }
            }
        }
    }
}
