package org.vespec.cli.internal.simulate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.text.TextOutput;
import org.vespec.analysis.internal.text.TextTable;
import org.vespec.analysis.internal.text.TimeText;
import org.vespec.simulator.internal.Scenarios;
import org.vespec.simulator.internal.core.Fault;
import org.vespec.simulator.internal.core.Scenario;
import org.vespec.simulator.internal.core.ScenarioSetting;

/** What {@code simulate --list} prints. */
final class ScenarioList {
    private ScenarioList() {}

    /** Lists the named scenario, or all. */
    static void print(TextOutput out, @Nullable String name) {
        List<Scenario> scenarios = name == null ? Scenarios.ALL : List.of(Scenarios.named(name));
        for (int i = 0; i < scenarios.size(); i++) {
            Scenario scenario = scenarios.get(i);
            if (i > 0) {
                out.newline();
            }
            out.line(scenario.name() + ": " + scenario.summary());
            String duration = TimeText.duration(scenario.duration()).replace(" ", "");
            TextTable table = new TextTable("ll", "  --duration " + duration, "unless you give another");
            for (Fault fault : scenario.faults()) {
                table.row("  --fault " + fault.name(), fault.summary());
            }
            for (ScenarioSetting setting : scenario.settings()) {
                table.row(
                        "  --with " + setting.name() + "=" + setting.standardText(),
                        setting.summary() + " (" + setting.range() + ")");
            }
            table.print(out);
        }
    }
}
