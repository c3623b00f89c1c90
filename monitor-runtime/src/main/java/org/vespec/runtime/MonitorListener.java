package org.vespec.runtime;

import org.jspecify.annotations.Nullable;

/** Receives what a monitor finds, on the thread that feeds it. An exception thrown here leaves through that call. */
@FunctionalInterface
public interface MonitorListener {
    /** Called for each violation and validation, before the rule's handlers run. */
    void onVerdict(Verdict verdict);

    /**
     * Called for each line that the spec prints. The default writes it to standard output.
     *
     * @param rule the rule whose handler printed, or null for an {@code Update} block or an event
     */
    default void onMessage(@Nullable Rule rule, long packet, String text) {
        System.out.println(text);
    }

    /**
     * Called the first time that Java code at a line of the spec throws; monitoring goes on. The default writes to
     * standard error.
     *
     * @param place {@code FILE:LINE}
     */
    default void onException(String place, long packet, Throwable exception) {
        System.err.println(place + ": error: " + exception + " at packet " + packet);
    }
}
