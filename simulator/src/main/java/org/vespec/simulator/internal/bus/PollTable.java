package org.vespec.simulator.internal.bus;

/** Tells the master what to poll next, and when. */
interface PollTable {
    /** The first time, not before {@code earliest}, at which a poll may start. */
    long nextSlot(long earliest);

    /** The 16 bits of the master frame for the slot that starts now. */
    int poll(long now);

    /** The shortest time from the start of one poll to the start of the next. */
    long spacing();
}
