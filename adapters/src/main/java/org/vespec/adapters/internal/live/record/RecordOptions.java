package org.vespec.adapters.internal.live.record;

import java.nio.file.Path;

/**
 * What a live run records, and where. 0 turns an option off; with any of them on, files are numbered.
 *
 * @param fileBytes the size at which the next file starts
 * @param totalBytes the most that the numbered files may take together
 * @param around keep only so many nanoseconds before and after each violation
 */
public record RecordOptions(Path file, long fileBytes, long totalBytes, long around) {
    public static final long SMALLEST_FILE = 4096;

    private static final int FILES_IN_TOTAL = 10;

    /** @throws IllegalArgumentException with a message for the user */
    public RecordOptions {
        if (fileBytes == 0 && totalBytes > 0) {
            fileBytes = Math.max(SMALLEST_FILE, totalBytes / FILES_IN_TOTAL);
        }
        if (fileBytes != 0 && fileBytes < SMALLEST_FILE) {
            throw new IllegalArgumentException("--record-size must be at least " + SMALLEST_FILE + " bytes");
        }
        if (totalBytes != 0 && totalBytes / 2 < fileBytes) {
            throw new IllegalArgumentException("--record-limit must hold two files of " + fileBytes + " bytes");
        }
    }

    boolean isNumbered() {
        return fileBytes > 0 || around > 0;
    }
}
