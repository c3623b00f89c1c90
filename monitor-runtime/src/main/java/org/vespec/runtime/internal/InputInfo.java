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
 */
public record InputInfo(String name, String format, boolean timed, long timeUncertainty, List<String> blindSpots) {
    public static final InputInfo NONE = new InputInfo("", "", true, 0, List.of());
}
