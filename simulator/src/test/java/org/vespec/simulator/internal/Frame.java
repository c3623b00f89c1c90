package org.vespec.simulator.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.vespec.simulator.internal.core.RunPlan;
import org.vespec.simulator.internal.core.Script;

/** A packet that a listener saw. */
record Frame(long time, String hex) {
    static List<Frame> of(RunPlan plan) throws IOException {
        return of(plan, null);
    }

    static List<Frame> of(RunPlan plan, Script script) throws IOException {
        List<Frame> frames = new ArrayList<>();
        plan.prepare(script)
                .runUntil(
                        plan.duration(),
                        (time, bytes, offset, length) ->
                                frames.add(new Frame(time, HexFormat.of().formatHex(bytes, offset, offset + length))));
        return frames;
    }

    int length() {
        return hex.length() / 2;
    }

    int octet(int index) {
        return HexFormat.fromHexDigits(hex, 2 * index, 2 * index + 2);
    }

    int word(int index) {
        return octet(index) << 8 | octet(index + 1);
    }
}
