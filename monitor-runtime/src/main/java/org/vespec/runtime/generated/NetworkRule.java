package org.vespec.runtime.generated;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An {@code each} rule of any form: a {@link Network} of three-valued operators for each key. */
public final class NetworkRule extends EachRule {
    private final Networks networks = keep(new Networks());
    private Shape shape = Shape.input(0);
    private boolean[] inputs = {};

    /** One queue for each operator with a deadline, in the order of {@link Network#timedNodes}. */
    private Deadlines[] queues = {};

    private long deadline = Long.MAX_VALUE;
    private long pending;
    private boolean passingDeadlines;

    public NetworkRule(MonitorBase monitor, String name, String formula, String place) {
        super(monitor, name, formula, place);
    }

    public void define(int inputCount, Shape operators) {
        inputs = new boolean[inputCount];
        shape = operators;
        queues = new Deadlines[networkOf(0).timedNodes.length];
        for (int i = 0; i < queues.length; i++) {
            queues[i] = new Deadlines(this, i);
        }
    }

    public void set(int input, boolean value) {
        inputs[input] = value;
    }

    /** Makes the current packet an origin, with the inputs that have been set. */
    public void step(int key) {
        Network network = networkOf(key);
        pending++;
        network.step(monitor.packets(), monitor.time(), inputs);
        for (int i = 0; i < queues.length; i++) {
            TemporalNode node = network.timedNodes[i];
            if (node.isOpen(network.size - 1)) {
                long due = Numbers.later(monitor.time(), node.shape.high);
                queues[i].add(due, key);
                deadline = Math.min(deadline, due);
            }
        }
    }

    @Override
    public void passDeadlines() {
        if (monitor.time() > deadline) {
            expire(monitor.time());
        }
    }

    private void expire(long now) {
        deadline = Long.MAX_VALUE;
        if (isSetAside()) {
            return;
        }
        passingDeadlines = true;
        for (Deadlines queue : queues) {
            while (now > queue.first()) {
                networkOf(queue.removeFirst()).advance(now);
            }
            deadline = Math.min(deadline, queue.first());
        }
        passingDeadlines = false;
    }

    Network networkOf(int key) {
        if (networks.byKey[key] == null) {
            networks.byKey[key] = new Network(this, key, shape);
        }
        return Objects.requireNonNull(networks.byKey[key]);
    }

    void satisfied() {
        pending--;
    }

    void violated(int key, long origin, long originTime, int part) {
        pending--;
        Cause byPacket = origin == monitor.packets() ? Cause.AT_ORIGIN : Cause.LATER;
        violate(key, origin, originTime, part, passingDeadlines ? Cause.TIMED_OUT : byPacket);
    }

    @Override
    long deadline() {
        return deadline;
    }

    @Override
    public long pending() {
        return pending;
    }

    private static final class Networks extends KeyedState {
        private @Nullable Network[] byKey = {};

        @Override
        void growTo(int capacity) {
            byKey = Arrays.copyOf(byKey, capacity);
        }
    }
}
