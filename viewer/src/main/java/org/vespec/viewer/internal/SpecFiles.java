package org.vespec.viewer.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/**
 * Notices that a spec or one of its imports has been saved. It compares times and sizes, which also works on a network
 * drive and with editors that save by renaming.
 */
final class SpecFiles {
    private final Map<Path, String> stamps = new HashMap<>();

    /** Files that are watched already keep their stamps, so that a save during a compilation is not missed. */
    void watch(Collection<Path> files) {
        stamps.keySet().retainAll(files);
        files.forEach(file -> stamps.computeIfAbsent(file, SpecFiles::stamp));
    }

    /** Whether any has changed since the last call. */
    boolean takeChange() {
        Map<Path, String> before = new HashMap<>(stamps);
        stamps.replaceAll((file, old) -> stamp(file));
        return !stamps.equals(before);
    }

    private static String stamp(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.lastModifiedTime() + " " + attributes.size() + " " + attributes.fileKey();
        } catch (IOException e) {
            return "unreadable";
        }
    }
}
