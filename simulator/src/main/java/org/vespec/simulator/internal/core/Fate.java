package org.vespec.simulator.internal.core;

/** What a channel does with one frame. Each model says how long a delay is. */
public enum Fate {
    DELIVERED,
    LOST,
    DELAYED
}
