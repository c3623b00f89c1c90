package org.vespec.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vespec.cli.internal.Call;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** The manual keeps up with the command line. */
class CommandsPageTest {
    private final CommandLine root = Commands.commandLine("");

    @Test
    void thePageListsEveryCommand() throws IOException {
        String page = Files.readString(Call.ROOT.resolve("docs/commands.md"));

        assertThat(root.getSubcommands().keySet())
                .isNotEmpty()
                .allSatisfy(name -> assertThat(page).contains("| `vespec " + name));
    }

    @Test
    void theManualNamesEveryOption() throws IOException {
        StringBuilder manual = new StringBuilder();
        try (Stream<Path> pages = Files.list(Call.ROOT.resolve("docs"))) {
            for (Path page :
                    pages.filter(file -> file.toString().endsWith(".md")).toList()) {
                manual.append(Files.readString(page));
            }
        }
        Stream<String> unnamed = root.getSubcommands().values().stream()
                .flatMap(command -> command.getCommandSpec().options().stream())
                .filter(option -> !option.hidden())
                .map(OptionSpec::longestName)
                .filter(name -> manual.indexOf(name) < 0);

        assertThat(unnamed).isEmpty();
    }
}
