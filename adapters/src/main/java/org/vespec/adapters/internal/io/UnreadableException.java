package org.vespec.adapters.internal.io;

import java.io.IOException;

/** The rest of a file cannot be read. */
public final class UnreadableException extends IOException {
    private static final long serialVersionUID = 1;

    private final String place;
    private final String reason;

    public UnreadableException(String place, String reason) {
        super(place + ": " + reason);
        this.place = place;
        this.reason = reason;
    }

    public String place() {
        return place;
    }

    public String reason() {
        return reason;
    }
}
