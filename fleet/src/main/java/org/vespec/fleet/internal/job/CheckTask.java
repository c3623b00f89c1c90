package org.vespec.fleet.internal.job;

import java.io.IOException;
import java.util.List;
import java.util.function.LongConsumer;
import org.vespec.fleet.internal.archive.ArchiveFile;
import org.vespec.fleet.internal.archive.TimedFile;
import org.vespec.fleet.internal.result.RunFiles;

/** Checks consecutive files of one train, which are thought to be one run, as the runs that they prove to be. */
record CheckTask(List<TimedFile> files) implements FleetTask {
    @Override
    public long weight() {
        return files.stream().mapToLong(file -> file.file().size()).sum();
    }

    @Override
    public void run(JobSetup setup, LongConsumer progress) throws IOException, InterruptedException {
        List<ArchiveFile> all = files.stream().map(TimedFile::file).toList();
        for (int next = 0; next < files.size(); ) {
            // A worker that died may have done this one.
            RunFiles run = setup.results().done(all.get(next), setup.fingerprint());
            if (run != null
                    && run.archiveFiles()
                            .equals(all.subList(
                                    next,
                                    Math.min(all.size(), next + run.files().size())))) {
                progress.accept(new CheckTask(run.files()).weight());
            } else {
                run = new RunChecker(setup, files.subList(next, files.size()), progress).check();
            }
            next += run.files().size();
        }
    }
}
