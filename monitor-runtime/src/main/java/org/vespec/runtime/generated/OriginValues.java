package org.vespec.runtime.generated;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one rule read at its latest origins. Origins in a row with the same values share an entry. */
final class OriginValues {
    private static final int MOST_ENTRIES = 16_384;

    private record Entry(long firstPacket, ValueTable.Snapshot values) {}

    private final List<Entry> entries = new ArrayList<>();

    void add(long packet, ValueTable.Snapshot values, boolean isOnlyOrigin) {
        if (isOnlyOrigin) {
            entries.clear();
        } else if (entries.size() == MOST_ENTRIES) {
            entries.subList(0, MOST_ENTRIES / 4).clear();
        }
        if (entries.isEmpty() || !entries.get(entries.size() - 1).values().isSameAs(values)) {
            entries.add(new Entry(packet, values));
        }
    }

    /** Null if the origin's entry has been dropped. */
    ValueTable.@Nullable Snapshot at(long origin) {
        int before = -1;
        int after = entries.size();
        while (after - before > 1) {
            int middle = (before + after) >>> 1;
            if (entries.get(middle).firstPacket() <= origin) {
                before = middle;
            } else {
                after = middle;
            }
        }
        return before < 0 ? null : entries.get(before).values();
    }
}
