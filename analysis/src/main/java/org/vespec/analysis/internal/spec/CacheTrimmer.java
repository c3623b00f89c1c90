package org.vespec.analysis.internal.spec;

import java.io.File;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Bounds the cache. */
final class CacheTrimmer {
    static final String SUFFIX = ".monitor";

    private CacheTrimmer() {}

    /** Removes the entries that have gone unused longest, and touches no file that the cache did not write. */
    static void trim(File folder, int maxEntries, long maxBytes) {
        // Not endsWith: a run that was killed may have left a temporary file.
        File[] files = folder.listFiles((parent, name) -> name.contains(SUFFIX));
        if (files == null) {
            return;
        }
        List<Use> newestFirst = Arrays.stream(files)
                .map(file -> new Use(file, file.lastModified()))
                .sorted(Comparator.comparingLong(Use::time).reversed())
                .toList();
        long bytes = 0;
        int entries = 0;
        for (Use use : newestFirst) {
            bytes += use.file().length();
            if (++entries > maxEntries || bytes > maxBytes) {
                use.file().delete();
            }
        }
    }

    /** The time is read once, since another run may change it while we sort. */
    private record Use(File file, long time) {}
}
