package org.vespec.analysis.internal.inspect;

import java.util.Set;
import org.vespec.analysis.internal.range.PacketRange;
import org.vespec.analysis.internal.traffic.FrameText;

/**
 * What the user wants to see.
 *
 * @param ports empty for all traffic
 */
public record PacketSelection(Set<Integer> ports, PacketRange stretch) {
    public boolean hasPort(int address) {
        return ports.isEmpty() || ports.contains(address);
    }

    boolean has(long packet, long time, int poll) {
        return stretch.holdsPacket(packet, time)
                && (ports.isEmpty() || FrameText.isForPort(poll) && ports.contains(FrameText.address(poll)));
    }
}
