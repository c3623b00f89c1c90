package org.vespec.cli.internal.simulate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.analysis.internal.text.TextOutput;
import org.vespec.analysis.internal.text.TimeText;
import org.vespec.analysis.internal.text.UserException;
import org.vespec.cli.internal.console.Console;
import org.vespec.cli.internal.console.ExitStatus;
import org.vespec.runtime.Rule;
import org.vespec.runtime.internal.MonitorClass;
import org.vespec.simulator.internal.Counterexample;
import org.vespec.simulator.internal.Counterexample.Disturbance;
import org.vespec.simulator.internal.Explorer;
import org.vespec.simulator.internal.core.RunPlan;
import org.vespec.simulator.internal.core.RunPlanException;

/** What {@code simulate --explore} does and prints. */
final class Search {
    private static final int RUNS_A_STATUS = 256;

    private final Console console;
    private final RunPlan plan;
    private final List<String> rules;
    private final Explorer explorer;

    private Search(Console console, RunPlan plan, MonitorClass monitors, List<String> wanted) {
        this.console = console;
        this.plan = plan;
        List<String> all = monitors.newMonitor(verdict -> {}).rules().stream()
                .map(Rule::name)
                .toList();
        wanted.forEach(rule -> RunPlanException.choose(all, name -> name, rule, "the spec has no rule"));
        rules = wanted.isEmpty() ? all : all.stream().filter(wanted::contains).toList();
        explorer = new Explorer(plan, monitors::newMonitor, Set.copyOf(rules));
    }

    /** Returns the exit status: a run that breaks a rule is a violation. */
    static int run(Console console, RunPlan plan, String spec, SearchOptions options, @Nullable Destination destination)
            throws IOException {
        int depth = options.depth != null ? options.depth : SearchOptions.USUAL_DEPTH;
        if (depth < 0) {
            throw new UserException("--depth must be 0 or more");
        }
        if (destination != null && destination.isStandardOutput()) {
            throw new UserException("--explore prints its findings on standard output: give -o a file");
        }
        Search search = new Search(
                console, plan, console.specs().load(spec, options.constants).monitorClass(), options.rules);
        if (search.rules.isEmpty()) {
            throw new UserException(spec + " has no rule to break");
        }
        Counterexample shortest = search.report(search.deepen(depth));
        if (shortest == null) {
            return ExitStatus.OK;
        }
        String run = "shortest run breaks " + shortest.rule() + ", with "
                + Counts.of(shortest.disturbances().size(), "disturbed frame") + " and "
                + Counts.of(shortest.packets(), "packet");
        if (destination == null) {
            console.out().line("The " + run + ". Add -o FILE to write it.");
        } else {
            destination.write(console, writer -> {
                search.explorer.write(shortest, writer);
                writer.clock(shortest.time());
            });
            console.out().line("The " + run + ". It is in " + destination + ".");
        }
        return ExitStatus.VIOLATION;
    }

    /** Returns the greatest number of disturbed frames that was tried. */
    private int deepen(int depth) throws IOException {
        for (int disturbed = 0; ; disturbed++) {
            String status = "trying " + Counts.of(disturbed, "disturbed frame") + ": ";
            long before = explorer.runs();
            explorer.search(disturbed, () -> {
                if (explorer.runs() % RUNS_A_STATUS == 0) {
                    console.status(status + Counts.of(explorer.runs(), "run"));
                }
            });
            if (explorer.runs() == before) {
                // No run has so many frames.
                return disturbed - 1;
            }
            if (disturbed == depth || explorer.hasBrokenAll()) {
                return disturbed;
            }
        }
    }

    /** Prints the findings, and returns the shortest. */
    private @Nullable Counterexample report(int depth) {
        TextOutput out = console.out();
        out.line("Tried " + Counts.of(explorer.runs(), "run") + " of "
                + plan.scenario().name() + ": every choice of up to "
                + Counts.of(depth, "lost or delayed frame") + " in the first " + TimeText.duration(plan.duration())
                + " ("
                + Counts.grouped(explorer.choices()) + " to choose from at the start).");
        out.line("Each run goes on for up to "
                + TimeText.duration(plan.scenario().aftermath()) + " more; a later deadline is not judged.");
        Counterexample shortest = null;
        List<String> unbroken = new ArrayList<>();
        for (String rule : rules) {
            Counterexample found = explorer.shortest(rule);
            if (found == null) {
                unbroken.add(rule);
            } else {
                describe(out.newline(), found);
                shortest = shortest == null || found.isShorterThan(shortest) ? found : shortest;
            }
        }
        out.newline();
        if (!unbroken.isEmpty()) {
            out.line("No run broke " + String.join(", ", unbroken) + ". --depth and --duration widen the search.");
        }
        return shortest;
    }

    private void describe(TextOutput out, Counterexample found) {
        String place = found.time() == explorer.end()
                ? " breaks in the silence that follows packet "
                : " breaks at " + TimeText.moment(found.time()) + ", packet ";
        out.line(found.rule()
                + place
                + found.packets()
                + (found.disturbances().isEmpty() ? ", with no frame disturbed." : ", after:"));
        for (Disturbance disturbance : found.disturbances()) {
            out.line("  " + TimeText.moment(disturbance.time())
                    + String.format(
                            Locale.ROOT, "  %-9s", disturbance.fate().name().toLowerCase(Locale.ROOT))
                    + disturbance.frame());
        }
    }
}
