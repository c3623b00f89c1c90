package org.vespec.gen.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.vespec.gen.internal.DefinedSentence.Step;

/** Random sentences over the signals of {@link SignalTraffic}, with times that often tie with those of its packets. */
final class RandomSentences {
    private final Random random;

    RandomSentences(Random random) {
        this.random = random;
    }

    DefinedSentence next() {
        int tolerance = maybeTime();
        String tolerate = DefinedSentence.clause("tolerate", tolerance);
        HeldValue condition = condition(2);
        switch (random.nextInt(13)) {
            case 0:
                HeldValue any = anyCondition(tolerance < 0);
                return new DefinedSentence.Never("never " + any.text() + tolerate, any, tolerance);
            case 1:
                return new DefinedSentence.Never("always " + condition.text() + tolerate, condition.not(), tolerance);
            case 2:
                HeldValue premise = condition(1);
                return new DefinedSentence.Never(
                        "while " + premise.text() + " then " + condition.text() + tolerate,
                        premise.and(condition.not()),
                        tolerance);
            case 3:
                HeldValue event = anyCondition(true);
                int period = time();
                return new DefinedSentence.Never(event.text() + " every " + period + "ms", event.not(), period);
            case 4:
                return goes();
            case 5:
                // Only a sentence takes previous values from the samples.
                HeldValue value = overTime();
                return value.text().matches(".*(previous|changed|rose).*")
                        ? next()
                        : new DefinedSentence.AtEachPacket(value);
            default:
                return when();
        }
    }

    private DefinedSentence goes() {
        Set<List<Integer>> arrows = new LinkedHashSet<>();
        for (int count = 1 + random.nextInt(12); arrows.size() < count; ) {
            int from = random.nextInt(6);
            arrows.add(List.of(from, (from + 1 + random.nextInt(5)) % 6));
        }
        return new DefinedSentence.Goes(HeldValue.signal(number()), arrows);
    }

    private DefinedSentence when() {
        int lasting = random.nextInt(3) == 0 ? time() : -1;
        List<Step> steps = new ArrayList<>();
        for (int count = 1 + random.nextInt(3); steps.size() < count; ) {
            int after = random.nextInt(3) == 0 ? time() : -1;
            int within = random.nextInt(4) == 0 ? -1 : Math.max(0, after) + time();
            int hold = random.nextInt(3) == 0 ? time() : -1;
            HeldValue until = hold < 0 && random.nextInt(3) == 0 ? inCheck(true) : null;
            HeldValue wanted = random.nextInt(10) == 0 ? instant().not() : inCheck(hold < 0 && until == null);
            steps.add(new Step(wanted, after, within, hold, until));
        }
        HeldValue trigger = random.nextInt(12) == 0 ? instant().not() : anyCondition(lasting < 0);
        HeldValue unless = random.nextInt(3) == 0 ? inCheck(true).and(flag()) : null;
        return new DefinedSentence.When(trigger, lasting, steps, unless);
    }

    private HeldValue inCheck(boolean mayBeInstant) {
        HeldValue value = HeldValue.signal(number());
        return random.nextInt(4) == 0 ? compare(value, value.initial()) : anyCondition(mayBeInstant);
    }

    private HeldValue anyCondition(boolean mayBeInstant) {
        return switch (mayBeInstant ? random.nextInt(8) : -1) {
            case 0, 1 -> instant();
            case 2 -> instant().and(flag());
            case 3 -> instant().or(flag());
            default -> condition(1);
        };
    }

    private HeldValue instant() {
        return switch (random.nextInt(3)) {
            case 0 -> HeldValue.updated(number());
            case 1 -> HeldValue.changed(number());
            default -> HeldValue.rose(pick("p", "q", "r", "t"));
        };
    }

    private HeldValue condition(int depth) {
        return switch (random.nextInt(depth == 0 ? 6 : 9)) {
            case 0, 1 -> flag();
            case 2 -> random.nextBoolean() ? flag().not() : HeldValue.valid(pick("W", "Y"));
            case 3 -> compare(HeldValue.signal(number()), HeldValue.number(1 + random.nextInt(4)));
            case 4, 5 -> overTime();
            case 6 -> condition(depth - 1).and(condition(depth - 1));
            case 7 -> condition(depth - 1).or(condition(depth - 1));
            default -> condition(depth - 1).not();
        };
    }

    /** A comparison of a value over time. */
    private HeldValue overTime() {
        return switch (random.nextInt(7)) {
            case 0 -> compare(anyCondition(true).count(time()), HeldValue.number(1 + random.nextInt(2)));
            case 1 -> compare(HeldValue.rate(number()), HeldValue.number(100.5));
            case 2 -> {
                int limit = time();
                HeldValue level = random.nextInt(4) == 0 ? instant().not() : flag();
                yield compare(level.duration(), HeldValue.number(limit * 1e6).written(limit + "ms"));
            }
            case 3 -> {
                String signal = number();
                yield compare(HeldValue.signal(signal), HeldValue.previous(signal));
            }
            case 4 -> compare(flag().combine("+", flag(), Double::sum), HeldValue.number(1));
            default -> compare(windowed(random.nextInt(4) / 3), HeldValue.number(1 + random.nextInt(4)));
        };
    }

    private HeldValue windowed(int depth) {
        HeldValue operand = depth == 0 ? HeldValue.signal(number()) : windowed(depth - 1);
        // A mean of means is rounded twice, so its ties would be a matter of chance.
        String function = depth == 0 ? pick("min", "max", "mean", "ago") : pick("min", "max", "ago");
        return function.equals("ago") ? operand.ago(time()) : operand.over(function, time());
    }

    private HeldValue compare(HeldValue left, HeldValue right) {
        return switch (random.nextInt(3)) {
            case 0 -> left.combine("<", right, (a, b) -> a < b ? 1 : 0);
            case 1 -> left.combine("<=", right, (a, b) -> a <= b ? 1 : 0);
            default -> left.combine(">", right, (a, b) -> a > b ? 1 : 0);
        };
    }

    private HeldValue flag() {
        return HeldValue.signal(pick("p", "p", "q", "r", "t"));
    }

    private String number() {
        return pick("X", "X", "W", "Y");
    }

    private int maybeTime() {
        return random.nextBoolean() ? time() : -1;
    }

    private int time() {
        return pick(1, 2, 3, 5, 8, 12, 20, 30);
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
