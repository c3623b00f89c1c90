package org.vespec.simulator.internal.core;

/** A changed transition or a channel event that a user can ask for. */
public record Fault(String name, String summary) {}
