package org.vespec.fleet.internal.result;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.flink.core.fs.FileStatus;
import org.apache.flink.core.fs.FileSystem;
import org.apache.flink.core.fs.Path;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.file.WholeFile;
import org.vespec.analysis.internal.text.UserException;
import org.vespec.fleet.internal.archive.ArchiveFile;
import org.vespec.fleet.internal.archive.FlinkFiles;
import org.vespec.fleet.internal.archive.TimedFile;

/**
 * The output folder. A run is done when its three files are there: its state, and then its CSV and its JSON lines. The
 * state comes first, so that no result is ever left that nothing knows of. States are only a memory for the next call
 * of the same build; one that cannot be read means that its run is checked again.
 */
public record ResultFolder(Path root) implements Serializable {
    public static final String PAGE = "fleet.html";
    public static final String SUMMARY = "summary.jsonl";
    public static final String TRAIN_TABLE = "trains.csv";
    public static final String RUN_TABLE = "runs.csv";

    private static final List<String> OVERVIEWS = List.of(PAGE, SUMMARY, TRAIN_TABLE, RUN_TABLE);
    private static final String RUNS = "runs";
    private static final String OWN = ".vespec-fleet";
    private static final String STATES = OWN + "/states";
    private static final String PROBES = OWN + "/probes";
    private static final List<String> ENDINGS = List.of(".jsonl", ".csv");
    private static final int LONGEST_NAME = 200;

    /** Others may be able to write the folder, so reading a state must create nothing but plain values. */
    private static final ObjectInputFilter PLAIN_VALUES = ObjectInputFilter.Config.createFilter(
            "maxdepth=12;maxarray=10000000;org.vespec.fleet.internal.archive.*;org.vespec.fleet.internal.result.*;"
                    + "org.vespec.analysis.internal.result.*;java.util.CollSer;java.util.ImmutableCollections$*;java.lang.Object;!*");

    /** Makes the folder ours, unless that would replace someone else's files. */
    public void claim() throws IOException {
        FileSystem system = root.getFileSystem();
        String name = FlinkFiles.shown(root);
        if (system.exists(file(OWN))) {
            return;
        }
        UserException.require(
                !system.exists(root) || system.getFileStatus(root).isDir(), name + " is a file; -o needs a folder");
        for (String output : Stream.concat(OVERVIEWS.stream(), Stream.of(RUNS)).toList()) {
            UserException.require(
                    !system.exists(file(output)),
                    name + " has a '" + output + "' that vespec fleet did not write; give -o another folder");
        }
        UserException.require(system.mkdirs(file(OWN)), "cannot make the folder " + name);
    }

    public Path file(String name) {
        return FlinkFiles.child(root, name);
    }

    /** The totals of an earlier call must not outlive the runs that they were made from. */
    public void removeOverviews() throws IOException {
        for (String name : OVERVIEWS) {
            root.getFileSystem().delete(file(name), false);
        }
    }

    /** The path of a run's results below the folder, without an ending. */
    public static String resultsOf(ArchiveFile first) {
        return RUNS + "/" + stem(first);
    }

    private static String stem(ArchiveFile first) {
        String label = first.label();
        int name = label.lastIndexOf('/') + 1;
        byte[] bytes = label.substring(name).getBytes(StandardCharsets.UTF_8);
        return bytes.length <= LONGEST_NAME ? label : label.substring(0, name) + UUID.nameUUIDFromBytes(bytes);
    }

    public void write(RunFiles files, RunFigures figures, WholeFile.Content csv, WholeFile.Content jsonLines)
            throws IOException {
        String stem = stem(files.first());
        removeResults(stem);
        writeValues(file(STATES + "/" + stem), files, figures);
        FlinkFiles.write(file(RUNS + "/" + stem + ".csv"), csv);
        FlinkFiles.write(file(RUNS + "/" + stem + ".jsonl"), jsonLines);
    }

    /** The run that starts with a file of this name, if it is done with this fingerprint. */
    public @Nullable RunFiles done(ArchiveFile first, String fingerprint) {
        return done(stem(first), fingerprint);
    }

    private @Nullable RunFiles done(String stem, String fingerprint) {
        try {
            for (String ending : ENDINGS) {
                if (!root.getFileSystem().exists(file(RUNS + "/" + stem + ending))) {
                    return null;
                }
            }
            RunFiles files = readValue(file(STATES + "/" + stem), 0, RunFiles.class);
            return files.fingerprint().equals(fingerprint) ? files : null;
        } catch (IOException unusable) {
            return null;
        }
    }

    /** The runs that need not be checked again if their files are unchanged. All others are removed. */
    public List<RunFiles> keepDone(String fingerprint) throws IOException {
        List<RunFiles> kept = new ArrayList<>();
        for (String stem : namesBelow(STATES)) {
            RunFiles files = done(stem, fingerprint);
            if (files != null && files.wasReadable()) {
                kept.add(files);
            } else {
                remove(stem);
            }
        }
        return kept;
    }

    public RunFigures figures(RunFiles run) throws IOException {
        return readValue(file(STATES + "/" + stem(run.first())), 1, RunFigures.class);
    }

    public void remove(RunFiles run) throws IOException {
        remove(stem(run.first()));
    }

    private void remove(String stem) throws IOException {
        removeResults(stem);
        root.getFileSystem().delete(file(STATES + "/" + stem), false);
    }

    private void removeResults(String stem) throws IOException {
        for (String ending : ENDINGS) {
            root.getFileSystem().delete(file(RUNS + "/" + stem + ending), false);
        }
    }

    /** Leaves the times that a worker has found for the client. */
    public void writeProbes(String name, List<TimedFile> files) throws IOException {
        writeValues(file(PROBES + "/" + name), (Object) files.toArray(TimedFile[]::new));
    }

    public List<TimedFile> readProbes(String name) throws IOException {
        return List.of(readValue(file(PROBES + "/" + name), 0, TimedFile[].class));
    }

    /** Removes the probes, and the halves of files that a killed worker has left. */
    public void tidy() throws IOException {
        root.getFileSystem().delete(file(PROBES), true);
        for (String name : namesBelow(RUNS)) {
            if (name.contains("/" + FlinkFiles.PART)) {
                root.getFileSystem().delete(file(RUNS + "/" + name), false);
            }
        }
    }

    private List<String> namesBelow(String folder) throws IOException {
        List<String> names = new ArrayList<>();
        if (root.getFileSystem().exists(file(folder))) {
            collect(file(folder), "", names);
        }
        return names;
    }

    private static void collect(Path folder, String prefix, List<String> names) throws IOException {
        for (FileStatus entry : FlinkFiles.list(folder)) {
            String name = prefix + entry.getPath().getName();
            if (entry.isDir()) {
                collect(entry.getPath(), name + "/", names);
            } else {
                names.add(name);
            }
        }
    }

    private static void writeValues(Path file, Object... values) throws IOException {
        FlinkFiles.write(file, stream -> {
            ObjectOutputStream out = new ObjectOutputStream(stream);
            for (Object value : values) {
                out.writeObject(value);
            }
            out.flush();
        });
    }

    private static <T> T readValue(Path file, int index, Class<T> type) throws IOException {
        try (InputStream stream = new BufferedInputStream(file.getFileSystem().open(file))) {
            ObjectInputStream in = new ObjectInputStream(stream);
            in.setObjectInputFilter(PLAIN_VALUES);
            for (int skipped = 0; skipped < index; skipped++) {
                in.readObject();
            }
            return type.cast(in.readObject());
        } catch (IOException | ClassNotFoundException | RuntimeException e) {
            throw new IOException("cannot read " + FlinkFiles.shown(file) + "; delete it, and call again", e);
        }
    }
}
