package org.vespec.gen.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.vespec.gen.internal.TimedDefinitions.Point;
import org.vespec.gen.internal.formula.Formulas;
import org.vespec.gen.internal.formula.Premise;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.FormulaText;
import org.vespec.runtime.internal.MonitorClass;
import org.vespec.runtime.internal.RuleDetails;

/** Compiled {@code each} rules report what the definitions say, at the very packet that decides it. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class TimedRulesPropertyTest {
    private static final int TRIES = Integer.getInteger("vespec.tries", 4);

    /** {@code seenBy}: 0 every packet, 1 those with w, 2 those with one value of the key, which lets a rule sleep. */
    private record RandomRule(String name, Formula formula, boolean per, int seenBy) {
        String text() {
            return "each " + name + (per ? " per Key" : "")
                    + List.of("", " when w", " when Key == 1").get(seenBy) + ": " + FormulaText.of(formula);
        }

        boolean sees(Step step) {
            return step.isPacket() && (seenBy == 0 || (seenBy == 1 ? (step.letter() & 8) != 0 : step.key() == 1));
        }
    }

    /** A packet, or a reading of the clock. */
    private record Step(long time, boolean isPacket, int letter, int key) {}

    @Property(tries = 1, seed = "20260101")
    void shortWindowsWithSlicesAndTiedTimes(@ForAll long seed) {
        for (int i = 0; i < TRIES; i++) {
            compare(new Random(seed + i), 150, 8, 8, 50, false);
        }
    }

    @Property(tries = 1, seed = "20260102")
    void windowsOfHundredsOfPackets(@ForAll long seed) {
        for (int i = 0; i < TRIES / 4; i++) {
            compare(new Random(seed + i), 40, 200, 2, 400, false);
        }
    }

    @Property(tries = 1, seed = "20260103")
    void invalidSamplesUnderEveryOperator(@ForAll long seed) {
        for (int i = 0; i < TRIES / 2; i++) {
            compare(new Random(seed + i), 150, 8, 6, 40, true);
        }
    }

    @Property(tries = 1, seed = "20260104")
    void invalidSamplesInLongWindows(@ForAll long seed) {
        for (int i = 0; i < TRIES / 4; i++) {
            compare(new Random(seed + i), 25, 200, 2, 200, true);
        }
    }

    private static void compare(
            Random random, int ruleCount, int longestBound, int traces, int steps, boolean hasUnknowns) {
        RandomFormulas formulas = new RandomFormulas(random, 3, longestBound);
        List<RandomRule> rules = new ArrayList<>();
        if (hasUnknowns) {
            formulas.addEdges();
        }
        StringBuilder spec = new StringBuilder(hasUnknowns ? RandomFormulas.SIGNALS_HEAD : RandomFormulas.SPEC_HEAD)
                .append("Properties{\n");
        for (int i = 0; i < ruleCount; i++) {
            Formula formula = formulas.next(1 + random.nextInt(7));
            rules.add(new RandomRule("R" + i, formula, random.nextInt(3) == 0, random.nextInt(5) % 3));
            spec.append(rules.get(i).text()).append(";\n");
        }
        MonitorClass type = Monitored.load(spec + "}}");
        int violations = 0;
        for (int i = 0; i < traces; i++) {
            List<Step> trace = trace(random, steps, hasUnknowns ? 0.3 * random.nextDouble() : 0);
            Monitored monitor = new Monitored(type);
            List<Integer> saidAfter = new ArrayList<>();
            for (Step step : trace) {
                if (step.isPacket()) {
                    monitor.engine.accept(step.time(), RandomFormulas.packet(step.letter(), step.key()));
                } else {
                    monitor.engine.advanceTo(step.time());
                }
                saidAfter.add(monitor.verdicts.size());
            }
            for (int rule = 0; rule < ruleCount; rule++) {
                check(rules.get(rule), trace, monitor, saidAfter, monitor.rule(rule), hasUnknowns);
            }
            violations += monitor.verdicts.size();
        }
        assertThat(violations).isGreaterThan(ruleCount * traces);
    }

    private static List<Step> trace(Random random, int steps, double invalidChance) {
        double[] chances = random.doubles(3)
                .map(x -> x < 0.3 ? 0.03 : x > 0.7 ? 0.97 : 0.5)
                .toArray();
        List<Step> trace = new ArrayList<>();
        long time = random.nextBoolean() ? 0 : 1_790_000_000_000L * Monitored.MS;
        for (int i = 0; i < steps; i++) {
            time += (random.nextInt(20) == 0 ? random.nextInt(12) : random.nextInt(3)) * Monitored.MS;
            int letter = random.nextInt(4) > 0 ? 8 : 0;
            for (int atom = 0; atom < chances.length; atom++) {
                letter |= random.nextDouble() < chances[atom] ? 1 << atom : 0;
                // A rule sees nothing until its signals have had valid samples.
                boolean isInvalid = i > 0 && invalidChance > 0 && random.nextDouble() < invalidChance;
                letter |= isInvalid ? 1 << (RandomFormulas.INVALID_SHIFT + atom) : 0;
            }
            trace.add(new Step(time, i == 0 || random.nextInt(12) > 0, letter, random.nextInt(5) % 3));
        }
        return trace;
    }

    private static void check(
            RandomRule rule,
            List<Step> trace,
            Monitored monitor,
            List<Integer> saidAfter,
            RuleDetails counts,
            boolean hasUnknowns) {
        Map<String, List<Point>> slices = new HashMap<>();
        Set<Long> decided = new HashSet<>();
        long packets = 0;
        long origins = 0;
        for (int i = 0; i < trace.size(); i++) {
            Step step = trace.get(i);
            packets += step.isPacket() ? 1 : 0;
            if (rule.sees(step)) {
                origins++;
                slices.computeIfAbsent(rule.per() ? String.valueOf(step.key()) : null, key -> new ArrayList<>())
                        .add(new Point(packets, step.time(), step.letter()));
            }
            Set<String> expected = new HashSet<>();
            for (Map.Entry<String, List<Point>> slice : slices.entrySet()) {
                TimedDefinitions definitions = new TimedDefinitions(slice.getValue(), step.time());
                for (int at = 0; at < slice.getValue().size(); at++) {
                    long origin = slice.getValue().get(at).packet();
                    int value =
                            decided.contains(origin) ? TimedDefinitions.TRUE : definitions.value(rule.formula(), at);
                    if (value != TimedDefinitions.UNKNOWN) {
                        decided.add(origin);
                    }
                    if (value == TimedDefinitions.FALSE) {
                        expected.add(Monitored.line(rule.name(), slice.getKey(), true, packets, origin));
                    }
                }
            }
            List<String> said = monitor.verdicts.subList(i == 0 ? 0 : saidAfter.get(i - 1), saidAfter.get(i)).stream()
                    .filter(line -> line.startsWith(rule.name() + (rule.per() ? "[" : " ")))
                    .toList();
            if (said.size() != expected.size() || !expected.equals(new HashSet<>(said))) {
                throw new AssertionError(
                        rule.text() + " said " + said + ", not " + expected + ", after " + trace.subList(0, i + 1));
            }
        }
        if (!hasUnknowns) {
            assertThat(counts.pending())
                    .as("pending origins of %s", rule.text())
                    .isEqualTo(origins - decided.size());
        }
        checkHeld(rule, slices.values(), trace.get(trace.size() - 1).time(), counts.held());
    }

    /** A check held if its premise and its formula are both true, unless it owes that to an empty window. */
    private static void checkHeld(RandomRule rule, Collection<List<Point>> slices, long now, long held) {
        Formula tested = new Formula.And(List.of(Premise.of(rule.formula(), part -> true), rule.formula()));
        long expected = 0;
        for (List<Point> slice : slices) {
            TimedDefinitions definitions = new TimedDefinitions(slice, now);
            for (int at = 0; at < slice.size(); at++) {
                expected += definitions.value(tested, at) == TimedDefinitions.TRUE ? 1 : 0;
            }
        }
        boolean mayBeEmpty = Formulas.temporals(rule.formula())
                .anyMatch(window -> window.bound().low() > 0
                        && (window.operator() == Formula.Operator.ALWAYS
                                || window.operator() == Formula.Operator.HISTORICALLY));
        assertThat(held).as("checks of %s that held", rule.text()).isBetween(mayBeEmpty ? 0 : expected, expected);
    }
}
