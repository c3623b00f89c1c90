package org.vespec.runtime.internal;

/**
 * A signal that a monitor decodes.
 *
 * @param unit empty if it has none
 */
public record SignalInfo(String name, long port, String unit, boolean isBoolean) {}
