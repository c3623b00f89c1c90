package org.vespec.adapters.internal.live.clock;

import java.util.concurrent.TimeUnit;

/** Where a source's times come from, and how long its packets usually take to reach us at worst. */
public enum Timing {
    /** Our own clock, as a socket or pipe delivers. It may miss one tick and its slack. */
    ARRIVAL(20, 20),

    /** Our own clock, behind a USB adapter that holds bytes back for 16 ms. */
    SERIAL_ARRIVAL(40, 40),

    /** The kernel's clock, as a network interface receives. */
    CAPTURE(10, 500),

    /** The sender's clock. Its times are kept as they are. */
    SENDER(0, 500),

    /** A clock that starts with the device, and is moved to today's date. Silence counts only if the device vouches for it. */
    UPTIME(0, 500);

    private final long uncertainty;
    private final long latency;

    Timing(long uncertaintyMillis, long latencyMillis) {
        uncertainty = TimeUnit.MILLISECONDS.toNanos(uncertaintyMillis);
        latency = TimeUnit.MILLISECONDS.toNanos(latencyMillis);
    }

    public boolean isArrival() {
        return this == ARRIVAL || this == SERIAL_ARRIVAL;
    }

    public long defaultLatency() {
        return latency;
    }

    /** An arrival time is off by as much as the packet was under way. */
    public long uncertainty(long actualLatency) {
        return isArrival() ? actualLatency : uncertainty;
    }
}
