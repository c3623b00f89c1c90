package org.vespec.cli.specs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vespec.cli.internal.Call;

/** Each example finds the faults that its log was made with, and no others. */
class ExampleSpecsTest {
    @Test
    void theDoorsCloseTooLate() {
        assertThat(replay("doors")).containsExactly("DoorsShut: violation at packet 23, origin 18");
    }

    @Test
    void theDoorsPassWithALongerLimit() {
        assertThat(replay("doors", "--set", "DoorTime=224ms")).isEmpty();
    }

    @Test
    void eachBasicRuleFindsItsFault() {
        assertThat(replay("mvb-basics"))
                .containsExactly(
                        "PollFirst: violation at packet 6",
                        "ReplyFits: violation at packet 8",
                        "AxleSpeed: violation at packet 10",
                        "AxleSpeed: prints the axle reports 1500");
    }

    @Test
    void theCoolingStartsTooLate() {
        assertThat(replay("air-conditioning"))
                .containsExactly(
                        "Comfort: violation at packet 4, origin 4",
                        "Comfort: prints 28 degrees, and the cooling is off");
    }

    private static List<String> replay(String name, String... options) {
        Verdicts verdicts = Verdicts.of(
                Call.ROOT.resolve("specs/" + name + ".vespec"), Call.ROOT.resolve("logs/" + name + ".log"), options);
        assertThat(verdicts.warnings()).isEmpty();
        return verdicts.reported();
    }
}
