package org.vespec.gen.internal.c;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.vespec.gen.internal.c.CMonitor.Capacity;
import org.vespec.gen.internal.c.CMonitor.Kind;
import org.vespec.gen.internal.c.StateLayout.Length;

/** Sizes the tables: as the user says, else as far as the rule can need if that is modest, else by a default. */
final class Capacities {
    static final int UNBOUNDED = Integer.MAX_VALUE;

    /** The entries that a host gives all tables of one kind together; it touches only those that get used. */
    private static final int HOST_BUDGET = 1 << 22;

    private static final int MOST_ON_HOST = 1 << 20;
    private static final int LEAST_ON_HOST = 1 << 12;

    private final Map<String, Integer> settings;
    private final Set<String> usedSettings = new HashSet<>();
    private final List<Capacity> all = new ArrayList<>();
    private final Set<String> macros = new HashSet<>();
    private final String prefix;

    /**
     * What is known of a table before it is sized.
     *
     * @param rules those that use it; none if it is the monitor's
     * @param most what it can ever need, or {@link #UNBOUNDED}
     * @param peers into how many parts the host's budget for the kind is split
     */
    record Need(List<String> rules, Kind kind, int most, int usual, long peers, String used) {}

    Capacities(String prefix, Map<String, Integer> settings) {
        this.prefix = prefix;
        this.settings = settings;
    }

    Capacity size(Need need) {
        List<String> names =
                new ArrayList<>(need.rules().stream().map(need.kind()::of).toList());
        Optional<Integer> own =
                names.stream().map(settings::get).filter(Objects::nonNull).max(Integer::compare);
        names.add(need.kind().of(""));
        usedSettings.addAll(names);
        int usual = need.most() <= 8 * need.usual() && need.kind() == Kind.QUEUE ? need.most() : need.usual();
        int size = Math.min(
                need.most(), own.orElse(settings.getOrDefault(need.kind().of(""), usual)));
        int least = need.kind() == Kind.WINDOW ? LEAST_ON_HOST / 32 : LEAST_ON_HOST;
        int share = (int) Math.max(least, Math.min(MOST_ON_HOST, HOST_BUDGET / need.peers()));
        String rule = need.rules().isEmpty() ? "" : need.rules().get(0);
        String stem = (prefix + "_" + (rule.isEmpty() ? "" : CNames.plain(rule) + "_") + need.kind())
                .replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_")
                .toUpperCase(Locale.ROOT);
        String macro = stem;
        for (int count = 2; !macros.add(macro); count++) {
            macro = stem + "_" + count;
        }
        int generous = Math.max(size, Math.min(need.most(), share));
        all.add(new Capacity(rule, need.kind(), macro, size, size == need.most(), generous, need.used()));
        return all.get(all.size() - 1);
    }

    static Length lengthOf(Capacity capacity) {
        return new Length(capacity.macro(), capacity.size());
    }

    List<Capacity> all() {
        return List.copyOf(all);
    }

    List<String> unusedSettings() {
        return settings.keySet().stream()
                .filter(name -> name.contains(".") && !usedSettings.contains(name))
                .toList();
    }

    /** The bytes of a number that counts the entries of any table. */
    int indexBytes() {
        return all.stream().allMatch(capacity -> capacity.size() < Character.MAX_VALUE - 1)
                ? Short.BYTES
                : Integer.BYTES;
    }
}
