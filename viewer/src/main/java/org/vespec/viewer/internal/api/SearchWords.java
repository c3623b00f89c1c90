package org.vespec.viewer.internal.api;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.vespec.analysis.internal.traffic.FrameText;
import org.vespec.viewer.internal.http.Query;

/** What was typed into the search field. Each word must be found, in either case. */
record SearchWords(List<String> words) {
    /** More than anyone scrolls through, and few enough to draw several times a second. */
    static final int MOST_ROWS = 200;

    static SearchWords of(Query query) {
        return new SearchWords(
                List.of(query.text("search").toLowerCase(Locale.ROOT).strip().split("\\s+")));
    }

    boolean match(String... texts) {
        String all = String.join(" ", Arrays.asList(texts)).toLowerCase(Locale.ROOT);
        return words.stream().allMatch(all::contains);
    }

    /** The ways in which people write an address. */
    static String spellings(long address) {
        return FrameText.hex(address) + " 0x" + Long.toHexString(address) + " " + address;
    }
}
