package org.vespec.runtime.generated;

import java.util.Arrays;

/**
 * A rule of the paper's form: a deterministic automaton for each key. State 0 is violated, 1 is validated, 2 is the
 * start, and all higher ones are undecided.
 *
 * <p>Transitions come as a decision diagram, in decimal numbers with a space after each: the number of states, a
 * reference for each state, then for each node its input and the references for false and for true. A reference is the
 * index of a node, or the complement of a state.
 */
public abstract class AutomatonRule extends RuleBase {
    static final int VIOLATED = 0;
    static final int VALIDATED = 1;
    static final int START = 2;

    private final States states = keep(new States());
    private String failedPart = "";
    private String[] needs = {};
    private boolean handlesUnknown;
    private int outcome;
    private boolean resetAsked;
    private long endedMonitors;
    private long endedAt;

    AutomatonRule(MonitorBase monitor, String name, String formula, String place) {
        super(monitor, name, formula, place);
    }

    /**
     * Gives the words for a violation.
     *
     * @param needsByState for the first few states from the start on, what a packet must satisfy there, or empty
     */
    public final void explain(String part, String... needsByState) {
        failedPart = part;
        needs = needsByState;
    }

    public final void handlesUnknown() {
        handlesUnknown = true;
    }

    /** For handlers: the outcome that they run for. */
    public final boolean isViolated() {
        return outcome == VIOLATED;
    }

    public final boolean isValidated() {
        return outcome == VALIDATED;
    }

    public final boolean isUnknown() {
        return outcome >= START;
    }

    final int stateOf(int key) {
        return states.byKey[key];
    }

    /** Takes a transition. A decided state leads only to itself. */
    final void move(int key, int from, int to) {
        states.byKey[key] = to;
        if (to < START || handlesUnknown) {
            arrive(key, from, to);
        }
    }

    private void arrive(int key, int from, int to) {
        if (from < START) {
            return;
        }
        outcome = to;
        resetAsked = false;
        verdict.setKey(key);
        if (to < START) {
            verdict.set(to == VIOLATED, 0, from);
            report();
        } else {
            monitor.runHandlers(index());
        }
        if (resetAsked) {
            states.byKey[key] = START;
        } else if (to < START) {
            endedMonitors++;
            endedAt = monitor.packets();
        }
    }

    @Override
    final void reset() {
        resetAsked = true;
    }

    @Override
    final String failedPart(int part) {
        return failedPart;
    }

    @Override
    final String reason(int state) {
        return state - START < needs.length && !needs[state - START].isEmpty()
                ? "this packet needed " + needs[state - START]
                : "it can no longer hold";
    }

    @Override
    final boolean isDeadline(int cause) {
        return false;
    }

    @Override
    public final long endedMonitors() {
        return endedMonitors;
    }

    @Override
    public final long endedAt() {
        return endedAt;
    }

    @Override
    public final long pending() {
        return 0;
    }

    @Override
    public final boolean isEach() {
        return false;
    }

    @Override
    public final boolean hasTimeBounds() {
        return false;
    }

    @Override
    public final long finestBound() {
        return Long.MAX_VALUE;
    }

    @Override
    public final void setAside() {
        throw new IllegalStateException(name() + " has no time bounds, so every source can show it");
    }

    @Override
    public final boolean isSetAside() {
        return false;
    }

    private static final class States extends KeyedState {
        private int[] byKey = {};

        @Override
        void growTo(int capacity) {
            int known = byKey.length;
            byKey = Arrays.copyOf(byKey, capacity);
            Arrays.fill(byKey, known, capacity, START);
        }
    }
}
