package org.vespec.adapters.internal;

import org.jspecify.annotations.Nullable;

/**
 * How recordings are read.
 *
 * @param format null to tell it from the content
 * @param udpPort take the payloads of the UDP datagrams from or to this port out of network captures; 0 for none
 * @param probe the name or number of the probe that holds the line, or of two with a comma between them; null to find them
 */
public record ReadOptions(
        @Nullable Format format, int udpPort, @Nullable String probe) {
    public static final ReadOptions DEFAULT = new ReadOptions(null, 0, null);
}
