package org.vespec.adapters.internal;

import java.io.IOException;
import java.util.List;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.PacketSource;

/** Several recordings, one after the other. */
final class RecordingSequence implements PacketSource {
    private final List<RecordingReader> recordings;
    private volatile int current;

    RecordingSequence(List<RecordingReader> recordings) {
        this.recordings = recordings;
    }

    @Override
    public boolean fill(PacketBatch batch) throws IOException {
        for (int i = current; i < recordings.size(); current = ++i) {
            if (recordings.get(i).fill(batch)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public double progress() {
        double read = 0;
        double total = 0;
        for (RecordingReader recording : recordings) {
            read += recording.progress() * recording.size();
            total += recording.size();
        }
        return read / total;
    }

    @Override
    public void close() throws IOException {
        for (RecordingReader recording : recordings) {
            recording.close();
        }
    }
}
