package org.vespec.simulator.internal.messages;

import org.vespec.simulator.internal.mvb.Line;

/**
 * A function of a device.
 *
 * @param credit how many packets it takes without an acknowledgement, from 1 to 7
 */
record Endpoint(int device, int function, int credit) {
    @Override
    public String toString() {
        return Line.name(device) + "/" + function;
    }
}
