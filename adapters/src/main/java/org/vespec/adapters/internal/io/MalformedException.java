package org.vespec.adapters.internal.io;

/** One line or record cannot be read. The message gives the cause to the user; the catcher knows the place. */
public final class MalformedException extends Exception {
    private static final long serialVersionUID = 1;

    public MalformedException(String reason) {
        // A file may hold millions of these, and nobody sees their stack traces.
        super(reason, null, false, false);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
