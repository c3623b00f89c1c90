package org.vespec.cli.internal.simulate;

import static org.vespec.analysis.internal.text.UserException.require;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.analysis.internal.text.TimeText;
import org.vespec.analysis.internal.text.UserException;
import org.vespec.cli.internal.console.Console;
import org.vespec.cli.internal.console.ExitStatus;
import org.vespec.cli.internal.options.DurationConverter;
import org.vespec.cli.internal.options.Subcommand;
import org.vespec.simulator.internal.Scenarios;
import org.vespec.simulator.internal.core.RunPlan;
import org.vespec.simulator.internal.core.RunPlanException;
import org.vespec.simulator.internal.core.Scenario;
import org.vespec.simulator.internal.core.Simulation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "simulate", description = "Make a recording from a protocol model, healthy or with a fault.")
public final class SimulateCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "SCENARIO", description = "The model to run; see --list.")
    @Nullable
    String scenarioName;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The recording: .pcapng, .pcap, .log or .csv, perhaps with .gz; - is standard output.")
    @Nullable
    String output;

    @Option(names = "--fault", paramLabel = "NAME", description = "Put this fault in.")
    @Nullable
    String fault;

    @Option(
            names = "--fault-at",
            paramLabel = "TIME",
            converter = DurationConverter.class,
            description = "When the fault sets in (default: in the second fifth of the run).")
    @Nullable
    Long faultTime;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same bytes (default: 1).")
    long seed = 1;

    @Option(
            names = "--duration",
            paramLabel = "TIME",
            converter = DurationConverter.class,
            description = "How much time to simulate, such as 30s or 1h.")
    @Nullable
    Long duration;

    @Option(names = "--with", paramLabel = "NAME=VALUE", description = "Change a setting of the scenario.")
    Map<String, String> settings = new LinkedHashMap<>();

    @Option(names = "--list", description = "List the scenarios with their faults and settings.")
    boolean list;

    @Option(names = "--grid", description = "Measure safe-connection's time connected over 5 by 5 losses and delays.")
    boolean grid;

    @Mixin
    SearchOptions search = new SearchOptions();

    @Override
    protected int run(Console console) throws IOException {
        try {
            if (list) {
                require(output == null && !grid && search.spec == null, "--list takes no option that starts a run");
                ScenarioList.print(console.out(), scenarioName);
                return ExitStatus.OK;
            }
            if (scenarioName == null) {
                throw new UserException("name a scenario; 'vespec simulate --list' shows them");
            }
            Scenario scenario = Scenarios.named(scenarioName);
            require(!search.lacksSpec(), "--depth, --rule and --set go with --explore; --with changes a scenario");
            if (search.spec != null) {
                require(!grid, "give either --explore or --grid");
                Destination destination = output == null ? null : new Destination(output, scenario);
                return Search.run(console, plan(scenario, scenario.searchWindow()), search.spec, search, destination);
            }
            if (grid) {
                require(output == null, "--grid prints a table, and writes no recording: leave out -o");
                Grid.print(console, plan(scenario, Grid.DURATION), settings.keySet());
            } else {
                record(console, plan(scenario, scenario.duration()));
            }
            return ExitStatus.OK;
        } catch (RunPlanException e) {
            throw new UserException(String.valueOf(e.getMessage()), e);
        }
    }

    private RunPlan plan(Scenario scenario, long usualDuration) {
        RunPlan plan = scenario.plan().seed(seed).duration(duration != null ? duration : usualDuration);
        settings.forEach(plan::with);
        if (fault != null) {
            plan.fault(fault);
        }
        if (faultTime != null) {
            require(fault != null, "--fault-at needs --fault");
            require(
                    faultTime < plan.duration(),
                    "--fault-at must lie within the duration, which is " + TimeText.duration(plan.duration()));
            plan.faultAt(faultTime);
        }
        return plan;
    }

    private void record(Console console, RunPlan plan) throws IOException {
        Simulation simulation = plan.prepare();
        if (output == null) {
            throw new UserException("say where the recording goes, as in -o " + scenarioName + ".pcapng");
        }
        Destination destination = new Destination(output, plan.scenario());
        destination.write(console, writer -> {
            for (int percent = 1; percent <= 100; percent++) {
                simulation.runUntil(plan.duration() - plan.duration() / 100 * (100 - percent), writer);
                console.status("simulating: " + percent + "%");
            }
            writer.clock(plan.duration());
        });
        console.notice("Wrote " + Counts.of(simulation.packets(), "simulated packet") + ", "
                + TimeText.duration(plan.duration()) + " of " + scenarioName + ", to " + destination + ".");
        Simulation.Strike strike = simulation.strike();
        if (strike != null) {
            console.notice("Fault at " + TimeText.moment(strike.time()) + ": " + strike.effect() + ".");
        } else if (fault != null) {
            console.notice("vespec: warning: " + fault + " had no occasion to show; give a longer --duration");
        }
    }
}
