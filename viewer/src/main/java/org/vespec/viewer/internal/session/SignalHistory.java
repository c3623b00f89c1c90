package org.vespec.viewer.internal.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.vespec.runtime.internal.Engine;
import org.vespec.runtime.internal.SignalInfo;
import org.vespec.runtime.internal.SignalObserver;
import org.vespec.viewer.internal.history.BlockStore;
import org.vespec.viewer.internal.history.SampleTrack;

/** The samples of every signal that a monitor decodes. A text is kept as its number among those that the signal had. */
public final class SignalHistory implements SignalObserver {
    private static final int MOST_TEXTS = 256;

    private final Engine engine;
    private final LongUnaryOperator positionOfTime;
    private final List<SignalInfo> signals;
    private final SampleTrack[] tracks;
    private final Map<String, Integer> indexes = new HashMap<>();
    private final Map<Integer, Map<String, Long>> texts = new HashMap<>();

    SignalHistory(Engine engine, BlockStore store, LongUnaryOperator positionOfTime) {
        this.engine = engine;
        this.positionOfTime = positionOfTime;
        signals = engine.signals();
        tracks = new SampleTrack[signals.size()];
        for (int i = 0; i < tracks.length; i++) {
            tracks[i] = new SampleTrack(store);
            indexes.put(signals.get(i).name(), i);
        }
    }

    @Override
    public void onSample(int signal, long time, double value) {
        tracks[signal].add(positionOfTime.applyAsLong(time), Double.isFinite(value) ? value : withoutNumber(signal));
    }

    private double withoutNumber(int signal) {
        if (signals.get(signal).content() != SignalInfo.Content.TEXT) {
            return Double.NaN;
        }
        Map<String, Long> known = texts.computeIfAbsent(signal, first -> new HashMap<>());
        String text = engine.signalText(signal);
        if (known.size() < MOST_TEXTS) {
            known.putIfAbsent(text, (long) known.size());
        }
        return (double) known.getOrDefault(text, (long) MOST_TEXTS);
    }

    @Override
    public void onInvalidSample(int signal, long time) {
        tracks[signal].add(positionOfTime.applyAsLong(time), Double.NaN);
    }

    /** Never changes, so any thread may read it. */
    public List<SignalInfo> all() {
        return signals;
    }

    public @Nullable Integer indexOf(String name) {
        return indexes.get(name);
    }

    public SampleTrack track(int signal) {
        return tracks[signal];
    }

    /** What the values of a track stand for; empty for a plain number. */
    public Map<Long, String> valueNames(int signal) {
        if (signals.get(signal).content() != SignalInfo.Content.TEXT) {
            return signals.get(signal).valueNames();
        }
        Map<Long, String> names = new HashMap<>(Map.of((long) MOST_TEXTS, "(another text)"));
        texts.getOrDefault(signal, Map.of()).forEach((text, number) -> names.put(number, text));
        return names;
    }
}
