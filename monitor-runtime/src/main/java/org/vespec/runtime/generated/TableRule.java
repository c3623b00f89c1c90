package org.vespec.runtime.generated;

/** An automaton with so few inputs that a step is one look-up. */
public final class TableRule extends AutomatonRule {
    private int inputs;
    private char[] table = {};

    public TableRule(MonitorBase monitor, String name, String formula, String place) {
        super(monitor, name, formula, place);
    }

    public void transitions(int inputCount, String... diagramText) {
        EncodedDiagram diagram = new EncodedDiagram(diagramText);
        inputs = inputCount;
        table = new char[diagram.states() << inputs];
        boolean[] values = new boolean[inputs];
        for (int entry = 0; entry < table.length; entry++) {
            for (int input = 0; input < inputs; input++) {
                values[input] = (entry >> input & 1) != 0;
            }
            table[entry] = (char) diagram.next(entry >> inputs, values);
        }
    }

    /** Bit n of the letter is input n. */
    public void step(int key, int letter) {
        int state = stateOf(key);
        move(key, state, table[state << inputs | letter]);
    }
}
