package org.vespec.runtime;

/** A rule has more keys or open windows than a monitor holds. The message names the rule and the limit. */
public final class MonitorLimitException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public MonitorLimitException(String message) {
        super(message);
    }
}
