package org.vespec.fleet.internal.archive;

import java.io.Serializable;
import org.apache.flink.core.fs.Path;

/**
 * One recording, as a listing shows it. It counts as unchanged while its size and its time of modification are.
 *
 * @param name its path below the train's folder
 */
public record ArchiveFile(String train, String name, long size, long modified) implements Serializable {
    /** Its path below the archive. */
    public String label() {
        return train + "/" + name;
    }

    public Path in(Path archive) {
        return FlinkFiles.child(archive, label());
    }
}
