package org.vespec.fleet.internal.job;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.function.LongConsumer;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.flink.core.fs.Path;
import org.vespec.analysis.RecordedTraffic;
import org.vespec.fleet.internal.archive.FlinkFiles;

/** Opens files by their labels, counts what is read, and tells a file system that fails from a file that is damaged. */
final class ArchiveStreams implements RecordedTraffic.Opener {
    private final Path archive;
    private final LongConsumer bytesRead;

    /** Flink cancels a task by interrupting this thread, but the files are read on another. */
    private final Thread task = Thread.currentThread();

    private volatile boolean hasFailed;

    ArchiveStreams(Path archive, LongConsumer bytesRead) {
        this.archive = archive;
        this.bytesRead = bytesRead;
    }

    boolean hasFailed() {
        return hasFailed;
    }

    /** What a cancelled task has found is incomplete, and must not be kept. */
    static void stopIfCancelled() throws InterruptedException {
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
    }

    @Override
    public InputStream open(String label) throws IOException {
        try {
            return new Counted(archive.getFileSystem().open(FlinkFiles.child(archive, label)));
        } catch (IOException e) {
            hasFailed = true;
            throw e;
        }
    }

    private final class Counted extends ProxyInputStream {
        Counted(InputStream stream) {
            super(stream);
        }

        @Override
        protected void beforeRead(int wanted) throws IOException {
            if (task.isInterrupted()) {
                throw new InterruptedIOException();
            }
        }

        @Override
        protected void afterRead(int count) {
            bytesRead.accept(Math.max(0, count));
        }

        @Override
        protected void handleIOException(IOException failure) throws IOException {
            hasFailed = true;
            throw failure;
        }
    }
}
