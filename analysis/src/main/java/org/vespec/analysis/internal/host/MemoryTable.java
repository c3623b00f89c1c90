package org.vespec.analysis.internal.host;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.analysis.internal.text.TextTable;
import org.vespec.gen.internal.c.CMonitor;

/** Says how much memory each rule of a monitor in C takes, and what it has room for. */
public final class MemoryTable {
    private MemoryTable() {}

    public static List<String> lines(CMonitor monitor) {
        Map<String, Set<String>> room = new HashMap<>();
        for (CMonitor.Capacity capacity : monitor.capacities()) {
            room.computeIfAbsent(capacity.rule(), unused -> new LinkedHashSet<>())
                    .add(capacity.kind().of("") + "=" + capacity.size()
                            + (capacity.follows() ? " (all it can need)" : ""));
        }
        TextTable table = new TextTable("lrl", "Rule", "Bytes", "Room for");
        monitor.memory()
                .forEach((rule, bytes) -> table.row(
                        rule.isEmpty() ? "(shared)" : rule,
                        Counts.grouped(bytes),
                        String.join(", ", room.getOrDefault(rule, Set.of()))));
        List<String> lines = new ArrayList<>(
                table.row("(in all)", Counts.grouped(monitor.bytes()), "").lines());
        lines.add("That is the size of " + monitor.prefix() + "_monitor on a 32-bit ARM.");
        if (monitor.capacities().stream().anyMatch(capacity -> !capacity.follows())) {
            lines.add("Change the room with --capacity KIND=N, or for one rule with --capacity RULE.KIND=N.");
        }
        return lines;
    }
}
