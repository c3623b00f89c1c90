package org.vespec.analysis.internal.campaign;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The recordings among files and folders.
 *
 * @param files in the order given, and by name within a folder
 * @param skipped files in the folders that are plainly something else
 */
public record RecordingList(List<String> files, List<String> skipped) {
    /** What people keep beside recordings. Any other file is tried, since a recording may have any name. */
    private static final Set<String> OTHER_KINDS = Set.of(
            "vespec", "jar", "md", "html", "xml", "json", "jsonl", "pdf", "png", "jpg", "jpeg", "docx", "xlsx", "db",
            "ini");

    /** The output, if there is one, is left out of folders. */
    /** Whether a file's name says that it is plainly no recording. */
    public static boolean isOtherKind(String name) {
        int dot = name.lastIndexOf('.');
        return name.startsWith(".")
                || dot > 0 && OTHER_KINDS.contains(name.substring(dot + 1).toLowerCase(Locale.ROOT));
    }

    static RecordingList of(List<String> names, @Nullable String output) throws IOException {
        Set<String> files = new LinkedHashSet<>();
        List<String> skipped = new ArrayList<>();
        for (String name : names) {
            if (name.isEmpty() || name.equals("-") || !Files.isDirectory(Path.of(name))) {
                files.add(name);
            } else {
                Walker walker = new Walker(Path.of(name));
                Files.walkFileTree(walker.top, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, walker);
                if (output != null) {
                    Path written = Path.of(output).toAbsolutePath().normalize();
                    walker.found.removeIf(
                            file -> Path.of(file).toAbsolutePath().normalize().equals(written));
                }
                files.addAll(walker.found);
                skipped.addAll(walker.skipped);
            }
        }
        return new RecordingList(List.copyOf(files), skipped);
    }

    private static final class Walker extends SimpleFileVisitor<Path> {
        final Path top;
        final Set<String> found = new TreeSet<>();
        final Set<String> skipped = new TreeSet<>();

        Walker(Path top) {
            this.top = top;
        }

        @Override
        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            if (!folder.equals(top) && name(folder).startsWith(".")) {
                skipped.add(folder.toString());
                return FileVisitResult.SKIP_SUBTREE;
            }
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            boolean isOther = attributes.isOther() || isOtherKind(name(file));
            (isOther ? skipped : found).add(file.toString());
            return FileVisitResult.CONTINUE;
        }

        /** A folder that cannot be read may hold recordings, so it gets a row with an error. */
        @Override
        public FileVisitResult visitFileFailed(Path file, IOException failure) {
            (failure instanceof FileSystemLoopException ? skipped : found).add(file.toString());
            return FileVisitResult.CONTINUE;
        }

        private static String name(Path file) {
            return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        }
    }
}
