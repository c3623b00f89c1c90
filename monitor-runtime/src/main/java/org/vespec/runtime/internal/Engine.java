package org.vespec.runtime.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.runtime.Monitor;

/** A monitor as the commands drive it. Every generated monitor is one. */
public interface Engine extends Monitor {
    /** The name at the head of the spec. */
    String specName();

    /**
     * Checks the packets of a batch, then takes its clock reading, if any. The caller makes sure that a batch without
     * times never meets a rule with time bounds.
     */
    void acceptAll(PacketBatch batch);

    /** The same rules as {@link #rules()}, with all that is known of them. */
    List<RuleDetails> ruleDetails();

    /** The latest time seen, of a packet or of the clock. */
    long time();

    /** Packets that were too short for a field or signal that the spec reads. */
    long shortPackets();

    /** Packets whose time ran backwards, and was held. */
    long backwardTimes();

    /** Every exception in the spec's Java code, reported or not. */
    long exceptions();

    /** The signals that this monitor decodes, by index. */
    List<SignalInfo> signals();

    /** Sends each valid sample of a numeric or Boolean signal to the observer; null stops that. */
    void observeSignals(@Nullable SignalObserver observer);

    /** The current value of a signal as text, with its unit. */
    String signalText(int signal);

    /** The bus that the spec declares, such as {@code mvb}; empty if none; null in format 1, which does not say. */
    @Nullable
    String bus();

    /** The names of the spec's other signals, which no rule reads. Format 1 does not know them. */
    List<String> undecodedSignals();

    /** Whether a signal has had a sample, valid or not. */
    boolean wasSignalSampled(int signal);

    /** Whether a signal has had a valid sample. */
    boolean hasSignalValue(int signal);

    /** The time of a signal's latest sample, valid or not; 0 before the first. */
    long lastSampleTime(int signal);

    /** From now on keeps what {@link VerdictDetails#originValues} needs, which costs time at each origin that waits. */
    void keepOriginValues();

    /**
     * Says whether the packets that follow are {@link SignalRow}s or frames.
     *
     * @return false if the monitor cannot read rows, because it was stored in format 1
     */
    boolean readRows(boolean areRows);

    /** The exact value of a signal's latest valid sample: a Boolean, a Number or a String. Allocates. */
    @Nullable
    Object signalValue(int signal);

    /** A constant of an imported file that is a duration, in nanoseconds and after {@code --set}; else -1. */
    long timeConstant(String name);
}
