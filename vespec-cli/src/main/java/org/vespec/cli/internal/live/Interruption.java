package org.vespec.cli.internal.live;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.vespec.cli.internal.console.Console;
import org.vespec.cli.internal.console.ExitStatus;

/**
 * Turns Ctrl-C and SIGTERM into an orderly end. Java offers only a shutdown hook for that, and would exit with 130 or
 * 143; so the hook stops the source, waits for the summary, and halts with the run's own status.
 */
final class Interruption implements AutoCloseable {
    /** A run that checks no packet for this long is stuck, behind a blocked output or in a handler. */
    private static final long PATIENCE_SECONDS = 20;

    private final Console console;
    private final LongSupplier packets;
    private final CountDownLatch closed = new CountDownLatch(1);
    private volatile int status = ExitStatus.ERROR;
    private @Nullable Thread hook;

    Interruption(Console console, LongSupplier packets) {
        this.console = console;
        this.packets = packets;
    }

    void arm(Runnable stop) {
        hook = new Thread(() -> drain(stop), "vespec-interruption");
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** Returns its argument. */
    int endWith(int exitStatus) {
        status = exitStatus;
        return exitStatus;
    }

    @Override
    public void close() {
        try {
            if (hook != null) {
                Runtime.getRuntime().removeShutdownHook(hook);
            }
        } catch (IllegalStateException shuttingDown) {
            closed.countDown();
        }
    }

    private void drain(Runnable stop) {
        stop.run();
        try {
            for (long before = packets.getAsLong();
                    !closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
                    before = packets.getAsLong()) {
                if (packets.getAsLong() == before) {
                    giveUp();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        Runtime.getRuntime().halt(status);
    }

    private void giveUp() throws InterruptedException {
        // Standard error may be what is blocked.
        Thread message = new Thread(() -> console.error("the output or a handler is stuck; ending without a summary"));
        message.start();
        message.join(1000);
        Runtime.getRuntime().halt(ExitStatus.ERROR);
    }
}
