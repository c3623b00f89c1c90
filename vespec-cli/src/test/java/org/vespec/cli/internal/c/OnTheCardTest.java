package org.vespec.cli.internal.c;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vespec.cli.internal.Call;
import org.vespec.cli.internal.Shell;

/** What a card needs of a monitor: no warnings, nothing from outside, and the same verdicts on an emulated Cortex-M3. */
class OnTheCardTest {
    private static final Path LINK = Call.ROOT.resolve("specs/mvb-link.vespec");
    private static final Path DOORS = Call.ROOT.resolve("specs/doors.vespec");

    @TempDir
    Path scratch;

    private BuiltMonitor withEveryKindOfRule() {
        return BuiltMonitor.generate(
                scratch, BuiltMonitor.write(scratch, "random.vespec", new RandomRules(7).spec(24)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gcc", "clang"})
    void twoMonitorsLinkIntoOneProgramWithNoWarning(String compiler) {
        Shell.require(scratch, compiler);
        BuiltMonitor link = BuiltMonitor.generate(scratch, LINK);
        BuiltMonitor other = withEveryKindOfRule();
        BuiltMonitor.write(link.folder(), "both.c", """
                #include "mvb_link.h"
                #include "random.h"
                int main(void) {
                    static mvb_link_monitor first, second;
                    static random_monitor third;
                    static const uint8_t reserved_poll[] = {0x00, 0x50, 0x01};
                    mvb_link_summary summary;
                    int violated = 0;
                    mvb_link_init(&first, NULL, NULL);
                    mvb_link_init(&second, NULL, NULL);
                    random_init(&third, NULL, NULL);
                    random_accept(&third, 1, reserved_poll, 3);
                    mvb_link_accept(&second, 1, reserved_poll, 3);
                    mvb_link_init(&second, NULL, NULL);
                    mvb_link_accept(&first, 1, reserved_poll, 3);
                    for (int32_t rule = 0; mvb_link_summarise(&first, rule, &summary); rule++) {
                        violated += summary.result == MVB_LINK_VIOLATED;
                        violated += mvb_link_summarise(&second, rule, &summary) && summary.checks > 0 ? 100 : 0;
                    }
                    return violated == 1 ? 0 : 1;
                }
                """);
        String cc = compiler + " " + BuiltMonitor.WARNINGS;
        link.shell(cc + " -O2 -o host main.c mvb_link.c -lm");
        link.shell(
                cc + " -I " + other.folder() + " -o both both.c mvb_link.c " + other.folder() + "/random.c && ./both");
    }

    @Test
    void needsNoLibraryHasNoGlobalStateAndDoesNotRecurse() {
        Shell.require(scratch, "arm-none-eabi-gcc");
        BuiltMonitor monitor = withEveryKindOfRule();
        String cc = "arm-none-eabi-gcc -mcpu=cortex-m3 -mthumb -ffreestanding -nostdlib " + BuiltMonitor.WARNINGS;
        for (String level : List.of("-Os", "-O2")) {
            monitor.shell(cc + " " + level
                    + " -r -o whole.o random.c -lgcc && ! arm-none-eabi-nm whole.o | grep ' [UBbDdC] '");
        }
        // tsort fails on a circle, and takes a pair of equals for a node.
        monitor.shell(cc
                + " -fcallgraph-info -c random.c && awk -F'\"' '/^edge/ { if ($2 == $4) exit 1; print $2, $4 }' random.ci > calls"
                + " && test -s calls && tsort calls > /dev/null");
    }

    @Test
    void cppcheckFindsNothing() {
        Shell.require(scratch, "cppcheck");
        // cppcheck does not read float.h, and some of the random rules are themselves always true.
        withEveryKindOfRule()
                .shell("cppcheck -q --std=c99 --enable=warning,portability -DDBL_MANT_DIG=53"
                        + " --suppress=incorrectLogicOperator random.c");
    }

    @Test
    void theDoorExampleRunsOnACortexM3() {
        assertSameOnCard(DOORS, Call.ROOT.resolve("logs/doors.log"));
    }

    @Test
    void theLinkRulesRunOnACortexM3() {
        Path log = scratch.resolve("bus.log");
        Call simulation = Call.vespec("simulate", "bus", "--duration", "5s", "--fault", "dead-device", "-o", log);
        assertThat(simulation.status()).as(simulation.err()).isZero();
        String out = assertSameOnCard(LINK, log);
        assertThat(figure(out, "bytes of flash")).isLessThan(32 * 1024);
        assertThat(figure(out, "bytes of state") + figure(out, "bytes of stack"))
                .isLessThan(64 * 1024);
    }

    private String assertSameOnCard(Path spec, Path log) {
        Shell.require(scratch, "arm-none-eabi-gcc");
        Shell.require(scratch, "qemu-system-arm");
        Call compiled = Call.vespec("compile", spec, "--target", "c", "-o", scratch.resolve("card"));
        Call card = Shell.run(scratch, "\"$1\" card \"$2\"", Call.ROOT.resolve("examples/cortex-m/run.sh"), log);
        Call java = Call.vespec("replay", spec, log, "--format", "jsonl");

        List<String> expected = new ArrayList<>();
        for (JsonNode line : java.records("violation")) {
            expected.add("violation " + line.get("property").asText() + " at packet " + line.get("packet") + " from "
                    + line.get("origin")
                    + (line.has("key") ? " key " + line.get("key").asText() : ""));
        }
        assertThat(expected).isNotEmpty();
        java.summary()
                .get("properties")
                .forEach(rule -> expected.add(
                        rule.get("result").asText() + " " + rule.get("name").asText()));
        assertThat(card.out()
                        .lines()
                        .filter(line -> line.matches("(violat|passed|untested|full|exception).*"))
                        .map(line -> line.split(":")[0]))
                .as(card.err())
                .containsExactlyElementsOf(expected);
        assertThat(card.status()).isEqualTo(java.status());
        assertThat(compiled.out().replace(",", ""))
                .containsPattern("\\(in all\\) +" + figure(card.out(), "bytes of state") + "\\b");
        return card.out();
    }

    private static long figure(String output, String name) {
        return Long.parseLong(output.replaceAll("(?s).*" + name + ": (\\d+).*", "$1"));
    }
}
