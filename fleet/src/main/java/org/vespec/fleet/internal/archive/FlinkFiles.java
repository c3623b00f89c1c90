package org.vespec.fleet.internal.archive;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.apache.flink.core.fs.FileStatus;
import org.apache.flink.core.fs.FileSystem;
import org.apache.flink.core.fs.Path;
import org.apache.flink.core.fs.local.LocalFileStatus;
import org.apache.flink.core.fs.local.LocalFileSystem;
import org.vespec.analysis.internal.file.WholeFile;
import org.vespec.analysis.internal.text.Failures;

/** Paths on any of Flink's file systems. */
public final class FlinkFiles {
    /** How the name of a file begins while it is being written. */
    public static final String PART = ".part-";

    private FlinkFiles() {}

    /** A URI, or a local path, which is made absolute since a worker has a working folder of its own. */
    public static Path named(String name) throws IOException {
        return name.matches("[A-Za-z][A-Za-z0-9+.-]+:/.*") ? new Path(name) : local(new File(name).getCanonicalFile());
    }

    private static Path local(File file) {
        return new Path("file", null, file.toURI().getPath());
    }

    /** As the user would type it. */
    public static String shown(Path path) {
        return isLocal(path) ? path.getPath() : path.toString();
    }

    public static boolean isLocal(Path path) {
        return "file".equals(path.toUri().getScheme());
    }

    /** Flink's own way would take a name with a time of day in it for a URI. */
    public static Path child(Path folder, String name) {
        URI uri = folder.toUri();
        return new Path(uri.getScheme(), uri.getAuthority(), uri.getPath() + "/" + name);
    }

    public static boolean isWithin(Path path, Path folder) {
        return (path + "/").startsWith(folder.toString().endsWith("/") ? folder.toString() : folder + "/");
    }

    /** What is in a folder. Flink's local listing fails on a colon in a name, and leaves out a link that is broken. */
    public static List<FileStatus> list(Path folder) throws IOException {
        FileSystem system = folder.getFileSystem();
        if (!(system instanceof LocalFileSystem localSystem)) {
            return List.of(system.listStatus(folder));
        }
        File[] files = localSystem.pathToFile(folder).listFiles();
        if (files == null) {
            throw new IOException("the folder cannot be read");
        }
        List<FileStatus> entries = new ArrayList<>();
        for (File file : files) {
            entries.add(new LocalFileStatus(file, system));
        }
        return entries;
    }

    /** Writes a file whole or not at all, also if the process is killed. */
    public static void write(Path file, WholeFile.Content content) throws IOException {
        FileSystem system = file.getFileSystem();
        Path part = child(file.getParent(), PART + UUID.randomUUID());
        boolean isWhole = false;
        try {
            try (OutputStream out = new BufferedOutputStream(system.create(part, FileSystem.WriteMode.OVERWRITE))) {
                content.writeTo(out);
            }
            // Some file systems rename onto no existing file.
            isWhole = system.rename(part, file) || system.delete(file, false) && system.rename(part, file);
            if (!isWhole) {
                throw new IOException("it cannot be put in place");
            }
        } catch (IOException e) {
            throw new IOException("cannot write " + shown(file) + ": " + Failures.reason(e), e);
        } finally {
            if (!isWhole) {
                system.delete(part, false);
            }
        }
    }
}
