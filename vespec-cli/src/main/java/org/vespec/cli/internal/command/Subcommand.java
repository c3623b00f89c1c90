package org.vespec.cli.internal.command;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.vespec.cli.internal.console.Console;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A subclass has a {@code @Command} annotation and a constructor without parameters. It inherits {@code --help}. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public abstract class Subcommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    /**
     * Does the work, and returns an {@link org.vespec.cli.internal.console.ExitStatus}. The message of an IOException
     * or a {@link org.vespec.cli.internal.console.CommandException} is shown to the user, and gives status 2.
     */
    protected abstract int run(Console console) throws IOException, InterruptedException;

    @Override
    public final Integer call() throws IOException, InterruptedException {
        return run(((RootCommand) spec.root().userObject()).console());
    }
}
