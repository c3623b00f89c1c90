package org.vespec.fleet.internal.archive;

import java.io.Serializable;

/**
 * A recording and the time that it covers, in nanoseconds.
 *
 * @param start {@link #NO_TIME} if it has no packet or no times
 * @param earliestEnd the same as {@code end} once the file has been read; until then the two are estimates
 * @param packets how many have been read
 * @param problem why it could not all be read, or empty
 */
public record TimedFile(ArchiveFile file, long start, long earliestEnd, long end, long packets, String problem)
        implements Serializable {
    public static final long NO_TIME = -1;

    public TimedFile(ArchiveFile file, long start, long end, long packets, String problem) {
        this(file, start, end, end, packets, problem);
    }

    public boolean isTimed() {
        return start != NO_TIME;
    }

    /** A recorder that changes files by the clock leaves such a one while the bus is off. */
    boolean isBlank() {
        return packets == 0 && problem.isEmpty();
    }
}
