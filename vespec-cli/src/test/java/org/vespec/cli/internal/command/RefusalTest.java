package org.vespec.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vespec.cli.internal.Call.vespec;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vespec.cli.internal.Call;

class RefusalTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            repaly a b                   | there is no command 'repaly'; did you mean 'replay'?
            help replay                  | there is no command 'help'; write 'vespec --help', or 'vespec COMMAND --help'
            version                      | there is no command 'version'; write 'vespec --version'
            pom.xml a.log                | there is no command 'pom.xml'; a command comes first, as in: vespec replay SPEC FILE
            --summary replay a b         | 'vespec' has no option --summary; the options of a command follow its name
            replay                       | the call lacks SPEC
            replay a b --set             | the call lacks --set NAME=VALUE
            replay a b --sumary          | 'vespec replay' has no option --sumary; did you mean '--summary'?
            replay a b -summary          | 'vespec replay' has no option -summary; did you mean '--summary'?
            replay a b --all --all       | --all is given twice
            replay a b --format json     | --format takes text or jsonl, not 'json'
            replay a b --udp-port x      | --udp-port takes a whole number, not 'x'
            replay a b --set Limit       | --set takes NAME=VALUE, not 'Limit'
            check my spec                | 'spec' is one argument too many; a name with spaces goes in quotes
            check ../specs/doors         | ../specs/doors: no such file; did you mean ../specs/doors.vespec?
            check ../specs/dors.vespec   | ../specs/dors.vespec: no such file; did you mean ../specs/doors.vespec?
            check nowhere/a.vespec       | nowhere/a.vespec: no such file
            compile a -o a.jar           | -o takes a folder; for a jar, write --jar a.jar
            """)
    void aWrongCallIsToldItsCauseAndItsRemedy(String arguments, String message) {
        Call call = vespec((Object[]) arguments.split(" "));

        assertThat(call.err().lines().findFirst()).contains("vespec: error: " + message);
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.out()).isEmpty();
    }

    @Test
    void aMissingArgumentShowsTheUsage() {
        assertThat(vespec("replay", "a").err()).contains("\nUsage: vespec replay [OPTIONS] SPEC FILE...\n");
    }
}
