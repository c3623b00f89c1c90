package org.vespec.analysis.internal.inspect;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.mvb.TelegramTracker.Part;
import org.vespec.analysis.internal.text.Messages;
import org.vespec.analysis.internal.traffic.FrameText;
import org.vespec.runtime.MonitorListener;
import org.vespec.runtime.Rule;
import org.vespec.runtime.Verdict;
import org.vespec.runtime.internal.Engine;
import org.vespec.runtime.internal.MonitorClass;
import org.vespec.runtime.internal.RuleDetails;
import org.vespec.runtime.internal.SignalInfo;

/** Runs a spec's monitor for its signals alone, so that a listing shows the very values that the rules would see. */
public final class SignalDecoder {
    private final Engine engine;
    private final List<SignalInfo> signals;
    private final Map<Long, List<Integer>> signalsByPort = new HashMap<>();
    private final BitSet valid = new BitSet();

    public SignalDecoder(MonitorClass monitor, Messages messages) {
        engine = monitor.newMonitor(new MonitorListener() {
            @Override
            public void onVerdict(Verdict verdict) {}

            @Override
            public void onMessage(@Nullable Rule rule, long packet, String text) {}

            @Override
            public void onException(String place, long packet, Throwable exception) {
                messages.notice(place + ": error: " + exception + " at packet " + packet);
            }
        });
        engine.ruleDetails().stream().filter(RuleDetails::isEach).forEach(RuleDetails::setAside);
        signals = engine.signals();
        for (int i = 0; i < signals.size(); i++) {
            signalsByPort
                    .computeIfAbsent(signals.get(i).port(), port -> new ArrayList<>())
                    .add(i);
        }
        engine.observeSignals((signal, time, value) -> valid.set(signal));
    }

    public boolean hasSignals() {
        return !signals.isEmpty();
    }

    public boolean hasThrown() {
        return engine.exceptions() > 0;
    }

    void accept(long time, byte[] bytes, int offset, int length) {
        valid.clear();
        engine.accept(time, bytes, offset, length);
    }

    /** The signals of the latest packet, by name. One of its port that it gave no good value is "invalid". */
    Map<String, String> carried(Part part, int poll) {
        Map<String, String> values = new LinkedHashMap<>();
        if (part == Part.REPLY && FrameText.isForPort(poll)) {
            for (int signal : signalsByPort.getOrDefault((long) FrameText.address(poll), List.of())) {
                values.put(signals.get(signal).name(), "invalid");
            }
        }
        valid.stream().forEach(signal -> values.put(signals.get(signal).name(), engine.signalText(signal)));
        return values;
    }

    long replyWindow() {
        return FrameText.replyWindow(engine);
    }
}
