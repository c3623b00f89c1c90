package org.vespec.analysis.internal.text;

import java.util.List;

/** Counts for people, the same in every locale. */
public final class Counts {
    private Counts() {}

    /** {@code 1,295,534}. */
    public static String grouped(long count) {
        StringBuilder text = new StringBuilder().append(count);
        for (int at = text.length() - 3; at > (count < 0 ? 1 : 0); at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    /** {@code 1 packet}, {@code 1,200 packets}: for nouns whose plural adds an s. */
    public static String of(long count, String noun) {
        return grouped(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** {@code a, b}, or {@code a, b and 3 more} if there are more names than may be shown. */
    public static String firstOf(List<String> names, int most) {
        return names.size() <= most
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, most)) + " and " + (names.size() - most) + " more";
    }
}
