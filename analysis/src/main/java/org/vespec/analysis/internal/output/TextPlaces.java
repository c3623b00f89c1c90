package org.vespec.analysis.internal.output;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.vespec.analysis.internal.explain.Explainer;
import org.vespec.analysis.internal.explain.FaultyPlace;
import org.vespec.analysis.internal.explain.FaultyPlaces;
import org.vespec.analysis.internal.run.RunListener;
import org.vespec.analysis.internal.run.RunSummary;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.analysis.internal.text.TextOutput;
import org.vespec.analysis.internal.text.TextTable;

/** Where the violations are, for people. It fits on one screen. */
final class TextPlaces implements RunListener {
    private static final int ROWS = 12;
    private static final int NAMED_PORTS = 64;
    private static final int WIDTH = 100;

    /** Past this, what a spec prints is the main thing, and should flow. */
    private static final int MOST_HELD_BYTES = 256 << 10;

    private final TextOutput out;
    private final Explainer explainer;
    private final ByteArrayOutputStream held = new ByteArrayOutputStream();
    private boolean isHolding = true;
    private boolean hasOverflowed;

    TextPlaces(TextOutput out, Explainer explainer) {
        this.out = out;
        this.explainer = explainer;
    }

    /** An output whose text waits for the end of the run, to stand below the table. */
    TextOutput below() {
        return new TextOutput("standard output", new Held());
    }

    @Override
    public void onSummary(RunSummary summary) {
        FaultyPlaces suspects = explainer.suspects();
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

    private void printTable(List<FaultyPlace> ranked) {
        TextTable table = new TextTable("lrrrll", "Where", "Violations", "Began", "Last", "Rules", "");
        for (FaultyPlace suspect : ranked.subList(0, Math.min(ROWS, ranked.size()))) {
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
            for (FaultyPlace suspect : ranked.subList(ROWS, ranked.size())) {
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
