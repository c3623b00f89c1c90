package org.vespec.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import org.vespec.cli.internal.console.Console;
import org.vespec.cli.internal.console.ExitStatus;
import org.vespec.cli.internal.fleet.FleetCommand;
import org.vespec.cli.internal.live.ListCommand;
import org.vespec.cli.internal.live.MonitorCommand;
import org.vespec.cli.internal.live.PlayCommand;
import org.vespec.cli.internal.live.ViewCommand;
import org.vespec.cli.internal.options.Subcommand;
import org.vespec.cli.internal.simulate.SimulateCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The subcommands, and the way from arguments to one of them. */
public final class Commands {
    private Commands() {}

    /** One line for each, in the order of the help. */
    private static List<Class<? extends Subcommand>> subcommands() {
        List<Class<? extends Subcommand>> all = new ArrayList<>();
        // Specs and recordings
        all.add(CheckCommand.class);
        all.add(CompileCommand.class);
        all.add(ReplayCommand.class);
        all.add(FleetCommand.class);
        all.add(LspCommand.class);

        // A live bus
        all.add(MonitorCommand.class);
        all.add(PlayCommand.class);
        all.add(ListCommand.class);

        // Looking at a recording
        all.add(ViewCommand.class);
        all.add(InspectCommand.class);
        all.add(ExportCommand.class);
        all.add(LearnCommand.class);

        // Making a recording
        all.add(SimulateCommand.class);
        all.add(ConvertCommand.class);

        return all;
    }

    /** Does not use picocli's {@code execute}, which prints stack traces and has exit statuses of its own. */
    public static int run(Console console, String... arguments) throws Exception {
        String first = arguments.length == 0 ? "" : arguments[0];
        CommandLine root = commandLine(first);
        if (!first.isEmpty() && !first.startsWith("-") && !root.getSubcommands().containsKey(first)) {
            return Refusal.reportUnknownCommand(
                    console, first, root.getSubcommands().keySet());
        }
        ParseResult parsed;
        try {
            parsed = root.parseArgs(arguments);
        } catch (ParameterException e) {
            return Refusal.report(console, e);
        }
        List<CommandLine> called = parsed.asCommandLineList();
        CommandLine last = called.get(called.size() - 1);
        if (root.isUsageHelpRequested() || last.isUsageHelpRequested()) {
            console.out().lines(usage(last));
            return ExitStatus.OK;
        }
        if (root.isVersionHelpRequested()) {
            console.out().line(root.getCommandSpec().version()[0]);
            return ExitStatus.OK;
        }
        if (!(last.getCommand() instanceof Subcommand subcommand)) {
            console.diagnostic(usage(root));
            return ExitStatus.ERROR;
        }
        try {
            return subcommand.call(console);
        } catch (ParameterException e) {
            return Refusal.report(console, e);
        }
    }

    /** Describing a subcommand to picocli takes time, so only the wanted one is; all are if none has that name. */
    static CommandLine commandLine(String wanted) {
        List<Class<? extends Subcommand>> all = subcommands();
        List<Class<? extends Subcommand>> named = all.stream()
                .filter(type -> type.getAnnotation(Command.class).name().equals(wanted))
                .toList();
        CommandLine root = new CommandLine(new RootCommand());
        (named.isEmpty() ? all : named).forEach(root::addSubcommand);
        // A recording may be called @something.
        return root.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(28);
    }

    static String usage(CommandLine command) {
        command.getCommandSpec().usageMessage().sortOptions(false).abbreviateSynopsis(true);
        return command.getUsageMessage(Ansi.OFF).replace("\r", "");
    }
}
