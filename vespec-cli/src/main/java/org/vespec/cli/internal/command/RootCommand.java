package org.vespec.cli.internal.command;

import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** What {@code vespec} takes before a subcommand. */
@Command(
        name = "vespec",
        description = "Checks the traffic of a train's Multifunction Vehicle Bus against the rules of a spec.",
        synopsisSubcommandLabel = "COMMAND",
        versionProvider = RootCommand.Version.class,
        footer = {"", "'vespec COMMAND --help' describes a command."},
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:no violation, or only warnings",
            "1:a violation; with --strict, also an untested rule",
            "2:an error in the call, the spec or the input"
        })
final class RootCommand {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = RootCommand.class.getPackage().getImplementationVersion();
            return new String[] {"vespec " + Objects.requireNonNullElse(version, "(unpackaged build)")};
        }
    }
}
