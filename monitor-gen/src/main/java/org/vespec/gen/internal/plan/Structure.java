package org.vespec.gen.internal.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.gen.internal.automaton.Automaton;
import org.vespec.lang.internal.model.ConstantTable;
import org.vespec.lang.internal.model.Crc;
import org.vespec.lang.internal.model.Symbol;

/** State that only {@link Operation}s touch. Names are unique within a plan. */
public sealed interface Structure {
    String name();

    /** The counts of a rule, the way out for its verdicts, and its timer, which holds one time for each key. */
    record Rule(int index, @Override String name) implements Structure {}

    /**
     * Numbers the values of some variables 0, 1, 2, ... as they first appear. Several rules may share it.
     *
     * @param owner the first of those rules, which is named if there are too many keys
     * @param key the local variable, of type INTEGER, that holds the number at hand
     */
    record Keys(@Override String name, Rule owner, List<Symbol> parts, Var key) implements Structure {}

    /**
     * For each key a double-ended queue of records, whose fields are all LONG. Record 0 is the oldest.
     *
     * @param keys null if the only key is 0
     * @param capacity the most records that one key can ever have, or 0 if that depends on the traffic
     */
    record Queue(
            @Override String name, Rule owner, @Nullable Keys keys, List<String> fields, int capacity)
            implements Structure {
        /** The number of a field, as operations take it. */
        public Expr field(String field) {
            if (!fields.contains(field)) {
                throw new IllegalArgumentException(name + " has no field " + field);
            }
            return Exprs.labelled(fields.indexOf(field), field);
        }
    }

    /**
     * The constant transitions of an automaton. Its states are numbered here so that the start is 0.
     *
     * @param isTable whether it has so few inputs that a letter with a bit for each can index a table
     */
    record Transitions(@Override String name, Automaton automaton, boolean isTable) implements Structure {
        public static final int VIOLATED = Automaton.VIOLATED - Automaton.START;
        public static final int VALIDATED = Automaton.VALIDATED - Automaton.START;
    }

    /** A constant table of the spec. */
    record Table(@Override String name, ConstantTable table) implements Structure {}

    /** A cyclic redundancy check over bytes of the current packet. */
    record Checksum(@Override String name, Crc crc) implements Structure {}

    /**
     * Judges a formula with nested future operators at any number of origins, for each key, and tells its owner of each
     * as soon as the inputs and the time decide it.
     *
     * @param ifFalse what the owner is told of an origin at which the formula is false: VIOLATE, NOTE_UNKNOWN_VALUE,
     *     NOTE_EMPTY_WINDOW, or with null nothing
     * @param holds whether one at which it is true is a check that held
     */
    record Network(
            @Override String name,
            Rule owner,
            @Nullable Keys keys,
            int inputs,
            Circuit circuit,
            @Nullable Operation ifFalse,
            boolean holds)
            implements Structure {}
}
