package org.vespec.simulator.internal.core;

import java.util.function.Supplier;

/** Decides the fate of each frame that a channel could disturb, in the order in which they are sent. */
@FunctionalInterface
public interface Script {
    /** The supplier describes the frame for a person, during this call only. */
    Fate fate(long time, Supplier<String> frame);
}
