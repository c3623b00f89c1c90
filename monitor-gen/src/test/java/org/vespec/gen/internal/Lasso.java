package org.vespec.gen.internal;

import java.util.Arrays;
import org.vespec.lang.internal.model.Formula;

/** An endless run of packets: after its last letter it goes on at {@code loopStart}. */
record Lasso(int[] letters, int loopStart) {
    /** Enough turns of the loop for the past operators of our formulas to have settled. */
    private static final int TURNS = 6;

    static Lasso of(int[] start, int loopLength) {
        int[] letters = Arrays.copyOf(start, start.length + TURNS * loopLength);
        for (int i = start.length; i < letters.length; i++) {
            letters[i] = letters[i - loopLength];
        }
        return new Lasso(letters, letters.length - loopLength);
    }

    boolean satisfies(Formula formula) {
        return values(formula)[0];
    }

    private boolean[] values(Formula formula) {
        boolean[] values = new boolean[letters.length];
        boolean[][] operands = formula.operands().stream().map(this::values).toArray(boolean[][]::new);
        if (formula instanceof Formula.Temporal temporal) {
            boolean[] last = operands[operands.length - 1];
            boolean future = temporal.operator().isFuture();
            Formula.Operator operator = temporal.operator();
            boolean universal = operator == Formula.Operator.ALWAYS || operator == Formula.Operator.HISTORICALLY;
            Arrays.fill(values, universal);
            // Two passes from the end reach the fixed point of a future operator on the loop.
            for (int n = 0; n < (future ? 2 : 1) * letters.length; n++) {
                int i = future ? letters.length - 1 - n % letters.length : n;
                int other = !future ? i - 1 : i + 1 < letters.length ? i + 1 : loopStart;
                boolean there = other < 0 ? universal : values[other];
                values[i] = switch (operator) {
                    case NEXT, PREVIOUS -> other >= 0 && last[other];
                    case EVENTUALLY, ONCE -> last[i] || there;
                    case ALWAYS, HISTORICALLY -> last[i] && there;
                    case UNTIL, SINCE -> last[i] || operands[0][i] && there;
                };
            }
            return values;
        }
        for (int i = 0; i < values.length; i++) {
            values[i] = atOnePacket(formula, operands, i);
        }
        return values;
    }

    private boolean atOnePacket(Formula formula, boolean[][] operands, int i) {
        if (operands.length == 0) {
            return formula instanceof Formula.Atom atom
                    ? RandomFormulas.holds(atom, letters[i])
                    : ((Formula.Literal) formula).value();
        }
        if (formula instanceof Formula.Not) {
            return !operands[0][i];
        }
        if (formula instanceof Formula.Iff) {
            return operands[0][i] == operands[1][i];
        }
        return formula instanceof Formula.And
                ? operands[0][i] && operands[1][i]
                : operands[0][i] == formula instanceof Formula.Or || operands[1][i];
    }
}
