package org.vespec.analysis.internal.spec;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.file.WholeFile;

/** Compiled specs, a file each. Whatever goes wrong here only means that a spec is compiled again. */
final class SpecCache {
    static final int MAX_ENTRIES = 256;
    static final int MAX_BYTES = 64 << 20;

    private static final boolean HAS_UNIX_RIGHTS = File.separatorChar == '/';

    private final @Nullable File folder;

    SpecCache(@Nullable File folder) {
        this.folder = folder;
    }

    /** The Unix launcher keeps its start-up archives beside this folder, and finds the place in the same way. */
    static SpecCache of(Map<String, String> environment) {
        String chosen = environment.getOrDefault("VESPEC_CACHE", "");
        if (!chosen.isEmpty()) {
            return new SpecCache(new File(chosen, "specs"));
        }
        File caches = new File(environment.getOrDefault(HAS_UNIX_RIGHTS ? "XDG_CACHE_HOME" : "LOCALAPPDATA", ""));
        if (caches.isAbsolute()) {
            return new SpecCache(new File(caches, "vespec/specs"));
        }
        File home = new File(environment.getOrDefault("HOME", ""));
        return new SpecCache(home.isAbsolute() && home.isDirectory() ? new File(home, ".cache/vespec/specs") : null);
    }

    /** All but the sources that decides what the compiler makes. Messages hold the name as the user gave it. */
    static String key(String file, Map<String, String> constants, boolean everySignal) throws IOException {
        StringBuilder key = new StringBuilder();
        File spec = new File(file);
        part(key, file);
        part(key, spec.getAbsolutePath());
        part(key, spec.getCanonicalPath());
        for (Map.Entry<String, String> constant : new TreeMap<>(constants).entrySet()) {
            part(key, constant.getKey());
            part(key, constant.getValue());
        }
        part(key, everySignal + " " + System.getProperty("java.version"));
        appendBuild(key);
        return key.toString();
    }

    /** The launchers name the main jar first, and the compiler and the runtime lie beside it. */
    private static void appendBuild(StringBuilder key) {
        String classPath = System.getProperty("java.class.path", "");
        int end = classPath.indexOf(File.pathSeparatorChar);
        File lib = new File(end < 0 ? classPath : classPath.substring(0, end))
                .getAbsoluteFile()
                .getParentFile();
        String[] names = lib == null ? null : lib.list();
        if (names != null) {
            Arrays.sort(names);
            for (String name : names) {
                if (name.endsWith(".jar")) {
                    File jar = new File(lib, name);
                    part(key, jar + " " + jar.length() + " " + jar.lastModified());
                }
            }
        }
    }

    private static void part(StringBuilder key, String text) {
        key.append(text.length()).append(':').append(text);
    }

    @Nullable
    CacheEntry find(String key) {
        if (folder == null) {
            return null;
        }
        File file = fileOf(folder, key);
        try {
            if (!file.isFile() || !isPrivate(folder.toPath())) {
                return null;
            }
            CacheEntry entry;
            try (InputStream in = new FileInputStream(file)) {
                entry = CacheEntry.decode(key, in.readNBytes(MAX_BYTES));
            }
            if (entry == null || !entry.isCurrent()) {
                return null;
            }
            // The entries that have gone unused longest are removed first.
            file.setLastModified(System.currentTimeMillis());
            return entry;
        } catch (IOException | RuntimeException e) {
            return null;
        }
    }

    /** Returns whether the entry was stored. Two runs may store at once: each replaces the file whole. */
    boolean store(String key, CacheEntry entry) {
        if (folder == null) {
            return false;
        }
        try {
            Path path = folder.toPath();
            if (HAS_UNIX_RIGHTS && !folder.isDirectory()) {
                Files.createDirectories(
                        path, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            } else if (!folder.isDirectory()) {
                Files.createDirectories(path);
            }
            if (!isPrivate(path)) {
                return false;
            }
            WholeFile.write(fileOf(folder, key).toPath(), entry.encode(key));
            CacheTrimmer.trim(folder, MAX_ENTRIES, MAX_BYTES);
            return true;
        } catch (IOException | RuntimeException e) {
            return false;
        }
    }

    /** Keys whose checksums collide take turns in one file, which holds the whole key. */
    private static File fileOf(File folder, String key) {
        byte[] bytes = key.getBytes(StandardCharsets.UTF_8);
        return new File(folder, Integer.toHexString(CacheEntry.checksum(bytes, bytes.length)) + CacheTrimmer.SUFFIX);
    }

    /** An entry is code that we will run, so nobody else may have been able to write it. */
    private static boolean isPrivate(Path folder) throws IOException {
        if (!HAS_UNIX_RIGHTS) {
            return true;
        }
        PosixFileAttributes attributes = Files.readAttributes(folder, PosixFileAttributes.class);
        for (PosixFilePermission permission : attributes.permissions()) {
            if (!permission.name().startsWith("OWNER")) {
                return false;
            }
        }
        // A user without a name, as in a container, is not root, and so can enter this folder only as its owner.
        String user = System.getProperty("user.name");
        return "?".equals(user) || attributes.owner().getName().equals(user);
    }
}
