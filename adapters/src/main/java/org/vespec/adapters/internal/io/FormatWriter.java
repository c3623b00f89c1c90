package org.vespec.adapters.internal.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.vespec.runtime.internal.InputInfo;
import org.vespec.runtime.internal.PacketSink;

/** Writes one format. {@link #begin} and a first {@link #describe} come before any packet. */
public interface FormatWriter extends PacketSink {
    default void begin() {}

    void describe(InputInfo input) throws IOException;

    void clock(long time) throws IOException;

    /** Frames were lost before the next packet, which has no bit to say so. */
    default void lost() throws IOException {}

    default void finish() throws IOException {}

    /** What the format could not hold, as phrases for the user. */
    default List<String> losses() {
        return new ArrayList<>();
    }

    /** Adds a phrase that ends in a count, unless that is 0. */
    static void addLoss(List<String> losses, String what, long count) {
        if (count > 0) {
            losses.add(what + " (" + count + ")");
        }
    }
}
