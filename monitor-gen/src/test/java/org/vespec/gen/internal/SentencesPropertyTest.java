package org.vespec.gen.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vespec.runtime.internal.MonitorClass;
import org.vespec.runtime.internal.Requirement;
import org.vespec.runtime.internal.RuleDetails;

/** Compiled sentences and values over time report what the definitions say, at the very packet that decides it. */
class SentencesPropertyTest {
    private static final int TRIES = Integer.getInteger("vespec.tries", 2);
    private static final long SEED = Long.getLong("vespec.seed", 20260113);
    private static final int RULES = 120;
    private static final int TRACES = 4;

    /** Under {@code per}, {@code ago} knows of only the latest timeout between two packets of a key. */
    private static final Pattern AGO_WITH_TIMEOUT = Pattern.compile("ago\\((\\w+\\()*Y");

    private record RandomRule(String name, boolean per, String text, DefinedSentence sentence) {
        Map<String, Moments> moments(SignalTraffic traffic) {
            Set<String> named = signalsIn(text);
            Set<String> needed = signalsIn(text.replaceAll("updated\\(\\w+\\)", "")).stream()
                    .filter(signal -> !text.contains("valid(" + signal + ")"))
                    .collect(Collectors.toSet());
            return Moments.byKey(traffic, named, needed, per);
        }

        private static Set<String> signalsIn(String text) {
            return Stream.of(text.split("\\W+"))
                    .filter(Set.of("p", "q", "r", "t", "W", "X", "Y", "Unit")::contains)
                    .collect(Collectors.toSet());
        }
    }

    @Test
    void sentencesWithEqualTimesInvalidSamplesKeysTimeoutsAndClockReadings() {
        for (int i = 0; i < TRIES; i++) {
            compare(new Random(SEED + i));
        }
    }

    private static void compare(Random random) {
        RandomSentences sentences = new RandomSentences(random);
        List<RandomRule> rules = new ArrayList<>();
        while (rules.size() < RULES) {
            DefinedSentence sentence = sentences.next();
            boolean per = random.nextInt(3) == 0
                    && !AGO_WITH_TIMEOUT.matcher(sentence.text()).find();
            String name = "R" + (100 + rules.size());
            String word = sentence instanceof DefinedSentence.AtEachPacket ? "each " : "require ";
            String text = word + name + (per ? " per Unit" : "") + ": " + sentence.text() + ";\n";
            rules.add(new RandomRule(name, per, text, sentence));
        }
        MonitorClass type = Monitored.load(
                SignalTraffic.SIGNALS + rules.stream().map(RandomRule::text).collect(Collectors.joining()));
        int violations = 0;
        for (int i = 0; i < TRACES; i++) {
            SignalTraffic traffic = SignalTraffic.random(random, 100);
            Monitored monitor = new Monitored(type);
            traffic.feed(monitor.engine);
            for (int index = 0; index < rules.size(); index++) {
                compare(rules.get(index), traffic, monitor, monitor.rule(index));
            }
            violations += monitor.verdicts.size();
        }
        assertThat(violations).isGreaterThan(RULES * TRACES);
    }

    private static void compare(RandomRule rule, SignalTraffic traffic, Monitored monitor, RuleDetails details) {
        DefinedSentence.Findings findings = new DefinedSentence.Findings();
        List<String> expected = new ArrayList<>();
        rule.moments(traffic).forEach((key, moments) -> {
            rule.sentence().judge(moments, findings);
            findings.violations.forEach(
                    found -> expected.add(Monitored.line(rule.name(), key, true, found[0], found[1])));
            findings.violations.clear();
        });
        Supplier<String> context = () -> rule.text() + traffic;
        assertThat(monitor.verdicts.stream().filter(line -> line.startsWith(rule.name())))
                .as(context)
                .containsExactlyInAnyOrderElementsOf(expected);
        if (details instanceof Requirement actual && actual.kind() == Requirement.Kind.CHECKS) {
            assertThat(actual.checks()).as(context).isEqualTo(findings.passed + expected.size());
            long slowest = actual.margins().stream()
                    .mapToLong(Requirement.Margin::slowest)
                    .max()
                    .orElse(-1);
            assertThat(slowest).as(context).isEqualTo(findings.slowest < 0 ? -1 : findings.slowest * Monitored.MS);
        }
    }
}
