package com.example.rig;

import org.vespec.runtime.Monitor;
import org.vespec.runtime.Rule;

/** Feeds a monitor made-up telegrams, in which a train pulls away with a door open. */
public final class DoorRig {
    private static final long MILLISECOND = 1_000_000;
    private static final int SPEED_PORT = 0x101;
    private static final int DOOR_PORT = 0x210;

    private DoorRig() {}

    public static void main(String[] arguments) {
        Monitor monitor = new DoorsMonitor(verdict ->
                System.out.println(verdict.rule().name() + " is broken from packet " + verdict.origin()));

        telegram(monitor, 0, DOOR_PORT, 0);
        telegram(monitor, 10 * MILLISECOND, SPEED_PORT, 1200);
        // No packet follows, and the deadline passes all the same.
        monitor.advanceTo(500 * MILLISECOND);

        for (Rule rule : monitor.rules()) {
            System.out.println(rule.name() + ": " + rule.violations() + " in " + monitor.packets() + " packets");
        }
    }

    /** A poll for 16 bits of process data, and its reply. */
    private static void telegram(Monitor monitor, long time, int port, int word) {
        monitor.accept(time, new byte[] {0x00, (byte) (port >> 8), (byte) port});
        monitor.accept(time + 25_000, new byte[] {0x20, (byte) (word >> 8), (byte) word});
    }
}
