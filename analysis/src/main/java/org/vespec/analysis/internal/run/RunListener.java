package org.vespec.analysis.internal.run;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.vespec.runtime.Rule;
import org.vespec.runtime.Verdict;
import org.vespec.runtime.internal.PacketBatch;

/**
 * An output of a run. All calls come on the thread that runs the monitor, listener by listener in the order given. An
 * exception ends the run as an error, and every listener still gets the summary.
 */
public interface RunListener {
    /** The first call. */
    default void onStart(RunState run) throws IOException {}

    /**
     * The batch is about to be checked. It stays as it is until {@link #afterBatch}, and may hold no packet.
     *
     * @param firstPacket the number that its first packet gets
     */
    default void beforeBatch(PacketBatch batch, long firstPacket) throws IOException {}

    default void afterBatch(PacketBatch batch) throws IOException {}

    /** The verdict is reused: copy what you need. */
    default void onVerdict(Verdict verdict) {}

    /** The spec printed a line; the rule is null unless a handler did. */
    default void onMessage(@Nullable Rule rule, long packet, String text) {}

    /** Something that the run has already said on standard error: a notice or an error, as it was printed. */
    default void onNotice(String line) {}

    /** The last call. */
    default void onSummary(RunSummary summary) throws IOException {}
}
