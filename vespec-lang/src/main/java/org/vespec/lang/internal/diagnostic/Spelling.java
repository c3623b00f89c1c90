package org.vespec.lang.internal.diagnostic;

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
                int distance = distance(lower, candidate.toLowerCase(Locale.ROOT));
                if (distance < toBeat) {
                    toBeat = distance;
                    closest = candidate;
                }
            }
        }
        return closest;
    }

    /** Letters added, dropped, replaced, or swapped with their neighbour. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
