package org.vespec.cli.internal.live;

import org.vespec.adapters.internal.live.LiveInput;
import org.vespec.adapters.internal.live.LiveStatus;
import org.vespec.analysis.internal.run.RunListener;
import org.vespec.analysis.internal.run.RunState;
import org.vespec.analysis.internal.run.RunSummary;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.cli.internal.console.Console;

/** The line at the foot of a terminal. It has a thread of its own, since the monitor's sleeps while nothing arrives. */
final class StatusLine implements RunListener {
    private static final long PERIOD_MILLIS = 1000;

    /** A line that wraps cannot be erased. */
    private static final int WIDTH = 79;

    private final Console console;
    private final LiveInput input;
    private final LiveCounts tally;
    private boolean ended;

    StatusLine(Console console, LiveInput input, LiveCounts tally) {
        this.console = console;
        this.input = input;
        this.tally = tally;
    }

    /** What is wrong comes first, and the rest as far as it fits. */
    static String text(LiveStatus status, long rate, long violations, boolean recordingFailed) {
        String text = (status.connected() ? "" : "DISCONNECTED  ")
                + (recordingFailed ? "NOT RECORDING  " : "")
                + Counts.of(violations, "violation") + ", " + Counts.grouped(status.totalLosses()) + " lost, "
                + Counts.of(status.packets(), "packet") + ", " + Counts.grouped(rate) + "/s";
        return text.length() <= WIDTH ? text : text.substring(0, text.lastIndexOf(", ", WIDTH));
    }

    @Override
    public void onStart(RunState run) {
        Thread thread = new Thread(this::run, "vespec-status");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public synchronized void onSummary(RunSummary summary) {
        ended = true;
        notifyAll();
        console.status("");
    }

    private synchronized void run() {
        long shownAt = System.nanoTime();
        long shownPackets = input.status().packets();
        try {
            while (!ended) {
                LiveStatus status = input.status();
                long now = System.nanoTime();
                long rate =
                        Math.round((status.packets() - shownPackets) * 1e9 / Math.max((double) (now - shownAt), 1e8));
                console.status(text(status, rate, tally.violations(), tally.hasRecordingFailed()));
                shownAt = now;
                shownPackets = status.packets();
                wait(PERIOD_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
