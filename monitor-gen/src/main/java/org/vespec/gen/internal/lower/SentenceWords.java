package org.vespec.gen.internal.lower;

import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.FormulaText;
import org.vespec.lang.internal.model.Interval;
import org.vespec.lang.internal.model.Sentence;

/** What a violation of a sentence says, in the sentence's own words. */
final class SentenceWords {
    private final FormulaText texts;

    SentenceWords(FormulaText texts) {
        this.texts = texts;
    }

    String of(Sentence.Invariant sentence) {
        boolean isTolerant = sentence.tolerance() != Sentence.NONE;
        String tooLong = isTolerant ? " for more than " + time(sentence.tolerance()) : "";
        return texts.print(sentence.condition())
                + switch (sentence.wording()) {
                    case NEVER -> " was true" + tooLong;
                    case ALWAYS -> " was false" + tooLong;
                    case WHILE -> " was false" + tooLong + " while " + texts.print(sentence.premise());
                    case EVERY -> " did not come" + tooLong;
                };
    }

    /** The step, counted from 0, was not met. */
    String missed(Sentence.Response sentence, int index) {
        Sentence.Step step = sentence.steps().get(index);
        String wanted = texts.print(step.condition());
        String start = startOf(sentence, index);
        if (step.latest() == 0) {
            return wanted + " was false at the moment of " + start;
        }
        if (step.earliest() == step.latest()) {
            return wanted + " was false " + time(step.latest()) + " after " + start;
        }
        return step.earliest() == 0
                ? wanted + " did not come within " + time(step.latest()) + " of " + start
                : wanted + " did not come " + time(step.earliest()) + " to " + time(step.latest()) + " after " + start;
    }

    /** The step was met, and ended too soon. */
    String broken(Sentence.Step step) {
        return texts.print(step.condition()) + " did not hold" + lasting(step.hold(), step.until());
    }

    private String startOf(Sentence.Response sentence, int index) {
        if (index == 0) {
            return texts.print(sentence.trigger()) + lasting(sentence.hold(), null);
        }
        Sentence.Step before = sentence.steps().get(index - 1);
        return before.until() == null
                ? texts.print(before.condition()) + lasting(before.hold(), null)
                : texts.print(before.until());
    }

    private String lasting(long hold, @Nullable Formula until) {
        return until != null ? " until " + texts.print(until) : hold == Sentence.NONE ? "" : " for " + time(hold);
    }

    private static String time(long nanoseconds) {
        return Interval.durationText(nanoseconds).replaceFirst("(?=[a-z])", " ");
    }
}
