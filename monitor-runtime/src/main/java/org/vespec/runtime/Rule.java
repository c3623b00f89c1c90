package org.vespec.runtime;

/** One property of a spec, and its verdicts so far. */
public interface Rule {
    /** The declared name, or {@code P1}, {@code P2}, ... by position. */
    String name();

    /** The formula as VeSpec text. */
    String formula();

    long violations();

    long validations();

    /** How many origins of an {@code each} rule are still undecided; 0 for other rules. */
    long pending();
}
