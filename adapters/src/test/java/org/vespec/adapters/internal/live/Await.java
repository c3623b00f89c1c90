package org.vespec.adapters.internal.live;

import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** Tests wait for conditions, never for times. */
public final class Await {
    public static final int PATIENCE_SECONDS = 30;

    private Await() {}

    public static void until(String what, Callable<Boolean> condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        try {
            while (!condition.call()) {
                if (System.nanoTime() - deadline > 0) {
                    throw new AssertionError("gave up waiting until " + what);
                }
                Thread.sleep(10);
            }
        } catch (Exception e) {
            throw new AssertionError("failed while waiting until " + what, e);
        }
    }
}
