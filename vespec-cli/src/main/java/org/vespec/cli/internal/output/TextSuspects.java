package org.vespec.cli.internal.output;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.vespec.cli.internal.console.Counts;
import org.vespec.cli.internal.console.Output;
import org.vespec.cli.internal.console.Table;
import org.vespec.cli.internal.explain.Explainer;
import org.vespec.cli.internal.explain.Suspect;
import org.vespec.cli.internal.explain.Suspects;
import org.vespec.cli.internal.run.RunListener;
import org.vespec.cli.internal.run.RunSummary;

/** Where the violations are, for people. It fits on one screen. */
final class TextSuspects implements RunListener {
    private static final int ROWS = 12;
    private static final int NAMED_PORTS = 64;
    private static final int WIDTH = 100;

    /** Past this, what a spec prints is the main thing, and should flow. */
    private static final int MOST_HELD_BYTES = 256 << 10;

    private final Output out;
    private final Explainer explainer;
    private final ByteArrayOutputStream held = new ByteArrayOutputStream();
    private boolean isHolding = true;
    private boolean hasOverflowed;

    TextSuspects(Output out, Explainer explainer) {
        this.out = out;
        this.explainer = explainer;
    }

    /** An output whose text waits for the end of the run, to stand below the table. */
    Output below() {
        return new Output("standard output", new Held());
    }

    @Override
    public void onSummary(RunSummary summary) {
        Suspects suspects = explainer.suspects();
        if (!suspects.ranked().isEmpty() && summary.violations() > 1) {
            if (hasOverflowed) {
                out.newline();
            }
            printWrapped(suspects.together(NAMED_PORTS));
            printTable(suspects.ranked());
        }
        release();
    }

    private void printWrapped(String sentence) {
        String rest = sentence;
        while (rest.length() > WIDTH) {
            int space = rest.lastIndexOf(' ', WIDTH);
            out.line(rest.substring(0, space));
            rest = "   " + rest.substring(space);
        }
        if (!rest.isEmpty()) {
            out.line(rest).newline();
        }
    }

    private void printTable(List<Suspect> ranked) {
        Table table = new Table("lrrrll", "Where", "Violations", "Began", "Last", "Rules", "");
        for (Suspect suspect : ranked.subList(0, Math.min(ROWS, ranked.size()))) {
            table.row(
                    suspect.where().isEmpty() ? "elsewhere" : suspect.where(),
                    Counts.grouped(suspect.count()),
                    suspect.began().toString(),
                    suspect.last().toString(),
                    suspect.rules(),
                    suspect.strays());
        }
        if (ranked.size() > ROWS) {
            long rest = 0;
            for (Suspect suspect : ranked.subList(ROWS, ranked.size())) {
                rest += suspect.count();
            }
            table.row(Counts.grouped(ranked.size() - ROWS) + " more", Counts.grouped(rest), "", "", "", "");
        }
        table.print(out);
        out.newline();
    }

    private void release() {
        isHolding = false;
        out.bytes(held.toByteArray()).flush();
        held.reset();
    }

    private final class Held extends OutputStream {
        @Override
        public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            if (!isHolding) {
                out.bytes(Arrays.copyOfRange(bytes, offset, offset + length)).flush();
                return;
            }
            held.write(bytes, offset, length);
            if (held.size() > MOST_HELD_BYTES) {
                hasOverflowed = true;
                release();
            }
        }
    }
}
