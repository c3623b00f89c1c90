package org.vespec.runtime.generated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.runtime.internal.SignalInfo;
import org.vespec.runtime.internal.SignalObserver;

/** What is known of each signal besides its value, which is a field of the generated class. */
public abstract class SignalView extends PacketView {
    private final List<SignalInfo> signals = new ArrayList<>();

    /** The packets with each signal's latest sample, and with its latest valid one; 0 before the first. */
    private long[] sampledAt = new long[0];

    private long[] validAt = new long[0];
    private long[] sampleTimes = new long[0];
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
        return sampleTimes[signal];
    }

    final void addSignal(SignalInfo signal) {
        signals.add(signal);
        if (signals.size() > sampledAt.length) {
            sampledAt = Arrays.copyOf(sampledAt, 2 * signals.size());
            validAt = Arrays.copyOf(validAt, sampledAt.length);
            sampleTimes = Arrays.copyOf(sampleTimes, sampledAt.length);
        }
    }

    final SignalInfo signal(int index) {
        return signals.get(index);
    }

    final int signalCount() {
        return signals.size();
    }

    protected final void validSample(int signal, double value) {
        sampledAt[signal] = packets();
        validAt[signal] = packets();
        sampleTimes[signal] = time();
        if (observer != null) {
            observer.onSample(signal, time(), value);
        }
    }

    protected final void invalidSample(int signal) {
        sampleTimes[signal] = time();
        sampledAt[signal] = packets();
        if (observer != null) {
            observer.onInvalidSample(signal, time());
        }
    }

    protected final boolean wasSampled(int signal) {
        return sampledAt[signal] != 0;
    }

    protected final boolean hasValue(int signal) {
        return validAt[signal] != 0;
    }

    protected final boolean isValid(int signal) {
        return validAt[signal] != 0 && validAt[signal] == sampledAt[signal];
    }

    protected final boolean isUpdated(int signal) {
        return sampledAt[signal] == packets();
    }

    /** Whether the two bits at {@code start} differ, as those of a good check variable or antivalent value do. */
    protected final boolean bitsDiffer(int start) {
        return Long.bitCount(bits(start, 2)) == 1;
    }
}
