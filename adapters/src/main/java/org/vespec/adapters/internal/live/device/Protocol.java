package org.vespec.adapters.internal.live.device;

import java.util.Locale;

/** How packets travel in datagrams or over a serial line. */
public enum Protocol {
    /** One packet a datagram. */
    RAW,

    /** The lines of a packet log. */
    TEXT,

    /** UART-PPP frames. */
    PPP;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
