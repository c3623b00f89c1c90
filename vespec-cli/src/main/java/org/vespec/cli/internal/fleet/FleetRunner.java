package org.vespec.cli.internal.fleet;

import java.io.IOException;
import org.vespec.cli.internal.console.Console;

/** The service that the fleet module provides. */
public interface FleetRunner {
    /** Returns the exit status. */
    int run(FleetRequest request, Console console) throws IOException, InterruptedException;
}
