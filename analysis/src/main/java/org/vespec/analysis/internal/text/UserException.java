package org.vespec.analysis.internal.text;

/** Something is wrong with a call, a spec or an input. The message is for the user, and names the place and the cause. */
public class UserException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UserException(String message) {
        super(message);
    }

    public UserException(String message, Throwable cause) {
        super(message, cause);
    }

    public static void require(boolean condition, String message) {
        if (!condition) {
            throw new UserException(message);
        }
    }
}
