package org.vespec.cli;

import org.vespec.cli.internal.Cli;
import org.vespec.cli.internal.console.Console;

/** What the launchers start. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(Cli.run(Console.ofProcess(), arguments));
    }
}
