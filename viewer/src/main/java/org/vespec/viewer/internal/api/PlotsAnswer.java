package org.vespec.viewer.internal.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.traffic.FrameText;
import org.vespec.runtime.internal.SignalInfo;
import org.vespec.viewer.internal.history.Curve;
import org.vespec.viewer.internal.history.Digest;
import org.vespec.viewer.internal.history.SampleTrack;
import org.vespec.viewer.internal.http.Query;
import org.vespec.viewer.internal.session.TimeAxis;
import org.vespec.viewer.internal.session.WatchedRun;

/** What to draw of a range: the violations, the recorder's losses, and the chosen signals. */
record PlotsAnswer(List<Record> tracks) {
    private static final int MOST_SIGNALS = 24;
    private static final int MOST_COLUMNS = 4000;

    /** One missed sample is a gap, and jitter is none. */
    private static final double OVERDUE_PAUSES = 1.75;

    /** A lane of moments. A column is a {@link Digest} as a list, which halves the size of the answer. */
    record MarkLane(String name, String caption, String shape, String mood, List<List<Object>> columns) {}

    record SignalPlot(
            String name,
            String caption,
            String shape,
            boolean isSignal,
            boolean isBoolean,
            String unit,
            Map<Long, String> names,
            double usualPause,
            double overdueAfter,
            @Nullable List<Object> before,
            List<List<Object>> columns,
            @Nullable Double next) {}

    /** The range that is asked for. */
    private record Cut(TimeAxis axis, long from, long to, int columns) {
        Curve.Outline of(Curve curve) {
            return curve.outline(from, to, columns);
        }

        List<List<Object>> columns(Curve.Outline outline) {
            return outline.columns().stream().map(this::column).toList();
        }

        List<Object> column(Digest digest) {
            return List.of(
                    axis.seconds(digest.start()),
                    axis.seconds(digest.end()),
                    digest.count(),
                    digest.min(),
                    digest.max(),
                    digest.last(),
                    digest.hasInvalid(),
                    seconds(digest.longestPause()));
        }
    }

    static PlotsAnswer of(WatchedRun run, Query query) {
        TimeAxis axis = run.peek(run::axis);
        long from = axis.ofSeconds(query.number("from"));
        long to = Math.max(from, axis.ofSeconds(query.number("to")));
        Cut cut = new Cut(axis, from, to, (int) Math.max(2, Math.min(MOST_COLUMNS, query.number("columns"))));
        List<Record> tracks = new ArrayList<>();
        String rule = query.text("rule");
        addMarks(tracks, run, cut, () -> run.violations().times(rule), "Violations", rule, "bad");
        addMarks(tracks, run, cut, () -> run.bus().losses(), "Losses", "where the recorder lost frames", "doubt");
        addMarks(tracks, run, cut, () -> run.bus().damage(), "Damaged frames", "", "doubt");
        for (String name : query.all("signal").stream().limit(MOST_SIGNALS).toList()) {
            Integer signal = run.signals().indexOf(name);
            if (signal != null) {
                tracks.add(plot(run, signal, cut));
            }
        }
        return new PlotsAnswer(tracks);
    }

    private static void addMarks(
            List<Record> tracks,
            WatchedRun run,
            Cut cut,
            Supplier<SampleTrack> track,
            String name,
            String caption,
            String mood) {
        Curve curve = run.peek(() -> track.get().curve());
        if (!curve.isEmpty()) {
            tracks.add(new MarkLane(name, caption, "marks", mood, cut.columns(cut.of(curve))));
        }
    }

    private static SignalPlot plot(WatchedRun run, int index, Cut cut) {
        SignalInfo signal = run.signals().all().get(index);
        Curve curve = run.peek(() -> run.signals().track(index).curve());
        Map<Long, String> names = run.peek(() -> run.signals().valueNames(index));
        Curve.Outline outline = cut.of(curve);
        Digest before = outline.before();
        String caption = (signal.unit().isEmpty() ? "" : signal.unit() + ", ") + "port " + FrameText.hex(signal.port())
                + (signal.description().isEmpty() ? "" : ": " + signal.description());
        long overdueAfter = overdueAfter(signal, curve);
        return new SignalPlot(
                signal.name(),
                caption,
                signal.isBoolean() || !names.isEmpty() && signal.unit().isEmpty() ? "lane" : "line",
                true,
                signal.isBoolean(),
                signal.unit(),
                names,
                seconds(signal.timeout() > 0 ? overdueAfter : curve.usualPause()),
                seconds(overdueAfter),
                before == null ? null : cut.column(before),
                cut.columns(outline),
                outline.next() < 0 ? null : cut.axis.seconds(outline.next()));
    }

    /** The pause from which on samples are drawn as missing: the signal's own time-out if it has one; 0 for never. */
    static long overdueAfter(SignalInfo signal, Curve curve) {
        return signal.timeout() > 0 ? signal.timeout() : (long) (OVERDUE_PAUSES * curve.usualPause());
    }

    private static double seconds(long nanos) {
        return (double) nanos / TimeAxis.SECOND;
    }
}
