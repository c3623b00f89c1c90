package org.vespec.gen.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vespec.lang.internal.diagnostic.Diagnostic;

class CompilerMessagesTest {
    /** The event stands on line 4 from column 5, and the rules on line 6 from column 1. */
    private static List<String> messages(String event, String rules) {
        String spec = "T(data, length){ PacketTypes = Any; Constants{ Limit = 5; }\n"
                + "Vars{ Shared{ Speed{ Type: Integer; StartPos: 0; Length: 8; } } }\n"
                + "Events{ A = Speed > 1; B = Speed > 2;\nE = " + event + ";\n} Properties{\n" + rules + "\n}}";
        return Monitored.compile(spec).diagnostics().stream()
                .map(Diagnostic::render)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
                    data[0] & 0x20 == 0x00 # 4:13 # add brackets, as in (data[0] & 0x20) == 0x00
                    Sped > 3               # 4:5  # did you mean 'Speed'?
                    Speed + 1              # 4:11 # a condition is needed here
                    Speed                  # 4:5  # int cannot be converted to boolean
                    Speed > now            # 4:13 # unknown name 'now'
                    Math.abz(Speed) > 1    # 4:9  # method abz(int)
                    Speed > > 1            # 4:13 # illegal start of expression
                    data["x"] > 1          # 4:10 # String cannot be converted to int
                    """)
    void anErrorInAnEventPointsAtTheSpecEvenIfNothingUsesIt(String event, String place, String words) {
        List<String> messages = messages(event, "each R: A");
        assertThat(messages.get(0))
                .startsWith("test.vespec:" + place + ": error: ")
                .contains(words);
        assertThat(messages).noneMatch(message -> message.contains("TMonitor") || message.contains("org.vespec"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
                    print(1)          # 6:31 # ';' expected
                    prnt(1);          # 6:23 # did you mean 'print'?
                    print(_KEY());    # 6:29 # only in a handler of a rule with 'per'
                    Limit = 1;        # 6:23 # a constant keeps its value
                    Speed = _TIME();  # 6:36 # declare the variable as Long
                    print(1, 2);      # 6:30 # print takes one value
                    print();          # 6:23 # print cannot be applied
                    int length = 1;   # 6:27 # already defined
                    """)
    void anErrorInAHandlerPointsAtTheSpec(String statements, String place, String words) {
        List<String> messages = messages("true", "each R: A @violation{ " + statements + " }");
        assertThat(messages).hasSize(1);
        assertThat(messages.get(0))
                .startsWith("test.vespec:" + place + ": error: ")
                .contains(words)
                .doesNotContain("TMonitor", "org.vespec");
    }

    @Test
    void severalErrorsComeInOneRunInTheOrderOfTheSpec() {
        assertThat(messages("one", "each R: A @violation{\n two();\n three();\n}"))
                .map(message -> message.substring(0, message.indexOf(": error")))
                .containsExactly("test.vespec:4:5", "test.vespec:7:2", "test.vespec:8:2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
                    [](A => <>B)                                  # can never give a verdict
                    <>(A /\\ o false)                             # is always false
                    [](A => <*>A)                                 # is always true
                    each R: A /\\ o B => A                        # is always true
                    [](A => o B)                                  # ends at its first violation
                    A /\\ o B                                     # at the first packet only
                    A => <>B                                      # at the first packet only
                    []A => o B                                    # covers only what stands before =>
                    <>A @violation{ }                             # @violation handler can never run
                    A @unknown{ }                                 # P1 is never left undecided
                    []A @violation(A){ _RESET(); }                # by a packet with one of the handler's events
                    each R: A @violation{ _RESET(); }             # _RESET() does nothing
                    """)
    void aDoubtfulRuleGetsOneWarning(String rule, String words) {
        assertThat(messages("true", rule)).singleElement().asString().contains(":6:", ": warning: ", words);
    }

    @Test
    void soundRulesGetNone() {
        assertThat(
                        messages(
                                "true",
                                "A U B; o A @validation{ _RESET(); } []A @violation{ _RESET(); } each R: A => o B; each Any when E: false"))
                .isEmpty();
    }
}
