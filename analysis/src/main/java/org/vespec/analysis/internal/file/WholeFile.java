package org.vespec.analysis.internal.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import org.vespec.analysis.internal.text.Failures;

/**
 * Writes a file whole or not at all, so that a full disk or a second run never leaves half of one. A name that comes
 * from the user goes through an {@link OutputGuard} first.
 */
public final class WholeFile {
    /** Content too large to hold in memory. It may close the stream. */
    public interface Content {
        void writeTo(OutputStream stream) throws IOException;
    }

    private static final int MOST_LINKS = 40;

    private WholeFile() {}

    public static void write(Path file, byte[] content) throws IOException {
        write(file, stream -> stream.write(content));
    }

    /**
     * Makes missing folders, writes through a link, and keeps the rights of a file that it replaces. An exception's message
     * names the file and the cause.
     */
    public static void write(Path file, Content content) throws IOException {
        writeLike(file, file, content);
    }

    /** The file gets the rights of the model, if that exists. */
    static void writeLike(Path file, Path model, Content content) throws IOException {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A device or a pipe must stay what it is.
                try (OutputStream stream = Files.newOutputStream(file)) {
                    content.writeTo(stream);
                }
            } else {
                Path target = resolved(file);
                makeFolderOf(target);
                replace(target, model, content);
            }
        } catch (IOException e) {
            throw new IOException("cannot write " + file + ": " + Failures.reason(e), e);
        }
    }

    /** Where the file is or would be, past all links. */
    static Path resolved(Path file) throws IOException {
        Path path = file.toAbsolutePath();
        for (int links = 0; links < MOST_LINKS && Files.isSymbolicLink(path); links++) {
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        return path.toFile().getCanonicalFile().toPath();
    }

    public static void makeFolderOf(Path file) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
    }

    private static void replace(Path file, Path model, Content content) throws IOException {
        // Not createTempFile, whose files only their owner can read.
        String unique =
                ProcessHandle.current().pid() + "-" + Thread.currentThread().getId() + "-" + System.nanoTime();
        Path part = file.resolveSibling(".part-" + unique + extension(file));
        // Ctrl-C runs no finally block.
        part.toFile().deleteOnExit();
        try {
            try (OutputStream stream = Files.newOutputStream(part, StandardOpenOption.CREATE_NEW)) {
                copyRights(model, part);
                content.writeTo(stream);
            }
            Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            part.toFile().delete();
        }
    }

    /** A leftover then shows what it was to be, and a long name does not grow too long. */
    private static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.substring(Math.max(name.lastIndexOf('.'), Math.max(0, name.length() - 16)));
    }

    private static void copyRights(Path model, Path part) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(part, PosixFileAttributeView.class);
        if (view == null || !Files.exists(model)) {
            return;
        }
        PosixFileAttributes old = Files.readAttributes(model, PosixFileAttributes.class);
        try {
            view.setPermissions(old.permissions());
            view.setGroup(old.group());
            view.setOwner(old.owner());
        } catch (FileSystemException e) {
            // Only root gives a file away, and a memory stick has no rights at all. The content matters more.
        }
    }
}
