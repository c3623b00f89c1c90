package org.vespec.lang.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import org.antlr.v4.runtime.atn.DecisionState;
import org.antlr.v4.runtime.atn.LL1Analyzer;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.junit.jupiter.api.Test;

class GrammarTest {
    /** Adaptive prediction is slow on a cold JVM, and {@link Recovery} expects errors at the current token. */
    @Test
    void oneTokenDecidesEverything() {
        for (DecisionState decision : VeSpecParser._ATN.decisionToState) {
            String rule = VeSpecParser.ruleNames[decision.ruleIndex];
            IntervalSet seen = new IntervalSet();
            for (IntervalSet choice : new LL1Analyzer(VeSpecParser._ATN).getDecisionLookahead(decision)) {
                assertThat(choice).as(rule).isNotNull();
                assertThat(seen.and(choice).toList()).as(rule).isEmpty();
                seen.addAll(choice);
            }
        }
    }
}
