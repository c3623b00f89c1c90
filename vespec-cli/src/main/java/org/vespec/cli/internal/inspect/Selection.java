package org.vespec.cli.internal.inspect;

import java.util.Set;
import org.vespec.cli.internal.convert.Stretch;
import org.vespec.cli.internal.traffic.Frames;

/**
 * What the user wants to see.
 *
 * @param ports empty for all traffic
 */
record Selection(Set<Integer> ports, Stretch stretch) {
    boolean hasPort(int address) {
        return ports.isEmpty() || ports.contains(address);
    }

    boolean has(long packet, long time, int poll) {
        return stretch.holdsPacket(packet, time)
                && (ports.isEmpty() || Frames.isForPort(poll) && ports.contains(Frames.address(poll)));
    }
}
