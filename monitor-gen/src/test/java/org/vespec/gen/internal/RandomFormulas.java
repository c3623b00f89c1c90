package org.vespec.gen.internal;

import java.util.List;
import java.util.Random;
import org.vespec.lang.internal.diagnostic.Position;
import org.vespec.lang.internal.diagnostic.SourceFile;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.Formula.Operator;
import org.vespec.lang.internal.model.Interval;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.model.ValueType;

/** Formulas over the events a, b, c, which are the lowest bits of a packet's first byte. */
final class RandomFormulas {
    /** The second byte is the key; bit 3 of the first is the event w. */
    static final String SPEC_HEAD = """
            Random(data, length){
              PacketTypes = Any;
              Vars{ Shared{ Key{ Type: Integer; StartPos: 8; Length: 8; } } }
              Events{
                a = (data[0] & 1) != 0;
                b = (data[0] & 2) != 0;
                c = (data[0] & 4) != 0;
                w = (data[0] & 8) != 0;
              }
            """;

    /** The same with a, b and c as signals, whose check variables are in a third byte. */
    static final String SIGNALS_HEAD = """
            Random(data, length){
              PacketTypes = Any;
              Vars{ Shared{ Key{ Type: Integer; StartPos: 8; Length: 8; } OnlyPort{ Type: Integer; Value: 1; } } }
              SignalSource{ When: length > 0; Port: OnlyPort; StartPos: 0; }
              Signals{
                a{ Port: 1; Offset: 7; Type: BOOLEAN1; Check: 22; }
                b{ Port: 1; Offset: 6; Type: BOOLEAN1; Check: 20; }
                c{ Port: 1; Offset: 5; Type: BOOLEAN1; Check: 18; }
              }
              Events{ w = (data[0] & 8) != 0; }
            """;

    /** A letter has the bit of an atom this much higher if the atom is invalid. */
    static final int INVALID_SHIFT = 4;

    private static final Position NOWHERE = new Position(new SourceFile("", ""), 0);

    private final Random random;
    private final int atoms;
    private final int longestBound;
    private boolean hasEdges;

    /** Bounds are whole milliseconds below {@code longestBound}; with 0 there are none. */
    RandomFormulas(Random random, int atoms, int longestBound) {
        this.random = random;
        this.atoms = atoms;
        this.longestBound = longestBound;
    }

    /** From now on some atoms are changed, rose or fell. */
    void addEdges() {
        hasEdges = true;
    }

    static byte[] packet(int letter, int key) {
        int checks = 0;
        for (int atom = 0; atom < 3; atom++) {
            checks |= (letter >> (INVALID_SHIFT + atom) & 1) == 0 ? 1 << 2 * atom : 0;
        }
        return new byte[] {(byte) letter, (byte) key, (byte) checks};
    }

    private Formula signal() {
        String name = String.valueOf((char) ('a' + random.nextInt(atoms)));
        return new Formula.Atom(
                new Expression.Read(new Symbol(Symbol.Kind.EVENT, name, ValueType.BOOLEAN, NOWHERE, false)));
    }

    private Formula edge() {
        Expression operand = switch (random.nextInt(4)) {
            case 0 -> new Expression.Truth(new Formula.And(List.of(signal(), signal())));
            case 1 -> new Expression.Truth(new Formula.Iff(signal(), new Formula.Not(signal())));
            default -> ((Formula.Atom) signal()).condition();
        };
        return new Formula.Atom(
                new Expression.Change(Expression.Edge.values()[random.nextInt(3)], operand, Formula.Literal.TRUE));
    }

    static boolean holds(Formula.Atom atom, int letter) {
        return (letter >> (((Expression.Read) atom.condition()).symbol().name().charAt(0) - 'a') & 1) != 0;
    }

    Formula next(int operators) {
        if (operators == 0) {
            if (hasEdges && random.nextInt(5) == 0) {
                return edge();
            }
            Formula signal = signal();
            return random.nextInt(15) == 0 ? new Formula.Literal(random.nextBoolean()) : signal;
        }
        int left = random.nextInt(operators);
        int right = operators - 1 - left;
        int choice = random.nextInt(15);
        if (choice < Operator.values().length) {
            Operator operator = Operator.values()[choice];
            boolean binary = operator == Operator.UNTIL || operator == Operator.SINCE;
            return new Formula.Temporal(
                    operator,
                    bound(operator),
                    binary ? List.of(next(left), next(right)) : List.of(next(operators - 1)));
        }
        return switch (choice) {
            case 8, 9 -> new Formula.Not(next(operators - 1));
            case 10 -> new Formula.And(List.of(next(left), next(right)));
            case 11 -> new Formula.Or(List.of(next(left), next(right)));
            case 12 -> new Formula.Iff(next(left), next(right));
            default -> new Formula.Implies(next(left), next(right));
        };
    }

    private Interval bound(Operator operator) {
        if (longestBound == 0) {
            return Interval.ALL;
        }
        long low = random.nextBoolean() ? 0 : random.nextInt(longestBound / 2);
        boolean mayBeEndless = !operator.isFuture() || operator == Operator.NEXT;
        return new Interval(
                low * Monitored.MS,
                mayBeEndless && random.nextInt(3) == 0
                        ? Interval.INFINITE
                        : (low + random.nextInt(longestBound / 2 + 1)) * Monitored.MS);
    }
}
