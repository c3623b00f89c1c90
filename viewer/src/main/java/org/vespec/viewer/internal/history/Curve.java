package org.vespec.viewer.internal.history;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The samples of a track at one moment. */
public final class Curve {
    private final Track.Snapshot track;
    private final long usualPause;

    /**
     * A range of a curve, in columns.
     *
     * @param before what came last before the range, whose last value holds at its start
     * @param columns each spans two column widths at most, and together they hold every sample of the range
     * @param next the time of the first sample after the range, or -1
     */
    public record Outline(@Nullable Digest before, List<Digest> columns, long next) {}

    Curve(Track.Snapshot track, long usualPause) {
        this.track = track;
        this.usualPause = usualPause;
    }

    /** The time between samples that is seldom exceeded; 0 before the second sample. */
    public long usualPause() {
        return usualPause;
    }

    public boolean isEmpty() {
        return track.open() == null;
    }

    /** Samples up to a time, of which the last is the one that holds then; null if there is none. */
    public @Nullable Digest heldAt(long time) {
        Outline outline = outline(time, time, 1);
        return outline.columns.isEmpty() ? outline.before : outline.columns.get(0);
    }

    /** Both ends are included. The work grows with the number of columns, not of samples. */
    public Outline outline(long from, long to, int columns) {
        Columns visitor = new Columns(from, to, (to - from) / columns + 1);
        track.walk(visitor);
        visitor.finishColumn();
        return new Outline(visitor.before, visitor.finished, visitor.next);
    }

    private static final class Columns implements Track.Visitor, SampleTrack.SampleSink {
        private final long from;
        private final long to;
        private final long width;
        private final List<Digest> finished = new ArrayList<>();
        private @Nullable Digest before;
        private @Nullable Digest column;
        private long next = -1;

        Columns(long from, long to, long width) {
            this.from = from;
            this.to = to;
            this.width = width;
        }

        @Override
        public boolean wants(Digest entries) {
            if (entries.end() < from) {
                before = entries;
            } else if (entries.start() > to) {
                next = next < 0 ? entries.start() : next;
            } else if (entries.start() < from || entries.end() > to || entries.end() - entries.start() >= width) {
                return true;
            } else if (column != null && entries.start() - column.start() < width) {
                column = column.then(entries);
            } else {
                finishColumn();
                column = entries;
            }
            return false;
        }

        void finishColumn() {
            if (column != null) {
                finished.add(column);
            }
        }

        @Override
        public void onLeaf(Digest entries, ByteBuffer leaf) {
            SampleTrack.decode(entries.start(), leaf, this);
        }

        @Override
        public void accept(long time, double value) {
            wants(Digest.of(time, value));
        }
    }
}
