package org.vespec.simulator.internal.messages;

import org.vespec.simulator.internal.mvb.SimulatedLine;

/**
 * A function of a device.
 *
 * @param credit how many packets it takes without an acknowledgement, from 1 to 7
 */
record DeviceFunction(int device, int function, int credit) {
    @Override
    public String toString() {
        return SimulatedLine.name(device) + "/" + function;
    }
}
