package org.vespec.simulator.internal.core;

/** Units of simulated time. */
public final class Nanos {
    public static final long US = 1000;
    public static final long MS = 1000 * US;
    public static final long SECOND = 1000 * MS;
    public static final long MINUTE = 60 * SECOND;

    private Nanos() {}
}
