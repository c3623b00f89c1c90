package org.vespec.simulator.internal.bus;

import java.util.List;
import org.vespec.simulator.internal.mvb.SimulatedLine;

/** Polls the ports in a ring with no pause: the most frames that a line can carry. */
final class BackToBackTable implements PollTable {
    private final int[] polls;
    private int next;

    BackToBackTable(List<SimulatedPort> ports) {
        polls = ports.stream().mapToInt(SimulatedPort::poll).toArray();
    }

    @Override
    public long nextSlot(long earliest) {
        return earliest;
    }

    @Override
    public int poll(long now) {
        int poll = polls[next];
        next = (next + 1) % polls.length;
        return poll;
    }

    @Override
    public long spacing() {
        return 2 * (SimulatedLine.POLL_TIME + SimulatedLine.FRAME_GAP);
    }
}
