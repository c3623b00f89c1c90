package org.vespec.fleet.internal.findings;

import java.util.List;
import java.util.stream.Stream;
import org.apache.flink.core.fs.Path;
import org.vespec.fleet.internal.archive.FlinkFiles;

/**
 * Writes the {@code vespec view} command for a finding.
 *
 * @param options those of this call that the viewer needs too
 */
public record ViewerCall(String spec, List<String> options, Path archive) {
    /** Word by word, each quoted for a Unix shell where it needs that. */
    List<String> words(String train, List<String> files) {
        Stream<String> paths =
                files.stream().map(name -> FlinkFiles.shown(FlinkFiles.child(archive, train + "/" + name)));
        return Stream.of(Stream.of("vespec", "view", spec), paths, options.stream(), Stream.of("--http", "8080"))
                .flatMap(words -> words)
                .map(word -> word.matches("[\\w./:=,+@%-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .toList();
    }
}
