package org.vespec.gen.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.FormulaText;
import org.vespec.runtime.internal.MonitorClass;

/** A verdict falls at the first packet after which all continuations agree; we try every short endless one. */
class AutomatonRulesPropertyTest {
    private static final int RULES = 200;
    private static final int LETTERS = 4;
    private static final int LONGEST_CONTINUATION = 4;

    @Property(tries = 2, seed = "20260103", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void pastAndFutureFreelyMixed(@ForAll long seed) {
        Random random = new Random(seed);
        RandomFormulas source = new RandomFormulas(random, 2, 0);
        List<Formula> formulas = new ArrayList<>();
        StringBuilder spec = new StringBuilder(RandomFormulas.SPEC_HEAD).append("Properties{\n");
        for (int i = 0; i < RULES; i++) {
            formulas.add(source.next(1 + random.nextInt(6)));
            spec.append(FormulaText.of(formulas.get(i))).append(" @violation{ _RESET(); } @validation{ _RESET(); }\n");
        }
        MonitorClass type = Monitored.load(spec + "}}");
        int[] trace = random.ints(8, 0, LETTERS).toArray();
        Monitored monitor = new Monitored(type);
        List<String> expected = new ArrayList<>();
        int[] firstPacket = new int[RULES];
        for (int packet = 1; packet <= trace.length; packet++) {
            monitor.engine.accept(new byte[] {(byte) trace[packet - 1]});
            for (int rule = 0; rule < RULES; rule++) {
                Set<Boolean> outcomes =
                        outcomes(formulas.get(rule), Arrays.copyOfRange(trace, firstPacket[rule], packet));
                if (outcomes.size() == 1) {
                    expected.add(Monitored.line("P" + (rule + 1), null, outcomes.contains(false), packet, 0));
                    firstPacket[rule] = packet;
                }
            }
        }
        assertThat(monitor.verdicts).hasSizeGreaterThan(RULES).containsExactlyElementsOf(expected);
    }

    private static Set<Boolean> outcomes(Formula formula, int[] seen) {
        Set<Boolean> outcomes = new HashSet<>();
        for (int length = 1; length <= LONGEST_CONTINUATION; length++) {
            for (int word = 0; word < 1 << 2 * length && outcomes.size() < 2; word++) {
                int[] letters = Arrays.copyOf(seen, seen.length + length);
                for (int i = 0; i < length; i++) {
                    letters[seen.length + i] = word >> 2 * i & (LETTERS - 1);
                }
                for (int loop = 1; loop <= length; loop++) {
                    outcomes.add(Lasso.of(letters, loop).satisfies(formula));
                }
            }
        }
        return outcomes;
    }
}
