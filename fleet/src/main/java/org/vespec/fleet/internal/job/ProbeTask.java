package org.vespec.fleet.internal.job;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.RecordedTraffic;
import org.vespec.fleet.internal.archive.ArchiveFile;
import org.vespec.fleet.internal.archive.TimedFile;

/** Reads the heads of some files, for the time at which each starts and an estimate of its end. */
record ProbeTask(String name, List<ArchiveFile> files) implements FleetTask {
    private static final long LONGEST_HEAD = 8 << 20;
    private static final int HEADS_IN_A_FILE = 50;

    /** Files that are wrongly joined cost only parallel work. A run that is wrongly split is checked twice. */
    private static final double LONGEST = 1.25;

    private static final double SHORTEST = 0.25;

    @Override
    public long weight() {
        return files.size();
    }

    @Override
    public void run(JobSetup setup, LongConsumer progress) throws IOException, InterruptedException {
        List<TimedFile> found = new ArrayList<>();
        for (ArchiveFile file : files) {
            found.add(new FileHead(file).read(setup));
            ArchiveStreams.stopIfCancelled();
            progress.accept(1);
        }
        setup.results().writeProbes(name, found);
    }

    static TimedFile timed(ArchiveFile file, RecordedTraffic.Extent extent) {
        return new TimedFile(
                file,
                extent.start().orElse(TimedFile.NO_TIME),
                extent.end().orElse(TimedFile.NO_TIME),
                extent.packets(),
                extent.problem());
    }

    /** A reader takes in a block of bytes and then gives out its packets, so the pace shows between two blocks. */
    private static final class FileHead implements RecordedTraffic.PacketVisitor {
        private final ArchiveFile file;
        private @Nullable TimedFile whole;
        private long bytes;
        private long bytesAtStart;
        private long start;
        private long latest;
        private long packets;

        FileHead(ArchiveFile file) {
            this.file = file;
        }

        TimedFile read(JobSetup setup) {
            try {
                setup.traffic(List.of(file.label()), new ArchiveStreams(setup.archive(), count -> bytes += count))
                        .takeWhile(extent -> {
                            whole = timed(file, extent);
                            return true;
                        })
                        .read(this);
            } catch (IOException e) {
                return whole != null
                        ? whole
                        : new TimedFile(file, TimedFile.NO_TIME, TimedFile.NO_TIME, 0, String.valueOf(e.getMessage()));
            }
            if (whole != null) {
                return whole;
            }
            double duration = (double) (latest - start) * (double) file.size() / (double) (bytes - bytesAtStart);
            return new TimedFile(
                    file,
                    start,
                    (long) ((double) start + duration * SHORTEST),
                    (long) ((double) start + duration * LONGEST),
                    packets,
                    "");
        }

        @Override
        public boolean visit(long time, byte[] packet, int offset, int length) {
            if (packets++ == 0) {
                start = time;
                bytesAtStart = bytes;
            }
            latest = Math.max(latest, time);
            return bytes >= file.size()
                    || bytes - bytesAtStart <= Math.min(LONGEST_HEAD, file.size() / HEADS_IN_A_FILE);
        }
    }
}
