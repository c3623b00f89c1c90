package org.vespec.runtime.internal;

import java.util.List;

/**
 * What is known of one file or device.
 *
 * @param name the file as the user named it, or the device
 * @param format for people: "packet log", "pcapng", ...
 * @param timed whether its packets have times
 * @param timeUncertainty nanoseconds by which times may be off because they are only the host's arrival times, else 0;
 *     rules with finer bounds are set aside
 * @param blindSpots what this kind of source cannot show, each a phrase such as "reply delays"
 * @param timeStep nanoseconds to which times are evidently rounded, such as whole milliseconds; 0 if they are fine
 * @param sampleRate samples a second of the logic analyser that saw the line; 0 if there was none, or it is not known
 */
public record InputInfo(
        String name,
        String format,
        boolean timed,
        long timeUncertainty,
        List<String> blindSpots,
        long timeStep,
        long sampleRate) {
    public static final InputInfo NONE = new InputInfo("", "", true, 0, List.of());

    public InputInfo(String name, String format, boolean timed, long timeUncertainty, List<String> blindSpots) {
        this(name, format, timed, timeUncertainty, blindSpots, 0, 0);
    }

    /** The nanoseconds by which the time between two packets may be wrong, for whatever reason. */
    public long timeTolerance() {
        return Math.max(timeUncertainty, timeStep);
    }

    public InputInfo withBlindSpots(List<String> others) {
        return new InputInfo(name, format, timed, timeUncertainty, others, timeStep, sampleRate);
    }
}
