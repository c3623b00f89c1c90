package org.vespec.adapters;

import java.io.Closeable;
import java.io.IOException;

/**
 * A live source that vespec does not know itself. Name the class in {@code
 * META-INF/services/org.vespec.adapters.Adapter}, put its jar on {@code VESPEC_CLASSPATH}, and run {@code vespec monitor
 * SPEC --adapter NAME[:ADDRESS]}. vespec reads it on a thread of its own, opens it again when it fails, reconciles its
 * clock with the host's, and marks its losses.
 */
public interface Adapter {
    /** The word after {@code --adapter}; it holds no colon. */
    String name();

    /**
     * Connects to the device.
     *
     * @param address what follows the name and its colon, or empty
     * @throws IOException with a message that tells the user what to do
     */
    Connection open(String address) throws IOException;

    /** An open device. Another thread may close it, to end a read that blocks. */
    interface Connection extends Closeable {
        /**
         * Waits for input, hands it to the receiver on this thread, and returns.
         *
         * @return false if the input has ended for good, which ends the run
         * @throws IOException if the connection broke; it is then closed, and opened again with back-off
         */
        boolean read(Receiver receiver) throws IOException;
    }

    /**
     * Takes packets, which all have a time or all have none, and are copied. Only vespec implements this, and later
     * releases may add methods.
     */
    interface Receiver {
        /** A packet with the device's time for it: nanoseconds since any moment, not negative. */
        void packet(long time, byte[] bytes, int offset, int length);

        /** A packet that gets the time of its arrival. Rules with bounds finer than that can show are set aside. */
        void packet(byte[] bytes, int offset, int length);

        /** Says that the device missed one frame or more since the last packet. */
        void lost();
    }
}
