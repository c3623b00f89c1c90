package org.vespec.cli.internal.command;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.vespec.analysis.internal.file.WholeFile;
import picocli.AutoComplete;

/** The build runs this to write the completion script for bash and zsh, into the file that it names. */
public final class Completion {
    private Completion() {}

    public static void main(String[] arguments) throws IOException {
        String script = AutoComplete.bash("vespec", Commands.commandLine(""));
        WholeFile.write(Path.of(arguments[0]), script.replace("\r", "").getBytes(StandardCharsets.UTF_8));
    }
}
