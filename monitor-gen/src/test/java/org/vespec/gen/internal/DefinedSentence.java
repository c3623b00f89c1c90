package org.vespec.gen.internal;

import static org.vespec.gen.internal.HeldValue.FALSE;
import static org.vespec.gen.internal.HeldValue.TRUE;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.vespec.gen.internal.Moments.Kind;

/** A sentence: its text, and its violations straight from the definitions. Times are in milliseconds; -1 is none. */
sealed interface DefinedSentence {
    String text();

    void judge(Moments moments, Findings findings);

    /** What a rule finds for one key after another. */
    final class Findings {
        /** Pairs of the packet that makes a violation certain, and its origin. */
        final List<int[]> violations = new ArrayList<>();

        int passed;
        int slowest = -1;
    }

    /** {@code never B tolerate D}, however it is written. */
    record Never(@Override String text, HeldValue forbidden, int tolerance) implements DefinedSentence {
        @Override
        public void judge(Moments moments, Findings findings) {
            int began = -1;
            boolean reported = false;
            for (int i = 0; i < moments.size(); i++) {
                if (!TRUE.equals(forbidden.at(moments, i))) {
                    began = -1;
                    reported = false;
                    continue;
                }
                began = began < 0 ? i : began;
                boolean tooLong = moments.get(i).kind() == Kind.BETWEEN
                        && moments.get(i).time() - moments.get(began).time() >= tolerance;
                if (!reported && (tolerance < 0 || tooLong)) {
                    reported = true;
                    findings.violations.add(new int[] {moments.knownAt(i), moments.packet(began)});
                }
            }
        }
    }

    /** No sentence, but an {@code each} rule with a value over time: one violation for each packet at which it is false. */
    record AtEachPacket(HeldValue condition) implements DefinedSentence {
        @Override
        public String text() {
            return condition.text();
        }

        @Override
        public void judge(Moments moments, Findings findings) {
            for (int packet : moments.packetsUpTo(moments.size() - 1)) {
                if (FALSE.equals(condition.at(moments, packet))) {
                    findings.violations.add(new int[] {moments.packet(packet), moments.packet(packet)});
                }
            }
        }
    }

    /** {@code V goes a -> b}. Across an unknown value, only a change that no path could explain is a violation. */
    record Goes(HeldValue value, Set<List<Integer>> arrows) implements DefinedSentence {
        @Override
        public String text() {
            return value.text() + " goes "
                    + arrows.stream()
                            .map(arrow -> arrow.get(0) + " -> " + arrow.get(1))
                            .collect(Collectors.joining(", "));
        }

        @Override
        public void judge(Moments moments, Findings findings) {
            Double before = null;
            boolean interrupted = false;
            for (int i = 0; i < moments.size(); i++) {
                Double now = value.at(moments, i);
                if (now != null && before != null && !now.equals(before)) {
                    List<Integer> change = List.of(before.intValue(), now.intValue());
                    if (interrupted ? !canReach(change.get(0), change.get(1), 6) : !arrows.contains(change)) {
                        findings.violations.add(new int[] {moments.packet(i), moments.packet(i)});
                    }
                }
                interrupted = now == null;
                before = now == null ? before : now;
            }
        }

        private boolean canReach(int from, int to, int steps) {
            return from == to
                    || steps > 0
                            && arrows.stream()
                                    .anyMatch(arrow -> arrow.get(0) == from && canReach(arrow.get(1), to, steps - 1));
        }
    }

    /** {@code B after D1 within D2 for H until C}; {@code until} may be null. */
    record Step(HeldValue wanted, int after, int within, int hold, HeldValue until) {
        String text() {
            return wanted.text()
                    + clause("after", after)
                    + clause("within", within)
                    + clause("for", hold)
                    + (until == null ? "" : " until " + until.text());
        }
    }

    static String clause(String word, int time) {
        return time < 0 ? "" : " " + word + " " + time + "ms";
    }

    /** {@code when A for D then STEP unless X}; {@code unless} may be null. */
    record When(HeldValue trigger, int lasting, List<Step> steps, HeldValue unless) implements DefinedSentence {
        @Override
        public String text() {
            return "when " + trigger.text() + clause("for", lasting)
                    + steps.stream().map(step -> " then " + step.text()).collect(Collectors.joining())
                    + (unless == null ? "" : " unless " + unless.text());
        }

        @Override
        public void judge(Moments moments, Findings findings) {
            for (int edge = 1; edge < moments.size(); edge++) {
                if (FALSE.equals(trigger.at(moments, edge - 1)) && TRUE.equals(trigger.at(moments, edge))) {
                    int due = moments.get(edge).time() + lasting;
                    int start = edge;
                    while (start < moments.size()
                            && moments.get(start).time() < due
                            && TRUE.equals(trigger.at(moments, start))) {
                        start++;
                    }
                    if (start < moments.size() && moments.get(start).time() >= due) {
                        new Check(this, moments, findings, moments.packet(edge), start).run();
                    }
                }
            }
        }
    }

    /** One check, followed moment by moment. Its methods return whether it goes on. */
    final class Check {
        private final When sentence;
        private final Moments moments;
        private final Findings findings;
        private final int origin;
        private final int start;
        private int now;
        private boolean mayHavePassed;
        private boolean mayHaveFailed;

        Check(When sentence, Moments moments, Findings findings, int origin, int start) {
            this.sentence = sentence;
            this.moments = moments;
            this.findings = findings;
            this.origin = origin;
            this.start = start;
            now = start;
        }

        void run() {
            for (int i = 0; i < sentence.steps().size(); i++) {
                Step step = sentence.steps().get(i);
                boolean isLast = i == sentence.steps().size() - 1;
                if (!isMet(step, isLast && step.hold() < 0 && step.until() == null) || !holds(step, isLast)) {
                    return;
                }
            }
            findings.passed += mayHaveFailed ? 0 : 1;
        }

        private boolean isMet(Step step, boolean decides) {
            int began = now;
            int from = time() + Math.max(0, step.after());
            int deadline = step.within() < 0 ? from : time() + step.within();
            for (; now < moments.size(); now++) {
                Kind kind = moments.get(now).kind();
                if (now > began && time() == deadline && kind == Kind.AFTER_PACKET) {
                    continue;
                }
                if (now > began && time() == deadline && kind == Kind.BETWEEN) {
                    return fail(moments.knownAt(now));
                }
                if (isDropped()) {
                    return false;
                }
                Double wanted = time() < from ? FALSE : value(step.wanted());
                if (TRUE.equals(wanted)) {
                    int took = time() - moments.get(began).time();
                    findings.slowest = step.within() < 0 ? findings.slowest : Math.max(findings.slowest, took);
                    return true;
                }
                if (wanted == null && !decides) {
                    return false;
                }
                mayHavePassed |= wanted == null;
                if (time() == deadline && kind == Kind.BETWEEN) {
                    return fail(moments.knownAt(now));
                }
            }
            return false;
        }

        private boolean holds(Step step, boolean isLast) {
            int end = time() + step.hold();
            for (; now < moments.size() && !isDropped(); now++) {
                Double done = step.until() != null ? value(step.until()) : time() >= end ? TRUE : FALSE;
                if (TRUE.equals(done)) {
                    return true;
                }
                if (done == null && !isLast) {
                    return false;
                }
                mayHavePassed |= done == null;
                mayHaveFailed |= value(step.wanted()) == null;
                if (FALSE.equals(value(step.wanted()))) {
                    return fail(moments.knownAt(now));
                }
            }
            return false;
        }

        private boolean isDropped() {
            return sentence.unless() != null && !FALSE.equals(value(sentence.unless()));
        }

        private boolean fail(int packet) {
            if (!mayHavePassed) {
                findings.violations.add(new int[] {packet, origin});
            }
            return false;
        }

        private Double value(HeldValue condition) {
            return condition.meaning().at(moments, now, start);
        }

        private int time() {
            return moments.get(now).time();
        }
    }
}
