package org.vespec.lang.internal.diagnostic;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that a misspelt one was meant to be. */
public final class Spelling {
    private static final int LONGEST_NAME = 200;

    private Spelling() {}

    /** The hint "did you mean 'X'?", or empty if no candidate is close. */
    public static String didYouMean(String written, Iterable<String> candidates) {
        String closest = closest(written, candidates);
        return closest == null ? "" : "did you mean " + Diagnostics.quote(closest) + "?";
    }

    /** As {@link #didYouMean}, but lists the choices if none is close. */
    public static String didYouMeanOrList(String written, Collection<String> choices) {
        String hint = didYouMean(written, choices);
        return hint.isEmpty() && !choices.isEmpty() ? "write " + either(choices) : hint;
    }

    /** "A, B or C". */
    public static String either(Collection<String> choices) {
        List<String> all = List.copyOf(choices);
        int last = all.size() - 1;
        return last == 0 ? all.get(0) : String.join(", ", all.subList(0, last)) + " or " + all.get(last);
    }

    /** The first of the nearest candidates, letter case aside, if about one letter in three or fewer differs. */
    public static @Nullable String closest(String written, Iterable<String> candidates) {
        if (written.length() > LONGEST_NAME) {
            return null;
        }
        String lower = written.toLowerCase(Locale.ROOT);
        String closest = null;
        int toBeat = Math.min(written.length() / 3, 4) + 1;
        for (String candidate : candidates) {
            if (Math.abs(candidate.length() - written.length()) < toBeat && !candidate.equals(written)) {
                int distance = distance(lower, candidate.toLowerCase(Locale.ROOT), toBeat);
                if (distance < toBeat) {
                    toBeat = distance;
                    closest = candidate;
                }
            }
        }
        return closest;
    }

    /** Letters added, dropped, replaced, or swapped with their neighbour; at least {@code limit} if that is reached. */
    private static int distance(String a, String b, int limit) {
        int[] twoAbove = new int[b.length() + 1];
        int[] above = new int[b.length() + 1];
        int[] row = new int[b.length() + 1];
        Arrays.setAll(row, j -> j);
        for (int i = 1; i <= a.length(); i++) {
            int[] reused = twoAbove;
            twoAbove = above;
            above = row;
            row = reused;
            row[0] = i;
            int least = i;
            for (int j = 1; j <= b.length(); j++) {
                int replace = above[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(replace, Math.min(above[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], twoAbove[j - 2] + 1);
                }
                least = Math.min(least, row[j]);
            }
            if (least >= limit) {
                return limit;
            }
        }
        return row[b.length()];
    }
}
