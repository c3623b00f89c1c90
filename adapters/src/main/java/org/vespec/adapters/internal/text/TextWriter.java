package org.vespec.adapters.internal.text;

import java.io.IOException;
import org.vespec.adapters.internal.io.FormatWriter;
import org.vespec.adapters.internal.io.RecordBuffer;
import org.vespec.adapters.internal.io.SourceTraits;
import org.vespec.runtime.internal.InputInfo;

/** Writes our notes as comments. A recording that needs none is nothing but its packets. */
abstract class TextWriter implements FormatWriter {
    final RecordBuffer output;
    boolean timed;
    private boolean hasVersion;

    TextWriter(RecordBuffer output) {
        this.output = output;
    }

    /** Writes what has been held back, so that a note comes after it. */
    @Override
    public void finish() throws IOException {}

    @Override
    public void describe(InputInfo input) throws IOException {
        timed = input.timed();
        for (String note : SourceTraits.textNotes(input)) {
            startNote().put(note).put('\n').endRecord();
        }
    }

    @Override
    public void clock(long time) throws IOException {
        startNote().put(SourceTraits.CLOCK_NOTE).putTime(time).put('\n').endRecord();
    }

    @Override
    public void lost() throws IOException {
        startNote().put(SourceTraits.LOST_NOTE).put('\n').endRecord();
    }

    private RecordBuffer startNote() throws IOException {
        finish();
        if (!hasVersion) {
            hasVersion = true;
            output.put("# ").put(SourceTraits.notes(InputInfo.NONE).get(0)).put('\n');
        }
        return output.put("# ");
    }
}
