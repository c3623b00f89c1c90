package org.vespec.gen.internal.c;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.vespec.gen.internal.plan.Var;
import org.vespec.lang.internal.model.JavaStatement;
import org.vespec.lang.internal.model.ValueType;

/**
 * What printing a plan has shown of its variables. A variable is taken to hold only what has been assigned to it, so the
 * plan is printed again until a pass has shown nothing new. That last print is then right for every input.
 */
final class Knowledge {
    /** A range that has grown in so many passes belongs to a counter. */
    private static final int MOST_GROWTHS = 4;

    private static final int MOST_PATIENT_PASSES = 12;

    private final Map<Var, WholeRange> ranges = new HashMap<>();
    private final Map<Var, TextBound> texts = new HashMap<>();
    private final Map<Var, Integer> growths = new HashMap<>();
    private final Set<Var> grown = new HashSet<>();
    private final Set<String> asked = new HashSet<>();
    private final IdentityHashMap<JavaStatement.Declare, Var> javaLocals = new IdentityHashMap<>();
    private boolean hasNews;
    private int passes;

    /**
     * What a text can be.
     *
     * @param isListed whether it is always one of the texts that the spec spells out
     * @param longest in bytes of UTF-8
     */
    record TextBound(boolean isListed, int longest, boolean mayBeNull) {
        static final TextBound EMPTY = new TextBound(true, 0, false);

        TextBound join(TextBound other) {
            return new TextBound(
                    isListed && other.isListed, Math.max(longest, other.longest), mayBeNull || other.mayBeNull);
        }
    }

    /** Ends a pass, and tells whether another is needed. */
    boolean needsAnotherPass() {
        boolean isNeeded = hasNews || !grown.isEmpty();
        grown.forEach(variable -> growths.merge(variable, 1, Integer::sum));
        grown.clear();
        hasNews = false;
        passes++;
        return isNeeded;
    }

    /** Of a number; of an array, that of its length. */
    WholeRange rangeOf(Var variable) {
        return ranges.getOrDefault(variable, WholeRange.ZERO);
    }

    void assign(Var variable, WholeRange value, WholeRange ofType) {
        if (!value.fits(rangeOf(variable))) {
            ranges.put(variable, keepsGrowing(variable) ? ofType : value.join(rangeOf(variable)));
        }
    }

    TextBound textOf(Var variable) {
        return texts.getOrDefault(variable, TextBound.EMPTY);
    }

    /** Returns false, and takes no note, if the text would have no end. */
    boolean assign(Var variable, TextBound value) {
        TextBound joined = value.join(textOf(variable));
        if (joined.equals(textOf(variable))) {
            return true;
        }
        if (joined.longest() > CText.LONGEST_LITERAL || growths.getOrDefault(variable, 0) > 4 * MOST_GROWTHS) {
            return false;
        }
        grown.add(variable);
        texts.put(variable, joined);
        return true;
    }

    private boolean keepsGrowing(Var variable) {
        grown.add(variable);
        return growths.getOrDefault(variable, 0) >= MOST_GROWTHS || passes >= MOST_PATIENT_PASSES;
    }

    /** Notes that some code reads a member, which is kept up to date only if any does. */
    void ask(String member) {
        hasNews |= asked.add(member);
    }

    boolean isAsked(String member) {
        return asked.contains(member);
    }

    Var variableOf(JavaStatement.Declare declaration, ValueType type) {
        return javaLocals.computeIfAbsent(
                declaration, unused -> Var.local(declaration.local().name(), type));
    }
}
