package org.vespec.analysis.internal.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.text.UserException;

/** Keeps a file that may hold a day of somebody's edits or recording, before it is replaced. */
public final class Backup {
    /** Far above any spec, so a larger file is something else that was named by mistake. */
    private static final long LARGEST = 64 << 20;

    private Backup() {}

    /**
     * Copies the file to the first free name of FILE.bak, FILE.bak2 and so on, unless one of those has the same content.
     * Returns the copy, or null if the file has nothing that its replacement lacks.
     */
    public static @Nullable Path before(Path file, byte[] replacement) throws IOException {
        if (!Files.isRegularFile(file) || Files.size(file) == 0) {
            return null;
        }
        UserException.require(Files.size(file) <= LARGEST, file + " is too large to be a spec, so it is not replaced");
        return Arrays.equals(Files.readAllBytes(file), replacement) ? null : of(file);
    }

    /** The same for any file, whatever is to replace it. */
    public static Path of(Path file) throws IOException {
        for (int number = 1; ; number++) {
            Path copy = Path.of(file + ".bak" + (number == 1 ? "" : number));
            if (!Files.exists(copy, LinkOption.NOFOLLOW_LINKS)) {
                WholeFile.writeLike(copy, file, stream -> Files.copy(file, stream));
                return copy;
            }
            if (Files.isRegularFile(copy, LinkOption.NOFOLLOW_LINKS) && Files.mismatch(copy, file) < 0) {
                return copy;
            }
        }
    }
}
