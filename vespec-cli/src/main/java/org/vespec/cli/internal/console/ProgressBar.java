package org.vespec.cli.internal.console;

import org.vespec.analysis.internal.run.RunListener;
import org.vespec.analysis.internal.run.RunSummary;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.PacketSource;

/** Shows how far a long run has come, as the console's status line, so that it gives way to verdicts and messages. */
public final class ProgressBar implements RunListener {
    private static final long DELAY_NANOS = 700_000_000;
    private static final long PERIOD_NANOS = 100_000_000;
    private static final int WIDTH = 24;

    private final Console console;
    private final PacketSource source;
    private final long started = System.nanoTime();
    private long dueAfter = DELAY_NANOS;
    private long packets;

    public ProgressBar(Console console, PacketSource source) {
        this.console = console;
        this.source = source;
    }

    /** The line for a share from 0 to 1, or NaN if that is not known, after so much time. */
    public static String line(double share, long elapsedNanos, String done) {
        if (!(share > 0)) {
            return done;
        }
        double capped = Math.min(share, 1);
        int filled = (int) (capped * WIDTH);
        long secondsLeft = (long) Math.ceil(elapsedNanos / 1e9 * (1 - capped) / capped);
        return "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + (int) (capped * 100) + "%  " + done + ", "
                + Counts.grouped(secondsLeft) + " s left";
    }

    @Override
    public void afterBatch(PacketBatch batch) {
        packets += batch.count;
        long elapsed = System.nanoTime() - started;
        if (elapsed >= dueAfter) {
            dueAfter = elapsed + PERIOD_NANOS;
            console.status(line(source.progress(), elapsed, Counts.of(packets, "packet")));
        }
    }

    @Override
    public void onSummary(RunSummary summary) {
        console.status("");
    }
}
