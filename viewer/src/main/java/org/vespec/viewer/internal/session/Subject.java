package org.vespec.viewer.internal.session;

import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.spec.MonitorFactory;

/**
 * What the page is about at the moment.
 *
 * @param spec as the user named it; empty if there is none
 * @param input the recordings or the device, in words
 * @param errors of the spec as it is now, or empty; the check is then of an earlier form of it
 * @param check null until the first has begun
 */
public record Subject(
        String spec, String input, String errors, @Nullable Check check) {
    /**
     * One run of one form of the spec.
     *
     * @param id tells it from all others, also from those of an earlier process at the same address
     * @param progress the share of the input that has been read, or NaN
     */
    public record Check(long id, WatchedRun run, MonitorFactory monitors, String warnings, DoubleSupplier progress) {}

    public Subject withErrors(String found) {
        return new Subject(spec, input, found, check);
    }

    public Subject with(Check begun) {
        return new Subject(spec, input, "", begun);
    }
}
