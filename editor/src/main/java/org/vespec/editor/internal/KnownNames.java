package org.vespec.editor.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.vespec.lang.internal.check.Declared;
import org.vespec.lang.internal.check.SpecIndex;
import org.vespec.lang.internal.model.Signal;

/** The names that a spec can use, ready to be searched while the user types. */
final class KnownNames {
    private final SpecIndex index;
    private final List<Declared> names = new ArrayList<>();
    private final List<String> lowerCase = new ArrayList<>();

    KnownNames(SpecIndex index) {
        this.index = index;
        Set<String> seen = new HashSet<>();
        for (Declared declared : index.visible()) {
            if (seen.add(declared.name())) {
                names.add(declared);
                lowerCase.add(declared.name().toLowerCase(Locale.ROOT));
            }
        }
    }

    SpecIndex index() {
        return index;
    }

    /** Those that start with the typed letters, then those that hold them, then signals whose description does. */
    List<Declared> matching(String typed, Predicate<Declared> wanted, int most) {
        String letters = typed.toLowerCase(Locale.ROOT);
        List<List<Declared>> ranks =
                List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i < names.size(); i++) {
            Declared declared = names.get(i);
            int at = lowerCase.get(i).indexOf(letters);
            int rank = at == 0 ? (declared.isBuiltIn() ? 1 : 0) : at > 0 ? 2 : 3;
            if (ranks.get(rank).size() < most
                    && (at >= 0 || isDescribedBy(declared, letters))
                    && wanted.test(declared)) {
                ranks.get(rank).add(declared);
            }
        }
        return ranks.stream().flatMap(List::stream).limit(most).toList();
    }

    private boolean isDescribedBy(Declared declared, String letters) {
        Signal signal = index.signalOf(declared);
        return signal != null
                && signal.details().description().toLowerCase(Locale.ROOT).contains(letters);
    }
}
