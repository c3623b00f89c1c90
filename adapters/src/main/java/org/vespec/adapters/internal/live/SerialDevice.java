package org.vespec.adapters.internal.live;

import java.io.IOException;
import java.util.concurrent.locks.LockSupport;

/** A serial adapter that speaks UART-PPP or prints packet-log lines. */
public final class SerialDevice implements Device {
    /** Longer than a USB adapter holds bytes back. */
    private static final long SETTLE_NANOS = 30_000_000;

    private final String name;
    private final int baud;
    private final Protocol protocol;

    public SerialDevice(String name, int baud, Protocol protocol) {
        this.name = name;
        this.baud = baud;
        this.protocol = protocol;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Connection open(Intake intake) throws IOException {
        SerialLine line = SerialLine.open(name, baud);
        Decoder decoder = protocol == Protocol.PPP ? new PppDecoder(intake) : lines(line, intake);
        byte[] buffer = new byte[4096];
        return new Connection() {
            @Override
            public boolean read() throws IOException {
                decoder.feed(buffer, 0, line.read(buffer));
                return true;
            }

            @Override
            public void close() {
                line.close();
            }
        };
    }

    /** A line has no check sum, and its tail could pass for a packet: skip it if the device was already talking. */
    private Decoder lines(SerialLine line, Intake intake) {
        LineDecoder decoder = new LineDecoder(name, intake, Timing.SERIAL_ARRIVAL);
        LockSupport.parkNanos(SETTLE_NANOS);
        if (line.hasInput()) {
            decoder.skipCutLine();
        }
        return decoder;
    }
}
