package org.vespec.analysis.internal.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.spec.LoadedSpec;

/** What a result rests on: the spec with its imports and constants, the recordings, and this program. */
public final class Provenance {
    private final LoadedSpec spec;
    private final List<String> recordings;
    private final boolean areWritten;
    private final List<String> states = new ArrayList<>();
    private @Nullable CompletableFuture<List<FileDigest>> hashing;

    private Provenance(LoadedSpec spec, List<String> recordings, boolean areWritten) {
        this.spec = spec;
        this.recordings = recordings;
        this.areWritten = areWritten;
    }

    public static Provenance ofReplay(LoadedSpec spec, List<String> recordings) {
        return new Provenance(spec, recordings, false);
    }

    /** The recordings are those that the run writes, and has closed by the time that a report asks. */
    public static Provenance ofLiveRun(LoadedSpec spec, List<String> recordings) {
        return new Provenance(spec, recordings, true);
    }

    /** Hashes the recordings while the run reads them, so that they come from the disk once. */
    void startHashing() {
        if (!areWritten) {
            hashing = hash();
        }
    }

    private CompletableFuture<List<FileDigest>> hash() {
        recordings.forEach(name -> states.add(FileDigest.stateOf(name)));
        return CompletableFuture.supplyAsync(this::digests, task -> {
            Thread thread = new Thread(task, "vespec-hash");
            thread.setDaemon(true);
            thread.start();
        });
    }

    private List<FileDigest> digests() {
        List<FileDigest> digests = new ArrayList<>();
        for (int i = 0; i < recordings.size(); i++) {
            digests.add(FileDigest.of(recordings.get(i), states.get(i)));
        }
        return digests;
    }

    /** Call it once the run has ended. */
    List<FileDigest> recordings() {
        if (hashing == null) {
            hashing = hash();
        }
        List<FileDigest> digests = new ArrayList<>();
        for (FileDigest digest : hashing.join()) {
            digests.add(digest.unlessChangedSince(states.get(digests.size())));
        }
        return digests;
    }

    /** The spec first, and then what it imports, named from the spec's folder. The bytes are those that were compiled. */
    List<FileDigest> specFiles() {
        Path main = Path.of(spec.file());
        Path absolute = main.toAbsolutePath().normalize();
        List<FileDigest> digests = new ArrayList<>();
        new TreeMap<>(spec.sources()).forEach((source, content) -> {
            Path file = source.normalize();
            Path folder = absolute.getParent();
            if (file.equals(absolute)) {
                digests.add(0, FileDigest.of(spec.file(), content));
            } else {
                boolean isNear = folder != null && Objects.equals(folder.getRoot(), file.getRoot());
                Path shown = isNear
                        ? main.resolveSibling(Objects.requireNonNull(folder).relativize(file))
                                .normalize()
                        : file;
                digests.add(FileDigest.of(shown.toString(), content));
            }
        });
        return digests;
    }

    /** {@code DoorTime=300ms}, for each constant that the call has changed. */
    List<String> constants() {
        return new TreeMap<>(spec.constants())
                .entrySet().stream()
                        .map(set -> set.getKey() + "=" + set.getValue())
                        .toList();
    }

    static String program() {
        return "vespec "
                + Objects.requireNonNullElse(
                        Provenance.class.getPackage().getImplementationVersion(), "(unpackaged build)");
    }
}
