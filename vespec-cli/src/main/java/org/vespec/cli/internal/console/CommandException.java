package org.vespec.cli.internal.console;

/** Ends a command with status 2. The message is for the user, and names the place and the cause. */
public final class CommandException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** For when the reasons have been printed already. */
    public CommandException() {}

    public CommandException(String message) {
        super(message);
    }

    public CommandException(String message, Throwable cause) {
        super(message, cause);
    }

    public static void require(boolean condition, String message) {
        if (!condition) {
            throw new CommandException(message);
        }
    }
}
