package org.vespec.lang.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vespec.lang.internal.diagnostic.Diagnostic;
import org.vespec.lang.internal.model.FormulaText;

class ConstantsTest {
    private static final String SPEC = """
            Constants{
              Count = 0x10; Big = 0xFFFFFFFFF; Limit = 5.0; Wait = 200ms; Twice = 2 * Wait; On = true; Car = "A\\"1";
            }
            each R: <>[0s, Twice] On""";

    @Test
    void keepTheirExactValues() {
        assertThat(Specs.clean(SPEC).constants())
                .extracting(constant -> FormulaText.of(constant.value()))
                .containsExactly("16", "68719476735", "5.0", "200000000", "400000000", "true", "\"A\\\"1\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            Count # -0x20       # -32
            Limit # 7           # 7
            Wait  # 1.5 s       # 1500000000
            On    # false       # false
            Car   # B 2\\       # "B 2\\\\"
            Car   # "quoted"    # "quoted"
            """)
    void setReplacesAValue(String name, String value, String literal) {
        assertThat(Specs.clean(read(name, value)).constants())
                .filteredOn(constant -> constant.symbol().name().equals(name))
                .extracting(constant -> FormulaText.of(constant.value()))
                .containsExactly(literal);
    }

    @Test
    void setReachesDerivedConstantsAndBounds() {
        assertThat(Specs.formulas(Specs.clean(read("Wait", "3ms")))).containsExactly("<>[0s, 6ms] On");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            Wait  # 200         # Wait takes a duration, not '200'
            Wait  # ``          # Wait takes a duration, not ''
            Count # 1.5         # Count takes a whole number, not '1.5'
            Count # 010         # Count takes a whole number, not '010'
            Limit # 5,5         # Limit takes a number, not '5,5'
            Limit # 5ms         # Limit takes a number, not '5ms'
            Limit # (/*         # Limit takes a number, not '(/*'
            Limit # 1 }         # Limit takes a number, not '1 }'
            On    # yes         # On takes true or false, not 'yes'
            """)
    void setRefusesTheWrongKind(String name, String value, String message) {
        assertThat(Specs.onlyError(read(name, value)).message()).isEqualTo(message);
    }

    @Test
    void setRefusesAnUnknownName() {
        Diagnostic error = Specs.onlyError(read("limt", "1"));

        assertThat(error.message()).isEqualTo("test.vespec has no constant 'limt'");
        assertThat(error.hint()).isEqualTo("did you mean 'Limit'?");
    }

    @Test
    void setChangesOnlyTheConstantThatTheSpecSees() {
        String text = "import mvb; Constants{ ReplyTimeout = 3; }";

        assertThat(Specs.clean(SpecReader.read("t", text, Map.of("ReplyTimeout", "4")))
                        .constants())
                .filteredOn(constant -> constant.symbol().name().equals("ReplyTimeout"))
                .extracting(constant -> FormulaText.of(constant.value()))
                .containsExactly("42700", "4");
    }

    private static ReadResult read(String name, String value) {
        return SpecReader.read("test.vespec", SPEC, Map.of(name, value));
    }
}
