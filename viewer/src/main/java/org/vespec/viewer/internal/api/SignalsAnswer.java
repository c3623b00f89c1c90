package org.vespec.viewer.internal.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.vespec.analysis.internal.traffic.FrameText;
import org.vespec.runtime.internal.SignalInfo;
import org.vespec.viewer.internal.history.Curve;
import org.vespec.viewer.internal.history.Digest;
import org.vespec.viewer.internal.http.Query;
import org.vespec.viewer.internal.session.TimeAxis;
import org.vespec.viewer.internal.session.WatchedRun;

/**
 * The signals that match the search, with their values.
 *
 * @param at the moment of those values; empty for the latest
 */
record SignalsAnswer(List<SignalRow> signals, long matching, String at) {
    /** @param state why there is no value, or empty */
    record SignalRow(
            String name, String port, String description, String value, String state, String age, boolean isOverdue) {}

    static SignalsAnswer of(WatchedRun run, Query query) {
        SearchWords search = SearchWords.of(query);
        List<SignalInfo> all = run.signals().all();
        int[] matching = IntStream.range(0, all.size())
                .filter(i -> search.match(
                        all.get(i).name(),
                        all.get(i).description(),
                        SearchWords.spellings(all.get(i).port())))
                .toArray();
        TimeAxis axis = run.peek(run::axis);
        boolean isLatest = query.text("at").isEmpty();
        long at = isLatest ? Long.MAX_VALUE : axis.ofSeconds(query.number("at"));
        List<SignalRow> rows = IntStream.of(matching)
                .limit(SearchWords.MOST_ROWS)
                .mapToObj(signal -> row(run, signal, at))
                .toList();
        return new SignalsAnswer(rows, matching.length, isLatest ? "" : axis.text(at));
    }

    private static SignalRow row(WatchedRun run, int index, long at) {
        record Look(Curve curve, TimeAxis axis, long now, long latest, String exact, Map<Long, String> names) {}
        Look look = run.peek(() -> new Look(
                run.signals().track(index).curve(),
                run.axis(),
                Math.min(at, run.end()),
                run.signals().track(index).latestTime(),
                run.state().engine().signalText(index),
                run.signals().valueNames(index)));
        SignalInfo signal = run.signals().all().get(index);
        String port = FrameText.hex(signal.port());
        Digest held = look.curve.heldAt(look.now);
        if (held == null) {
            return new SignalRow(signal.name(), port, signal.description(), "", "no sample", "", false);
        }
        long age = look.now - held.end();
        long limit = PlotsAnswer.overdueAfter(signal, look.curve);
        boolean isValid = !Double.isNaN(held.last());
        return new SignalRow(
                signal.name(),
                port,
                signal.description(),
                !isValid ? "" : held.end() == look.latest ? look.exact : text(signal, look.names, held.last()),
                isValid ? "" : "invalid",
                look.axis.age(age),
                limit > 0 && age > limit);
    }

    private static String text(SignalInfo signal, Map<Long, String> names, double value) {
        if (signal.isBoolean()) {
            return String.valueOf(value != 0);
        }
        String number = (float) value == value && value != Math.rint(value)
                ? Float.toString((float) value)
                : new BigDecimal(value, MathContext.DECIMAL64)
                        .stripTrailingZeros()
                        .toPlainString();
        return names.getOrDefault((long) value, (number + " " + signal.unit()).strip());
    }
}
