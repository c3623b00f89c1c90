package org.vespec.runtime.generated;

/** Something that a rule keeps for each key. */
abstract class KeyedState {
    /** Makes room for keys below {@code capacity}, which only grows. */
    abstract void growTo(int capacity);
}
