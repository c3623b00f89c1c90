package org.vespec.lang.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vespec.lang.internal.diagnostic.Diagnostic;
import org.vespec.lang.internal.model.Property;

/** In the tables here, a ¶ ends a row. */
class RequirementSheetTest {
    @TempDir
    Path folder;

    @Test
    void eachRowIsARuleOverTheNamesOfTheImportingSpec() throws IOException {
        List<Property> rules = Specs.clean(read("""
                Door requirements¶Req-ID;Name;Anforderung;Satz;Severity¶3.1 Doors¶\
                TCMS-12;;Not too fast;always Speed <= Top;¶\
                TCMS-13;Named;Has a name;"never Label == ""a;b"";";Warning¶\
                TCMS-14;;By inspection;n/a;""", ";")).properties();

        assertThat(rules)
                .map(rule -> rule.name() + " " + rule.id() + " " + rule.severity() + " " + rule.description())
                .containsExactly("TCMS_12 TCMS-12 ERROR Not too fast", "Named TCMS-13 WARNING Has a name");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            R1;;always Sped < 5                                       # cell C2: # 'Sped'
            R1;;always Speed <                                        # cell C2: # expected
            R1;;Speed < 5                                             # cell C2: # ``
            R1;;always Speed < 5¶R2;;never Speed > 1 tolerate 5       # cell C3: # ``
            R1;;always Speed < 5¶R1;;never Speed > 1                  # cell A3: # already
            ;;always Speed < 5                                        # cell C2: # neither an id nor a name
            R1;;always Speed < 5;or more                              # cell D2: # more cells
            R1;;"always Speed < 5; @violation{ System.exit(0); }"     # cell C2: # ``
            R1;;"always Speed < 5; Events{ E = Math.random() > 0; }"  # cell C2: # ``
            R1;;always Math.abs(Speed) < 5                            # cell C2: # ``
            """)
    void anErrorNamesItsCellAndJavaIsOne(String rows, String cell, String cause) throws IOException {
        ReadResult result = read("Id;Text;Sentence¶" + rows, ";");

        assertThat(result.spec()).isNull();
        assertThat(result.diagnostics().get(0).message()).startsWith(cell).contains(cause);
    }

    @Test
    void aRequirementWithoutASentenceIsNotPassedOverInSilence() throws IOException {
        ReadResult result = read(
                "Key;Text;Formal¶R1;a;always Speed < 5¶R2;b;¶R3;c;",
                "{ Columns: Id = \"Key\", Sentence = \"Formal\"; }");

        assertThat(result.spec().properties()).hasSize(1);
        assertThat(result.diagnostics())
                .extracting(Diagnostic::message)
                .containsExactly("cell A3: 2 requirements have no sentence, and are not checked: 'R2', 'R3'");
    }

    private ReadResult read(String sheet, String settings) throws IOException {
        Files.writeString(folder.resolve("rules.csv"), sheet.replace('¶', '\n'));
        return SpecReader.read(folder.resolve("spec.vespec").toString(), """
                import mvb;
                import "rules.csv" %s
                Constants{ Top = 80; }
                Signals{ Speed{ Port: 1; Offset: 0; Type: UNSIGNED8; } Label{ Port: 1; Offset: 8; Type: CHARACTER8[4]; } }
                """.formatted(settings), Map.of());
    }
}
