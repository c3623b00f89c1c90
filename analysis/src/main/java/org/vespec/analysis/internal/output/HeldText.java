package org.vespec.analysis.internal.output;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.vespec.analysis.internal.text.TextOutput;

/** Text that waits for the end of the run, to stand below the findings; unless there is too much of it. */
final class HeldText extends OutputStream {
    /** Past this, what a spec prints is the main thing, and should flow. */
    private static final int MOST_BYTES = 256 << 10;

    private final TextOutput target;
    private final TextOutput out;
    private final ByteArrayOutputStream held = new ByteArrayOutputStream();
    private final TreeMap<Integer, String> insertions = new TreeMap<>();
    private boolean isHolding;

    HeldText(TextOutput target, boolean isHolding) {
        this.target = target;
        this.isHolding = isHolding;
        this.out = isHolding ? new TextOutput("standard output", this) : target;
    }

    TextOutput out() {
        return out;
    }

    boolean isHolding() {
        return isHolding;
    }

    /** The place after all that has been written. */
    int mark() {
        if (isHolding) {
            out.flush();
        }
        return held.size();
    }

    /** Puts a line at a mark, while the text is held. */
    void insert(int mark, String line) {
        insertions.put(mark, line);
    }

    void release() {
        isHolding = false;
        byte[] bytes = held.toByteArray();
        held.reset();
        int from = 0;
        for (Map.Entry<Integer, String> insertion : insertions.entrySet()) {
            target.bytes(Arrays.copyOfRange(bytes, from, insertion.getKey())).line(insertion.getValue());
            from = insertion.getKey();
        }
        insertions.clear();
        target.bytes(Arrays.copyOfRange(bytes, from, bytes.length)).flush();
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        held.write(bytes, offset, length);
        if (!isHolding || held.size() > MOST_BYTES && insertions.isEmpty()) {
            release();
        }
    }
}
