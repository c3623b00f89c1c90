package org.vespec.simulator.internal.bus;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.vespec.simulator.internal.core.RunPlanException;
import org.vespec.simulator.internal.mvb.SimulatedLine;

/**
 * Each basic period starts with the ports that are due. Every fourth then takes a step of the status sweep, and idle
 * polls for events and messages fill the rest.
 */
final class PeriodicTable implements PollTable {
    private static final int SWEEP_PERIODS = 4;
    private static final int[] MESSAGE_DEVICES = {4, 5, 6};

    /** The process data polls of each basic period, over the longest period of a port. */
    private final List<List<SimulatedPort>> due = new ArrayList<>();

    private long period = -1;
    private List<SimulatedPort> ports = List.of();
    private int position;
    private int sweep;
    private int idlePolls;

    PeriodicTable(List<SimulatedPort> all, int shortestPeriod, int sweepStart) {
        sweep = sweepStart;
        long[] load = new long[shortestPeriod * SimulatedPort.SLOWEST];
        for (int i = 0; i < load.length; i++) {
            due.add(new ArrayList<>());
        }
        all.stream()
                .sorted(Comparator.comparingInt(SimulatedPort::slowness))
                .forEachOrdered(port -> place(port, shortestPeriod * port.slowness(), load));
        for (long busy : load) {
            if (busy > SimulatedLine.BASIC_PERIOD - SimulatedLine.POLL_SPACING) {
                throw new RunPlanException(all.size() + " ports do not fit on the bus with a shortest period of "
                        + shortestPeriod + " ms; ask for fewer ports or a longer period");
            }
        }
    }

    /** Takes the emptiest phase. Faster ports are placed first, so all periods of one phase are equally full. */
    private void place(SimulatedPort port, int portPeriod, long[] load) {
        int start = port.address() * 37 % portPeriod;
        int phase = start;
        for (int i = 1; i < portPeriod; i++) {
            int other = (start + i) % portPeriod;
            if (load[other] < load[phase]) {
                phase = other;
            }
        }
        for (int i = phase; i < load.length; i += portPeriod) {
            load[i] += SimulatedLine.telegramTime(port.size());
            due.get(i).add(port);
        }
    }

    @Override
    public long nextSlot(long earliest) {
        long periodEnd = (period + 1) * SimulatedLine.BASIC_PERIOD;
        boolean fits = position < ports.size() || earliest + SimulatedLine.POLL_SPACING <= periodEnd;
        return fits ? earliest : Math.max(earliest, periodEnd);
    }

    @Override
    public int poll(long now) {
        if (position >= ports.size() && now >= (period + 1) * SimulatedLine.BASIC_PERIOD) {
            period = now / SimulatedLine.BASIC_PERIOD;
            ports = due.get((int) (period % due.size()));
            position = 0;
        }
        int slot = position++;
        if (slot < ports.size()) {
            return ports.get(slot).poll();
        }
        if (slot == ports.size() && period % SWEEP_PERIODS == 0) {
            sweep = sweep + 1 & 0xFFF;
            return SimulatedLine.DEVICE_STATUS << 12 | sweep;
        }
        idlePolls = (idlePolls + 1) % (2 * MESSAGE_DEVICES.length);
        return idlePolls % 2 == 1
                ? SimulatedLine.GENERAL_EVENT << 12 | SimulatedLine.EVENT_ROUND
                : SimulatedLine.MESSAGE_DATA << 12 | MESSAGE_DEVICES[idlePolls / 2];
    }

    @Override
    public long spacing() {
        return SimulatedLine.POLL_SPACING;
    }
}
