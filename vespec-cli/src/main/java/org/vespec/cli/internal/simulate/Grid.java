package org.vespec.cli.internal.simulate;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.vespec.analysis.internal.text.TextTable;
import org.vespec.analysis.internal.text.TimeText;
import org.vespec.analysis.internal.text.UserException;
import org.vespec.cli.internal.console.Console;
import org.vespec.simulator.internal.core.Nanos;
import org.vespec.simulator.internal.core.RunPlan;
import org.vespec.simulator.internal.safe.Availability;
import org.vespec.simulator.internal.safe.SafeConnection;

/** What {@code simulate safe-connection --grid} prints: the levels of loss and delay are those of the paper. */
final class Grid {
    static final long DURATION = 24 * 60 * Nanos.MINUTE;

    private static final List<String> DELAYS = List.of("0.8", "0.6", "0.4", "0.2", "0");
    private static final List<String> LOSSES = List.of("0.20", "0.16", "0.12", "0.08", "0.04");

    private Grid() {}

    /** {@code given} names the settings that the user has changed. */
    static void print(Console console, RunPlan plan, Set<String> given) {
        if (!plan.scenario().equals(SafeConnection.SCENARIO)) {
            throw new UserException("--grid is for the scenario safe-connection");
        }
        for (String own : List.of("loss", "delay", "trains")) {
            if (given.contains(own)) {
                throw new UserException("--grid chooses '" + own + "' itself");
            }
        }
        if (!given.contains("dead-spots")) {
            plan.with("dead-spots", "0");
        }
        TextTable table = new TextTable("rrrr", "delay", "loss", "connected", "halted");
        for (String delay : DELAYS) {
            for (String loss : LOSSES) {
                console.status("simulating delay " + delay + ", loss " + loss);
                Availability shares =
                        Availability.measure(plan.with("delay", delay).with("loss", loss));
                table.row(delay, loss, share(shares.connected()), String.format(Locale.ROOT, "%.5f", shares.halted()));
            }
        }
        console.out()
                .line("Shares of " + TimeText.duration(plan.duration())
                        + " of simulated time, by the chance that a packet" + " is delayed or lost.")
                .line("connected: the ends are in DATA (the paper's y1). halted: they are in HALT (its y2).")
                .newline();
        table.print(console.out());
    }

    private static String share(double value) {
        return String.format(Locale.ROOT, "%.3f", value);
    }
}
