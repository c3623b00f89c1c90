package org.vespec.adapters.internal.live;

/** A serial port or a network interface, by the name that {@code monitor} takes. The description may be empty. */
public record Attachment(String name, String description) {}
