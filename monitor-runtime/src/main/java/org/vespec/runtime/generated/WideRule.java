package org.vespec.runtime.generated;

/** An automaton with too many inputs for a table. A step tests each input at most once. */
public final class WideRule extends AutomatonRule {
    private boolean[] inputs = {};
    private EncodedDiagram diagram = new EncodedDiagram(new String[] {"0"});

    public WideRule(MonitorBase monitor, String name, String formula, String place) {
        super(monitor, name, formula, place);
    }

    public void transitions(int inputCount, String... diagramText) {
        inputs = new boolean[inputCount];
        diagram = new EncodedDiagram(diagramText);
    }

    public void set(int input, boolean value) {
        inputs[input] = value;
    }

    public void step(int key) {
        int state = stateOf(key);
        move(key, state, diagram.next(state, inputs));
    }
}
