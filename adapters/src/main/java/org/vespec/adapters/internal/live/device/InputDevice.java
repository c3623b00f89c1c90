package org.vespec.adapters.internal.live.device;

import java.io.Closeable;
import java.io.IOException;

/** An adapter, a socket or a pipe that can be opened, and opened again after it has failed. */
public interface InputDevice {
    /** For messages: "/dev/ttyUSB0", "UDP 127.0.0.1:5000". */
    String name();

    /** @throws IOException with a message that says what the user can do */
    Connection open(DeviceListener listener) throws IOException;

    /** Whether the sender waits while nobody reads, as the writer of a pipe does, so that nothing need be dropped. */
    default boolean canWait() {
        return false;
    }

    /** One thread reads; another may close, to end a read that blocks. */
    interface Connection extends Closeable {
        /**
         * Waits for input, and hands it to the listener.
         *
         * @return false if the input has ended for good
         * @throws IOException if the connection broke; the device is then opened again
         */
        boolean read() throws IOException;
    }
}
