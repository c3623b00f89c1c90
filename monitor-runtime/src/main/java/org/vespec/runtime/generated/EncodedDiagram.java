package org.vespec.runtime.generated;

/** An automaton's transitions, in the form that {@link AutomatonRule} describes. */
final class EncodedDiagram {
    private final int[] numbers;

    EncodedDiagram(String[] text) {
        String[] words = String.join("", text).split(" ");
        numbers = new int[words.length];
        for (int i = 0; i < words.length; i++) {
            numbers[i] = Integer.parseInt(words[i]);
        }
    }

    int states() {
        return numbers[0];
    }

    int next(int state, boolean[] inputs) {
        int reference = numbers[1 + state];
        while (reference >= 0) {
            int node = 1 + states() + 3 * reference;
            reference = numbers[node + (inputs[numbers[node]] ? 2 : 1)];
        }
        return ~reference;
    }
}
