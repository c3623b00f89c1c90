package org.vespec.adapters.internal.live.device;

/** The ways in which a live source misses frames. */
public enum Loss {
    KERNEL("packets dropped by the kernel"),
    DEVICE("losses flagged by the device"),
    SEQUENCE("packets or messages missing from the sender's sequence"),
    BAD_FRAME("corrupt frames dropped"),
    OVERFLOW("packets dropped because the monitor or its output fell behind"),
    DISCONNECT("lost connections"),
    RESTART("restarts of the sender's clock");

    private final String phrase;

    Loss(String phrase) {
        this.phrase = phrase;
    }

    /** Follows a count. */
    public String phrase() {
        return phrase;
    }
}
