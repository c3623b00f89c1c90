package org.vespec.analysis.internal.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.vespec.analysis.internal.text.Failures;

/** Writes a file whole or not at all, so that a full disk or a second run never leaves half of one. */
public final class WholeFile {
    /** Content too large to hold in memory. It may close the stream. */
    public interface Content {
        void writeTo(OutputStream stream) throws IOException;
    }

    private WholeFile() {}

    public static void write(Path file, byte[] content) throws IOException {
        write(file, stream -> stream.write(content));
    }

    /** Makes missing folders, and writes through a link. An exception's message names the file and the cause. */
    public static void write(Path file, Content content) throws IOException {
        try {
            if (!Files.exists(file)) {
                makeFolderOf(file);
                replace(file, content);
            } else if (Files.isRegularFile(file)) {
                replace(file.toRealPath(), content);
            } else {
                // A device or a pipe must stay what it is.
                try (OutputStream stream = Files.newOutputStream(file)) {
                    content.writeTo(stream);
                }
            }
        } catch (IOException e) {
            throw new IOException("cannot write " + file + ": " + Failures.reason(e), e);
        }
    }

    public static void makeFolderOf(Path file) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
    }

    private static void replace(Path file, Content content) throws IOException {
        // Not createTempFile, whose files only their owner can read.
        String unique =
                ProcessHandle.current().pid() + "-" + Thread.currentThread().getId() + "-" + System.nanoTime();
        Path part = file.resolveSibling("." + file.getFileName() + "." + unique);
        // Ctrl-C runs no finally block.
        part.toFile().deleteOnExit();
        try {
            try (OutputStream stream = Files.newOutputStream(part, StandardOpenOption.CREATE_NEW)) {
                content.writeTo(stream);
            }
            Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            part.toFile().delete();
        }
    }
}
