package org.vespec.cli.internal.command;

import java.io.BufferedInputStream;
import java.io.FilterOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.vespec.cli.internal.console.Console;
import org.vespec.cli.internal.console.ExitStatus;
import org.vespec.cli.internal.options.Subcommand;
import org.vespec.editor.internal.SpecServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Serve an editor: a language server on standard input and output.")
final class LspCommand extends Subcommand {
    @Option(names = "--stdio", hidden = true, description = "What some editors add; there is no other way to talk.")
    boolean stdio;

    @Override
    protected int run(Console console) {
        PrintStream standardOutput = System.out;
        // Nothing that a library prints may come between two messages.
        System.setOut(System.err);
        try {
            OutputStream out = new FilterOutputStream(console.out().asStream()) {
                @Override
                public void flush() {
                    console.out().flush();
                }
            };
            return SpecServer.serve(new BufferedInputStream(console.in()), out) ? ExitStatus.OK : ExitStatus.ERROR;
        } finally {
            System.setOut(standardOutput);
        }
    }
}
