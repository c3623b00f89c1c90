package org.vespec.cli.internal;

import org.vespec.analysis.internal.text.OutputException;
import org.vespec.cli.internal.command.Commands;
import org.vespec.cli.internal.console.Console;
import org.vespec.cli.internal.replay.PlainCall;
import org.vespec.cli.internal.replay.Replay;

/** One call of the command. Nothing is thrown from here: the JVM would exit with 1, which means "violation". */
public final class Cli {
    private Cli() {}

    /** Returns the exit status, with all output written. */
    public static int run(Console console, String... arguments) {
        int status;
        try {
            Replay plain = PlainCall.parse(arguments);
            status = plain != null ? plain.run(console) : Commands.run(console, arguments);
        } catch (Throwable e) {
            status = console.report(e);
        }
        try {
            console.out().flush();
        } catch (OutputException e) {
            status = Math.max(status, console.report(e));
        }
        return status;
    }
}
