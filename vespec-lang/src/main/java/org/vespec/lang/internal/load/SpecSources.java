package org.vespec.lang.internal.load;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.vespec.lang.internal.diagnostic.Limits;

/** Where the files of a spec come from: the disk, or an editor that has unsaved text for some of them. */
@FunctionalInterface
public interface SpecSources {
    /** Reads no more than it takes to tell that a file is too large. */
    SpecSources DISK = file -> {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "this is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes((isWorkbook(file.toString()) ? Limits.WORKBOOK_BYTES : Limits.FILE_BYTES) + 1);
        }
    };

    /** Of any kind, since those that cannot be read draw a message of their own. */
    static boolean isWorkbook(String name) {
        return name.matches("(?is).*\\.(xlsx|xlsm|xlsb|xls|ods)");
    }

    byte[] bytesOf(Path file) throws IOException;
}
