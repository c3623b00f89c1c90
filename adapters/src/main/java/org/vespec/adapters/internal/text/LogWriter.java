package org.vespec.adapters.internal.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.vespec.adapters.internal.io.FormatWriter;
import org.vespec.adapters.internal.io.RecordBuffer;

/** Writes a packet log. */
public final class LogWriter extends TextWriter {
    private long emptyPackets;

    public LogWriter(RecordBuffer output) {
        super(output);
    }

    @Override
    public void write(long time, byte[] bytes, int offset, int length) throws IOException {
        if (length == 0) {
            emptyPackets++;
            return;
        }
        if (timed) {
            output.putTime(time).put(' ');
        }
        output.putHex(bytes, offset, length).put('\n').endRecord();
    }

    @Override
    public List<String> losses() {
        List<String> losses = new ArrayList<>();
        FormatWriter.addLoss(losses, "packets of no bytes", emptyPackets);
        return losses;
    }
}
