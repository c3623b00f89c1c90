package org.vespec.analysis.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vespec.lang.internal.diagnostic.Spelling;
import org.vespec.runtime.internal.Engine;
import org.vespec.runtime.internal.SignalInfo;
import org.vespec.sheets.internal.Headings;

/** Finds the signals of a spec by the headings that people give them. */
final class SignalNames {
    static final int NONE = -1;

    /** Of a signal that the monitor knows, and does not read. */
    static final int UNREAD = -2;

    private static final Pattern WITH_UNIT = Pattern.compile("(?s)(.{0,300}?)\\s*[(\\[]([^()\\[\\]]*)[)\\]]");

    /** A heading, as a name and what follows it in brackets. */
    record Titled(String name, String unit) {
        static Titled of(String heading) {
            Matcher parts = WITH_UNIT.matcher(Headings.narrow(heading));
            return parts.matches() ? new Titled(parts.group(1), parts.group(2).strip()) : new Titled(heading, "");
        }
    }

    private final List<SignalInfo> signals;
    private final Map<String, Integer> byName = new HashMap<>();

    /** Those whose letters and digits are theirs alone. */
    private final Map<String, Integer> byWord = new HashMap<>();

    SignalNames(Engine engine) {
        signals = engine.signals();
        List<String> names =
                new ArrayList<>(signals.stream().map(SignalInfo::name).toList());
        names.addAll(engine.undecodedSignals());
        for (int i = 0; i < names.size(); i++) {
            int index = i < signals.size() ? i : UNREAD;
            byName.putIfAbsent(names.get(i), index);
            byWord.merge(Headings.word(names.get(i)), index, (one, other) -> NONE);
        }
        byWord.remove("");
    }

    boolean isEmpty() {
        return byName.isEmpty();
    }

    SignalInfo get(int signal) {
        return signals.get(signal);
    }

    /** The index of the signal that a heading names in all, brackets too, as "Temp (1)" does Temp_1. */
    int findWhole(String heading) {
        Integer exact = byName.get(heading);
        return exact != null
                ? exact
                : heading.length() > 400 ? NONE : byWord.getOrDefault(Headings.word(heading), NONE);
    }

    /** The same, with or without a unit in brackets. */
    int find(String heading) {
        int whole = findWhole(heading);
        return whole != NONE ? whole : findWhole(Titled.of(heading).name());
    }

    /** Empty if no name is near. */
    String didYouMean(String heading) {
        return Spelling.didYouMean(Titled.of(heading).name(), byName.keySet());
    }
}
