package org.vespec.runtime.internal;

/** What the values of a rule's key stand for on the bus. */
public enum KeyRole {
    /** Nothing but themselves. Also the role of a rule with no key, or with several. */
    PLAIN,
    PORT,
    DEVICE,
    /** A port or a device, as the telegram has it. */
    ADDRESS,
    /** The monitor was stored in format 1, which does not say. */
    UNDECLARED
}
