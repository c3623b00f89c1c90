package org.vespec.runtime.generated;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Judges a formula with any future operators: a {@link Network} for each key, and the deadlines of them all. */
public final class NetworkSet extends KeyedState {
    private enum IfFalse {
        NOTHING,
        VIOLATION,
        UNKNOWN_VALUE,
        EMPTY_WINDOW
    }

    final RuleBase rule;

    private final Shape shape;
    private final boolean[] inputs;

    /** One queue for each operator with a deadline, in the order of {@link Network#timedNodes}. */
    private final Deadlines[] queues;

    private @Nullable Network[] byKey = new Network[1];
    private IfFalse ifFalse = IfFalse.NOTHING;
    private boolean holdsIfTrue;
    private long deadline = Long.MAX_VALUE;
    private long pending;
    private boolean passingDeadlines;

    /** {@code keys} is null if the only key is 0. A part of the shape is the first of three failures of the rule. */
    public NetworkSet(PlannedRule owner, @Nullable KeySet keys, int inputCount, Shape operators) {
        this(owner, inputCount, operators);
        if (keys != null) {
            keys.attach(this);
        }
    }

    NetworkSet(RuleBase rule, int inputCount, Shape operators) {
        this.rule = rule;
        shape = operators;
        inputs = new boolean[inputCount];
        queues = new Deadlines[networkOf(0).timedNodes.length];
        for (int i = 0; i < queues.length; i++) {
            queues[i] = new Deadlines(this, i);
        }
    }

    /** This and the next three say what the rule is told of an origin that has been decided. */
    public void holdsIfTrue() {
        holdsIfTrue = true;
    }

    public void violatesIfFalse() {
        ifFalse = IfFalse.VIOLATION;
    }

    public void notesUnknownValueIfFalse() {
        ifFalse = IfFalse.UNKNOWN_VALUE;
    }

    public void notesEmptyWindowIfFalse() {
        ifFalse = IfFalse.EMPTY_WINDOW;
    }

    public void setInput(int input, boolean value) {
        inputs[input] = value;
    }

    /**
     * Adds the current packet, with the inputs that have been set. Unless a past operator stands above a future one, a
     * packet that is no origin may be left out while its key is not waiting.
     */
    public void step(int key, boolean isOrigin) {
        Network network = networkOf(key);
        pending += isOrigin ? 1 : 0;
        network.step(isOrigin ? rule.monitor.packets() : Network.NO_ORIGIN, rule.monitor.time(), inputs);
        for (int i = 0; i < queues.length; i++) {
            TemporalNode node = network.timedNodes[i];
            if (node.isOpen(network.size - 1)) {
                long due = Numbers.later(rule.monitor.time(), node.shape.high);
                queues[i].add(due, key);
                deadline = Math.min(deadline, due);
            }
        }
    }

    /** Whether a key has an undecided origin. */
    public boolean isWaiting(int key) {
        return pending > 0 && networkOf(key).openOrigins > 0;
    }

    /** Decides what the time alone decides. */
    public void passDeadlines() {
        long now = rule.monitor.time();
        deadline = Long.MAX_VALUE;
        passingDeadlines = true;
        for (Deadlines queue : queues) {
            while (now > queue.first()) {
                networkOf(queue.removeFirst()).advance(now);
            }
            deadline = Math.min(deadline, queue.first());
        }
        passingDeadlines = false;
    }

    /** There is no need to pass deadlines until the time is beyond this. */
    public long deadline() {
        return deadline;
    }

    public long pending() {
        return pending;
    }

    Network networkOf(int key) {
        if (byKey[key] == null) {
            byKey[key] = new Network(this, key, shape);
        }
        return Objects.requireNonNull(byKey[key]);
    }

    void satisfied() {
        pending--;
        if (holdsIfTrue) {
            ((PlannedRule) rule).hold(1);
        }
    }

    void refuted(int key, long origin, long originTime, int part) {
        pending--;
        if (ifFalse == IfFalse.VIOLATION) {
            Cause byPacket = origin == rule.monitor.packets() ? Cause.AT_ORIGIN : Cause.LATER;
            rule.refuted(key, origin, originTime, part, passingDeadlines ? Cause.TIMED_OUT : byPacket);
        } else if (ifFalse == IfFalse.UNKNOWN_VALUE) {
            ((PlannedRule) rule).noteUnknownValue();
        } else if (ifFalse == IfFalse.EMPTY_WINDOW) {
            ((PlannedRule) rule).noteEmptyWindow();
        }
    }

    boolean blames() {
        return ifFalse == IfFalse.VIOLATION;
    }

    @Override
    void growTo(int capacity) {
        byKey = Arrays.copyOf(byKey, capacity);
    }
}
