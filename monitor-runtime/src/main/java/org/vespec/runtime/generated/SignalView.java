package org.vespec.runtime.generated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.runtime.internal.SignalInfo;
import org.vespec.runtime.internal.SignalObserver;

/** What is known of each signal besides its value, which is a field of the generated class. */
public abstract class SignalView extends PacketView {
    private static final int HAS_VALUE = 1;
    private static final int IS_VALID = 2;
    private static final int FLAG_BITS = 2;

    private final List<SignalInfo> signals = new ArrayList<>();

    /**
     * For each signal a stamp and then the time of its latest sample. The stamp is 0 before the first. Else it is the
     * number of the packet, shifted left to make room for the two flags.
     */
    private long[] samples = new long[0];

    private @Nullable SignalObserver observer;

    SignalView() {}

    /** The latest time seen. */
    public abstract long time();

    public final List<SignalInfo> signals() {
        return List.copyOf(signals);
    }

    public final void observeSignals(@Nullable SignalObserver newObserver) {
        observer = newObserver;
    }

    public final boolean wasSignalSampled(int signal) {
        return wasSampled(signal);
    }

    public final boolean hasSignalValue(int signal) {
        return hasValue(signal);
    }

    public final long lastSampleTime(int signal) {
        return samples[2 * signal + 1];
    }

    final void addSignal(SignalInfo signal) {
        signals.add(signal);
        if (2 * signals.size() > samples.length) {
            samples = Arrays.copyOf(samples, 4 * signals.size());
        }
    }

    final SignalInfo signal(int index) {
        return signals.get(index);
    }

    final int signalCount() {
        return signals.size();
    }

    protected final void validSample(int signal, double value) {
        samples[2 * signal + 1] = time();
        samples[2 * signal] = packets() << FLAG_BITS | HAS_VALUE | IS_VALID;
        if (observer != null) {
            observer.onSample(signal, time(), value);
        }
    }

    protected final void invalidSample(int signal) {
        samples[2 * signal + 1] = time();
        samples[2 * signal] = packets() << FLAG_BITS | samples[2 * signal] & HAS_VALUE;
        if (observer != null) {
            observer.onInvalidSample(signal, time());
        }
    }

    protected final boolean wasSampled(int signal) {
        return samples[2 * signal] != 0;
    }

    protected final boolean hasValue(int signal) {
        return (samples[2 * signal] & HAS_VALUE) != 0;
    }

    protected final boolean isValid(int signal) {
        return (samples[2 * signal] & IS_VALID) != 0;
    }

    protected final boolean isUpdated(int signal) {
        return samples[2 * signal] >>> FLAG_BITS == packets();
    }

    /** Whether the two bits at {@code start} differ, as those of a good check variable or antivalent value do. */
    protected final boolean bitsDiffer(int start) {
        return Long.bitCount(bits(start, 2)) == 1;
    }
}
