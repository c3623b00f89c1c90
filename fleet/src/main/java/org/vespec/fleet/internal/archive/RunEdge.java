package org.vespec.fleet.internal.archive;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows a run from file to file, and tells where it ends. The client and the workers must agree on that. */
public final class RunEdge {
    private final long longestGap;
    private @Nullable TimedFile latest;

    public RunEdge(long longestGap) {
        this.longestGap = longestGap;
    }

    /** Cuts one train's files, in the order of their names, into runs. */
    public static List<List<TimedFile>> split(List<TimedFile> files, long longestGap) {
        List<List<TimedFile>> runs = new ArrayList<>();
        RunEdge edge = new RunEdge(longestGap);
        for (TimedFile file : files) {
            if (runs.isEmpty() || !edge.admits(file)) {
                runs.add(new ArrayList<>());
                edge = new RunEdge(longestGap);
            }
            runs.get(runs.size() - 1).add(file);
            edge.add(file);
        }
        return runs;
    }

    /** Whether the file goes on where the run has got to. Only its start matters. */
    public boolean admits(TimedFile next) {
        if (latest == null) {
            return true;
        }
        // What a damaged file has lost would look like a silent bus to a monitor that went on.
        if (!latest.problem().isEmpty()) {
            return false;
        }
        if (next.isBlank()) {
            return true;
        }
        return latest.isTimed()
                && next.isTimed()
                && next.start() >= latest.earliestEnd()
                && next.start() - latest.end() <= longestGap;
    }

    public void add(TimedFile file) {
        if (!file.isBlank()) {
            latest = file;
        } else if (latest != null && file.end() > latest.end()) {
            // Its clock reading shows that the recorder went on.
            latest = new TimedFile(file.file(), latest.start(), file.end(), latest.packets(), "");
        }
    }
}
