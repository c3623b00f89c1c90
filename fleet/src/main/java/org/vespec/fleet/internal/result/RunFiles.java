package org.vespec.fleet.internal.result;

import java.io.Serializable;
import java.util.List;
import org.vespec.fleet.internal.archive.ArchiveFile;
import org.vespec.fleet.internal.archive.TimedFile;

/**
 * What a run was made from.
 *
 * @param fingerprint of the spec and the options that it was checked with
 * @param files with their true times
 * @param wasReadable false if the file system failed on one of them, so that a later call should try again
 */
public record RunFiles(String fingerprint, List<TimedFile> files, boolean wasReadable) implements Serializable {
    /** A run is named after this file. */
    public ArchiveFile first() {
        return files.get(0).file();
    }

    public List<ArchiveFile> archiveFiles() {
        return files.stream().map(TimedFile::file).toList();
    }
}
