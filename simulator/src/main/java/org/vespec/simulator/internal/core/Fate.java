package org.vespec.simulator.internal.core;

import java.util.List;

/** What a channel does with one frame. Each model says how long a delay is, and what the listener sees of a loss. */
public enum Fate {
    DELIVERED,
    LOST,
    /** Lost to its receiver alone, in a model whose lost frames are damaged for the listener too. */
    MISSED,
    DELAYED;

    /** What can befall a frame in most models. */
    public static final List<Fate> LOST_OR_DELAYED = List.of(LOST, DELAYED);
}
