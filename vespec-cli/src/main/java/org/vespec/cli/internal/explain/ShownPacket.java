package org.vespec.cli.internal.explain;

/**
 * A packet as people read it.
 *
 * @param hex its first {@link #MOST_BYTES} bytes
 * @param meaning empty unless it is an MVB frame
 */
public record ShownPacket(Moment moment, String hex, String meaning) {
    static final int MOST_BYTES = 64;
}
