package org.vespec.analysis.internal.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.vespec.analysis.internal.text.UserException;

/** Looks at a file that is to be written, before the work that fills it. */
public final class Targets {
    private Targets() {}

    /** Throws a {@link UserException} if the file cannot be written, or is one of the others by any name. */
    public static void check(String name, List<String> others) throws IOException {
        Path file = Path.of(name).toAbsolutePath();
        if (Files.isDirectory(file)) {
            throw new UserException("cannot write '" + name + "': this is a folder; name a file in it");
        }
        for (String other : others) {
            if (isSame(file, Path.of(other.equals("-") ? "/dev/stdin" : other).toAbsolutePath())) {
                throw new UserException(name + " is named twice in this call; write to another file");
            }
        }
        Path existing = file;
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!existing.equals(file) && !Files.isDirectory(existing)) {
            throw new UserException("cannot write " + name + ": " + existing + " is not a folder");
        }
        if (!Files.isWritable(existing)) {
            throw new UserException("cannot write " + name + ": permission denied");
        }
    }

    private static boolean isSame(Path file, Path other) throws IOException {
        if (!Files.exists(file)) {
            return file.normalize().equals(other.normalize());
        }
        return Files.isRegularFile(file) && Files.exists(other) && Files.isSameFile(file, other);
    }
}
