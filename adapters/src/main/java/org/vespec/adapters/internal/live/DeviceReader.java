package org.vespec.adapters.internal.live;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.live.device.InputDevice;
import org.vespec.adapters.internal.live.device.InputDevice.Connection;
import org.vespec.adapters.internal.live.device.Loss;

/** The thread that reads a device, and opens it again when it fails. */
final class DeviceReader {
    private static final long FIRST_RETRY_MILLIS = 100;
    private static final long LAST_RETRY_MILLIS = 5000;

    /** Closing an unplugged serial port can hang for ever. */
    private static final long CLOSE_MILLIS = 1000;

    private final InputDevice device;
    private final Inbox inbox;
    private final Thread thread = new Thread(this::run, "vespec-reader");
    private @Nullable Connection connection;
    private long retryMillis = FIRST_RETRY_MILLIS;
    private volatile @Nullable Throwable failure;

    DeviceReader(InputDevice device, Inbox inbox) {
        this.device = device;
        this.inbox = inbox;
        // A read from a pipe cannot be interrupted, and must not keep the program alive.
        thread.setDaemon(true);
    }

    /** A device that cannot be opened at the start is a mistake in the call, and is not tried again. */
    void start() throws IOException {
        hold(device.open(inbox));
        thread.start();
    }

    /** What ended the input, if it was a fault in our code or in an adapter's. */
    @Nullable
    Throwable failure() {
        return failure;
    }

    /** Closes the open connection, if there is one. */
    void release() {
        Connection open;
        synchronized (this) {
            open = connection;
            connection = null;
        }
        if (open == null) {
            return;
        }
        Thread closer = new Thread(() -> close(open), "vespec-closer");
        closer.setDaemon(true);
        closer.start();
        try {
            closer.join(CLOSE_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    static long nextRetry(long millis) {
        return Math.min(2 * millis, LAST_RETRY_MILLIS);
    }

    private void close(Connection open) {
        try {
            open.close();
        } catch (IOException e) {
            inbox.notice("could not be closed: " + cause(e));
        }
    }

    private void run() {
        try {
            while (readUntilBroken()) {
                release();
                reopen();
            }
        } catch (InterruptedException | RuntimeException | Error e) {
            failure = inbox.hasEnded() ? null : e;
        } finally {
            inbox.end();
            release();
        }
    }

    /** False if there is nothing more to read. */
    private boolean readUntilBroken() {
        Connection open;
        synchronized (this) {
            open = connection;
        }
        long openedAt = System.nanoTime();
        try {
            while (open != null && !inbox.hasEnded() && open.read()) {
                inbox.flush();
            }
            return false;
        } catch (IOException e) {
            inbox.setConnected(false);
            if (inbox.isEnding()) {
                return false;
            }
            inbox.lost(Loss.DISCONNECT, 1);
            inbox.notice("connection lost: " + cause(e) + "; trying to open it again");
            // A device that accepts and then hangs up at once is backed off from too.
            if (TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - openedAt) > LAST_RETRY_MILLIS) {
                retryMillis = FIRST_RETRY_MILLIS;
            }
            return true;
        }
    }

    private void reopen() throws InterruptedException {
        long lostAt = System.nanoTime();
        String lastCause = "";
        while (!inbox.isEnding()) {
            Thread.sleep(retryMillis);
            retryMillis = nextRetry(retryMillis);
            try {
                hold(device.open(inbox));
                long tenths = (System.nanoTime() - lostAt) / 100_000_000;
                inbox.notice("connected again after " + tenths / 10 + "." + tenths % 10 + " s; that time is a loss");
                return;
            } catch (IOException e) {
                if (!cause(e).equals(lastCause)) {
                    lastCause = cause(e);
                    inbox.notice("still trying: " + lastCause);
                }
            }
        }
    }

    private void hold(Connection open) {
        synchronized (this) {
            connection = open;
        }
        inbox.setConnected(true);
    }

    private static String cause(IOException e) {
        return Objects.requireNonNullElse(e.getMessage(), e.getClass().getSimpleName());
    }
}
