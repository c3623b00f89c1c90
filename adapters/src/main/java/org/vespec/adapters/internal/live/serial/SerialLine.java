package org.vespec.adapters.internal.live.serial;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.vespec.adapters.internal.live.device.AvailablePort;

/** An open serial port, 8N1 without flow control. All use of jSerialComm is here. */
public final class SerialLine implements Closeable {
    public static final int DEFAULT_BAUD = 115_200;

    /** A read returns as soon as there is a byte; this only bounds how long closing has to wait. */
    private static final int READ_MILLIS = 200;

    private static final int SHUTDOWN_SECONDS = 3;
    private static final Set<SerialLine> OPEN = ConcurrentHashMap.newKeySet();
    private static boolean loaded;

    private final String name;
    private final SerialPort port;
    private final CountDownLatch closed = new CountDownLatch(1);

    private SerialLine(String name, SerialPort port) {
        this.name = name;
        this.port = port;
    }

    /** The serial ports of this computer. */
    public static List<AvailablePort> list() throws IOException {
        load();
        return Arrays.stream(SerialPort.getCommPorts())
                .map(port -> new AvailablePort(port.getSystemPortPath(), port.getPortDescription()))
                .toList();
    }

    public static SerialLine open(String name, int baud) throws IOException {
        boolean isWindows = File.separatorChar == '\\';
        // Given a path that does not exist, the library would try other devices of a like name.
        if (!isWindows && !Files.exists(Path.of(name))) {
            throw missing(name);
        }
        load();
        SerialPort port;
        try {
            port = SerialPort.getCommPort(
                    isWindows ? name : Path.of(name).toRealPath().toString());
        } catch (SerialPortInvalidPortException e) {
            throw missing(name);
        }
        port.setComPortParameters(baud, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        port.setFlowControl(SerialPort.FLOW_CONTROL_DISABLED);
        port.setComPortTimeouts(
                SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING, READ_MILLIS, 0);
        if (!port.openPort()) {
            throw new IOException(name + ": " + explain(port.getLastErrorCode(), isWindows, baud));
        }
        SerialLine line = new SerialLine(name, port);
        OPEN.add(line);
        return line;
    }

    /** Puts the system's error number into words. */
    static String explain(int error, boolean isWindows, int baud) {
        String busy =
                "the port is busy; close the program that holds it, such as a terminal, ModemManager or another vespec";
        if (isWindows) {
            return error == 5 ? busy : "cannot be opened (error " + error + "); 'vespec list' shows the serial ports";
        }
        return switch (error) {
            case 1, 13 ->
                "permission denied; join the port's group ('sudo usermod -aG dialout $USER') and log in again";
            case 11, 16, 35 -> busy;
            case 21, 25 -> "not a serial port; 'vespec list' shows them, and 'vespec replay' reads a file";
            default ->
                "cannot be opened at " + baud + " baud (error " + error + "); 'vespec list' shows the serial ports";
        };
    }

    /** Waits briefly, and returns the number of bytes, which may be 0. */
    int read(byte[] buffer) throws IOException {
        int count = port.readBytes(buffer, buffer.length);
        // The port still calls itself open after an unplug; this is the only sign.
        if (count < 0) {
            throw new IOException("the adapter was unplugged");
        }
        return count;
    }

    boolean hasInput() {
        return port.bytesAvailable() > 0;
    }

    public void write(byte[] bytes, int offset, int length) throws IOException {
        for (int done = 0; done < length; ) {
            int count = port.writeBytes(bytes, length - done, offset + done);
            if (count < 0) {
                throw new IOException(name + ": cannot write; the adapter was unplugged");
            }
            done += count;
        }
    }

    @Override
    public void close() {
        OPEN.remove(this);
        closed.countDown();
        port.closePort();
    }

    private static IOException missing(String name) {
        return new IOException(name + ": no such device; plug the adapter in, and see 'vespec list' for its name");
    }

    private static synchronized void load() throws IOException {
        if (loaded) {
            return;
        }
        try {
            // The library shuts its ports at Ctrl-C, which would cut off what the run still has to read.
            PrivateFolder.whileUnpacking(() -> SerialPort.addShutdownHook(new Thread(SerialLine::awaitClosing)));
            loaded = true;
        } catch (LinkageError e) {
            throw new IOException(
                    "the native library for serial ports cannot be loaded. It is unpacked into the temporary folder,"
                            + " which must allow execution; name one that does with"
                            + " VESPEC_JAVA_OPTS=-Djava.io.tmpdir=FOLDER",
                    e);
        }
    }

    private static void awaitClosing() {
        try {
            for (SerialLine line : OPEN) {
                if (!line.closed.await(SHUTDOWN_SECONDS, TimeUnit.SECONDS)) {
                    return;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
