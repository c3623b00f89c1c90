package org.vespec.runtime.internal;

/** Receives signal samples, before the rules see the packet that carries them. */
@FunctionalInterface
public interface SignalObserver {
    /** A Boolean comes as 0 or 1, and a text as NaN. */
    void onSample(int signal, long time, double value);

    default void onInvalidSample(int signal, long time) {}
}
