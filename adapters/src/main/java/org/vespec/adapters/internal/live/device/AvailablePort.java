package org.vespec.adapters.internal.live.device;

/** A serial port or a network interface, by the name that {@code monitor} takes. The description may be empty. */
public record AvailablePort(String name, String description) {}
