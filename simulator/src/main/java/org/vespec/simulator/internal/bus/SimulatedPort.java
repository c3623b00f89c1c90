package org.vespec.simulator.internal.bus;

import static org.vespec.simulator.internal.core.Nanos.MS;

import java.util.ArrayList;
import java.util.List;
import org.vespec.simulator.internal.core.Simulation;
import org.vespec.simulator.internal.mvb.SimulatedLine;

/**
 * A process data port. Its last word is a life counter, and the words before it are in turn a reading that moves with
 * the train's speed, a slow swing such as a temperature, and two that stand still. Addresses, sizes and periods are
 * the same for every seed, so that a spec can name them.
 */
final class SimulatedPort {
    /** Fifteen devices of 256 ports. */
    static final int MOST = 15 * 256;

    /** The longest period, in shortest periods. */
    static final int SLOWEST = 8;

    private static final int SPEED = 0x101;
    private static final int DOORS = 0x210;
    private static final int CHECK_CORRECT = 0x4000;
    private static final int DOORS_CLOSED = 0x1000;

    /** How many of the 73 ports of a real train have each F-code, and each of the four periods. */
    private static final int[] SIZE_SHARES = {14, 5, 6, 15, 33};

    private static final int[] PERIOD_SHARES = {22, 31, 10, 10};
    private static final int SHARES = 73;

    private final int address;
    private final int fcode;
    private final int slowness;
    private final Journey journey;
    private final int[] bases;
    private final byte[] data;
    private int life;

    private SimulatedPort(Simulation simulation, Journey journey, int address, int fcode, int slowness) {
        this.address = address;
        this.fcode = fcode;
        this.slowness = slowness;
        this.journey = journey;
        data = new byte[2 << fcode];
        bases = new int[data.length / 2 - 1];
        for (int i = 0; i < bases.length; i++) {
            bases[i] = i % 4 == 3 ? 0 : simulation.pick(0, 4000);
        }
        life = simulation.pick(0, 0xFFFF);
    }

    /** Deals the ports out to at least eight devices. The first digit of an address is its device. */
    static List<SimulatedPort> ofTrain(Simulation simulation, int count, boolean smallest) {
        Journey journey = new Journey(simulation);
        int devices = Math.max(8, (count + 255) / 256);
        List<SimulatedPort> ports = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int device = i % devices;
            int address = device + 1 << 8 | 1 + 15 * device + i / devices & 0xFF;
            // The strides mix sizes and periods, and give the speed and the doors 8 bytes at the shortest period.
            int fcode = smallest ? 0 : share(SIZE_SHARES, 19 + 5 * i);
            ports.add(new SimulatedPort(simulation, journey, address, fcode, 1 << share(PERIOD_SHARES, 17 * i)));
        }
        return ports;
    }

    private static int share(int[] shares, int position) {
        int index = 0;
        for (int rest = position % SHARES; rest >= shares[index]; index++) {
            rest -= shares[index];
        }
        return index;
    }

    int address() {
        return address;
    }

    int device() {
        return address >> 8;
    }

    int size() {
        return data.length;
    }

    /** The period, in shortest periods. */
    int slowness() {
        return slowness;
    }

    /** The master frame that asks for this port. */
    int poll() {
        return fcode << 12 | address;
    }

    /** The content for one poll; the array is reused. */
    byte[] sample(long now) {
        for (int word = 0; word < bases.length; word++) {
            put(word, value(word, now));
        }
        life = life + 1 & 0xFFFF;
        put(bases.length, life);
        return data;
    }

    private int value(int word, long now) {
        if (address == SPEED && word < 2) {
            return word == 0 ? journey.speed() : CHECK_CORRECT;
        }
        if (address == DOORS && word == 0) {
            return journey.doorsClosed() ? DOORS_CLOSED : 0;
        }
        int base = bases[word];
        return switch (word % 4) {
            case 0 -> base + journey.speed() / (1 + base % 8);
            case 1 -> base + (int) Math.abs((now / (250 * MS) + base) % 400 - 200);
            default -> base;
        };
    }

    private void put(int word, int value) {
        data[2 * word] = (byte) (value >> 8);
        data[2 * word + 1] = (byte) value;
    }

    @Override
    public String toString() {
        return "port " + SimulatedLine.name(address);
    }
}
