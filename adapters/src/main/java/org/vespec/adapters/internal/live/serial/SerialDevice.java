package org.vespec.adapters.internal.live.serial;

import java.io.IOException;
import java.util.concurrent.locks.LockSupport;
import org.vespec.adapters.internal.live.clock.Timing;
import org.vespec.adapters.internal.live.device.ByteDecoder;
import org.vespec.adapters.internal.live.device.DeviceListener;
import org.vespec.adapters.internal.live.device.InputDevice;
import org.vespec.adapters.internal.live.device.Protocol;
import org.vespec.adapters.internal.live.device.TextLineDecoder;

/** A serial adapter that speaks UART-PPP or prints packet-log lines. */
public final class SerialDevice implements InputDevice {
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
    public Connection open(DeviceListener listener) throws IOException {
        SerialLine line = SerialLine.open(name, baud);
        ByteDecoder decoder = protocol == Protocol.PPP ? new PppDecoder(listener) : lines(line, listener);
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
    private ByteDecoder lines(SerialLine line, DeviceListener listener) {
        TextLineDecoder decoder = new TextLineDecoder(name, listener, Timing.SERIAL_ARRIVAL);
        LockSupport.parkNanos(SETTLE_NANOS);
        if (line.hasInput()) {
            decoder.skipCutLine();
        }
        return decoder;
    }
}
