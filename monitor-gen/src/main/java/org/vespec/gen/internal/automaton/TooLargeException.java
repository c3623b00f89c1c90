package org.vespec.gen.internal.automaton;

/** An automaton, or the work of building it, is past a limit. The message completes "the automaton ...". */
public final class TooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooLargeException(String message) {
        super(message);
    }
}
