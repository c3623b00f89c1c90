package org.vespec.runtime.generated;

/** The transitions of an automaton. Here the start is state 0, violated is -2 and validated is -1. */
public final class TransitionTable {
    private final EncodedDiagram diagram;
    private final boolean[] inputs;
    private short[] table = {};

    /** The text is a decision diagram in the form that {@link AutomatonRule} describes. */
    public TransitionTable(int inputCount, String... diagramText) {
        diagram = new EncodedDiagram(diagramText);
        inputs = new boolean[inputCount];
    }

    /** Works out every step beforehand, for {@link #nextState}. */
    public void tabulate() {
        table = new short[(diagram.states() - AutomatonRule.START) << inputs.length];
        for (int entry = 0; entry < table.length; entry++) {
            for (int input = 0; input < inputs.length; input++) {
                inputs[input] = (entry >> input & 1) != 0;
            }
            table[entry] = (short) follow(entry >> inputs.length);
        }
    }

    /** The entry is an undecided state, shifted left by the number of inputs, with input n in bit n. */
    public int nextState(int entry) {
        return table[entry];
    }

    public void setInput(int input, boolean value) {
        inputs[input] = value;
    }

    /** The state after an undecided one, with the inputs that have been set. It tests each at most once. */
    public int follow(int state) {
        return diagram.next(state + AutomatonRule.START, inputs) - AutomatonRule.START;
    }
}
