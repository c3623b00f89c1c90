package org.vespec.cli.internal.console;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Writes a file whole or not at all, so that a full disk or a second run never leaves half of one. */
public final class WholeFile {
    private WholeFile() {}

    /** Makes missing folders, and writes through a link. An exception's message names the file and the cause. */
    public static void write(Path file, byte[] content) throws IOException {
        try {
            if (!Files.exists(file)) {
                Path folder = file.toAbsolutePath().getParent();
                if (folder != null && !Files.isDirectory(folder)) {
                    Files.createDirectories(folder);
                }
                replace(file, content);
            } else if (Files.isRegularFile(file)) {
                replace(file.toRealPath(), content);
            } else {
                // A device or a pipe must stay what it is.
                Files.write(file, content);
            }
        } catch (IOException e) {
            throw new IOException("cannot write " + file + ": " + Failures.reason(e), e);
        }
    }

    private static void replace(Path file, byte[] content) throws IOException {
        // Not createTempFile, whose files only their owner can read.
        String unique =
                ProcessHandle.current().pid() + "-" + Thread.currentThread().getId() + "-" + System.nanoTime();
        Path part = file.resolveSibling("." + file.getFileName() + "." + unique);
        try {
            Files.write(part, content, StandardOpenOption.CREATE_NEW);
            Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            part.toFile().delete();
        }
    }
}
