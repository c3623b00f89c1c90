package org.vespec.cli.internal.options;

import java.io.IOException;
import org.vespec.cli.internal.console.Console;

/** A subclass has a {@code @Command} annotation and a constructor without parameters. It inherits {@code --help}. */
public abstract class Subcommand {
    /**
     * Does the work, and returns an {@link org.vespec.cli.internal.console.ExitStatus}. The message of an IOException
     * or a {@link org.vespec.analysis.internal.text.UserException} is shown to the user, and gives status 2.
     */
    protected abstract int run(Console console) throws IOException, InterruptedException;

    public final int call(Console console) throws IOException, InterruptedException {
        return run(console);
    }
}
