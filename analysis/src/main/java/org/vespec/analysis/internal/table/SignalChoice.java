package org.vespec.analysis.internal.table;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.vespec.analysis.internal.text.UserException;
import org.vespec.lang.internal.diagnostic.Spelling;
import org.vespec.runtime.internal.SignalInfo;

/** The signals that a user names, by name, by a pattern with * and ?, or by their port. */
final class SignalChoice {
    private SignalChoice() {}

    /** Indices in the order asked for. No patterns choose all, but for the helpers of libraries, which start with _. */
    static int[] of(List<String> patterns, List<SignalInfo> signals) {
        UserException.require(!signals.isEmpty(), "the spec has no signals; declare some, or import a signal list");
        Set<Integer> chosen = new LinkedHashSet<>();
        for (String pattern : patterns.isEmpty() ? List.of("*") : patterns) {
            Predicate<SignalInfo> test = test(pattern.strip());
            List<Integer> found = IntStream.range(0, signals.size())
                    .filter(i -> test.test(signals.get(i)))
                    .boxed()
                    .toList();
            if (found.isEmpty()) {
                String meant = Spelling.didYouMean(
                        pattern, signals.stream().map(SignalInfo::name).toList());
                throw new UserException("no signal of the spec matches '" + pattern + "'; "
                        + (meant.isEmpty() ? "'vespec check --signals' lists them" : meant));
            }
            chosen.addAll(found);
        }
        return chosen.stream().mapToInt(Integer::intValue).toArray();
    }

    private static Predicate<SignalInfo> test(String pattern) {
        if (pattern.matches("0[xX]\\p{XDigit}{1,8}")) {
            return signal -> signal.port() == Long.decode(pattern) && !isHelper(signal);
        }
        Pattern names = Pattern.compile(Pattern.quote(pattern.replaceAll("\\*+", "*"))
                .replace("*", "\\E.*\\Q")
                .replace("?", "\\E.\\Q"));
        return signal -> names.matcher(signal.name()).matches() && (pattern.startsWith("_") || !isHelper(signal));
    }

    /** A name from a list that starts with a digit has a _ before it too. */
    private static boolean isHelper(SignalInfo signal) {
        return signal.name().matches("_\\D.*");
    }
}
