package org.vespec.analysis.internal.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.vespec.adapters.internal.Recordings;
import org.vespec.analysis.internal.text.UserException;

/**
 * Looks at each file that a call is to write, before the work that fills it. It refuses one that cannot be written, one
 * that the call also uses, and one that holds something other than an earlier output of the same kind.
 *
 * <pre>{@code
 * OutputGuard guard = new OutputGuard().reads(recordings).readsPaths(spec.sources().keySet());
 * Path page = guard.check(name, FileKind.REPORT);
 * WholeFile.write(page, content);
 * }</pre>
 */
public final class OutputGuard {
    private final List<Path> inputs = new ArrayList<>();
    private final List<Path> outputs = new ArrayList<>();

    /** Notes files that the call reads, as the user named them. */
    public OutputGuard reads(Collection<String> names) {
        for (String name : names) {
            inputs.add(Path.of(name.equals(Recordings.STANDARD_INPUT) ? "/dev/stdin" : name));
        }
        return this;
    }

    public OutputGuard readsPaths(Collection<Path> files) {
        inputs.addAll(files);
        return this;
    }

    /** Notes a file that the call makes in another way, and that never replaces one. */
    public OutputGuard creates(Path file) {
        outputs.add(file);
        return this;
    }

    /**
     * Returns the file, which may now be written.
     *
     * @throws UserException if it may not
     */
    public Path check(String name, FileKind kind) throws IOException {
        UserException.require(!name.isEmpty(), "the name of an output file is empty");
        Path file = Path.of(name);
        if (Files.isDirectory(file)) {
            throw new UserException("cannot write '" + name + "': this is a folder; name a file in it");
        }
        refuseIfUsed(file, name);
        requireWritable(file.toAbsolutePath(), name);
        if (Files.isRegularFile(file) && Files.size(file) > 0) {
            String content = new ExistingFile(file).obstacleTo(kind);
            if (!content.isEmpty()) {
                throw new UserException(name + " " + content + ", so it is not replaced with " + kind.noun()
                        + "; write to another file, or delete this one first");
            }
        }
        outputs.add(file);
        return file;
    }

    /** Sees, where the system names the standard streams, whether the shell has sent the output into an input. */
    public void checkStandardOutput() throws IOException {
        refuseIfUsed(Path.of("/dev/stdout"), "standard output");
    }

    private void refuseIfUsed(Path file, String name) throws IOException {
        if (isAmong(file, inputs)) {
            throw new UserException(name + " is also an input of this call; write to another file");
        }
        if (isAmong(file, outputs)) {
            throw new UserException(name + " is named twice in this call; write to another file");
        }
    }

    private static boolean isAmong(Path file, List<Path> others) throws IOException {
        boolean exists = Files.exists(file);
        for (Path other : others) {
            if (exists
                    ? Files.isRegularFile(file) && Files.exists(other) && Files.isSameFile(file, other)
                    : WholeFile.resolved(file).equals(WholeFile.resolved(other))) {
                return true;
            }
        }
        return false;
    }

    private static void requireWritable(Path file, String name) throws IOException {
        Path existing = file;
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!existing.equals(file) && !Files.isDirectory(existing)) {
            throw new UserException("cannot write " + name + ": " + existing + " is not a folder");
        }
        if (!Files.isWritable(existing)) {
            throw new UserException("cannot write " + name + ": permission denied");
        }
    }
}
