package org.vespec.lang.internal.signal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Diagnostics;

/** The signals of all sheets of one file. It settles their names, and the names by which they refer to each other. */
final class ListedSignals {
    private record Entry(SignalDraft draft, Multiplexing.@Nullable Stated when) {}

    private final List<Entry> entries = new ArrayList<>();
    private final Map<Integer, Map<String, SignalDraft>> byPort = new HashMap<>();
    private final Map<String, Set<Integer>> portsOfName = new HashMap<>();

    /** A signal that an earlier sheet has just so, as those of its source and its sink do, is that same signal. */
    void add(SignalDraft draft, Multiplexing.@Nullable Stated when) {
        SignalDraft same =
                byPort.computeIfAbsent(draft.port(), port -> new HashMap<>()).putIfAbsent(draft.name(), draft);
        if (same == null || same.isOnSheetOf(draft) || !same.isReadLike(draft)) {
            entries.add(new Entry(draft, when));
            portsOfName.computeIfAbsent(draft.name(), name -> new HashSet<>()).add(draft.port());
        }
    }

    /** A name that stands in several ports has its port added in each, so that a rule never means one by chance. */
    private String nameIn(int port, String name) {
        Set<Integer> ports = portsOfName.getOrDefault(name, Set.of());
        return ports.size() > 1 && ports.contains(port) ? String.format(Locale.ROOT, "%s_0x%03X", name, port) : name;
    }

    List<SignalDraft> settled(Diagnostics diagnostics) {
        List<SignalDraft> settled = new ArrayList<>();
        for (Entry entry : entries) {
            SignalDraft draft = entry.draft();
            SignalDraft.Check check = draft.check();
            SignalDraft.Selector selector = selector(entry, diagnostics);
            settled.add(draft.named(
                    nameIn(draft.port(), draft.name()),
                    check == null
                            ? null
                            : new SignalDraft.Check(
                                    check.place(), nameIn(draft.port(), check.signal()), check.offset()),
                    selector == null
                            ? null
                            : new SignalDraft.Selector(
                                    selector.place(),
                                    nameIn(draft.port(), selector.signal()),
                                    selector.type(),
                                    selector.values())));
        }
        return settled;
    }

    private SignalDraft.@Nullable Selector selector(Entry entry, Diagnostics diagnostics) {
        try {
            return entry.when() == null
                    ? null
                    : Multiplexing.resolve(
                            entry.when(),
                            entry.draft(),
                            Objects.requireNonNull(byPort.get(entry.draft().port())));
        } catch (Cell.Fault fault) {
            if (entry.when() != null && entry.when().isSure()) {
                fault.report(diagnostics);
            } else {
                fault.warn(diagnostics, "so the signal is taken to be always sent");
            }
            return null;
        }
    }
}
