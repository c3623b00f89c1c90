package org.vespec.cli.internal.live;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.vespec.adapters.internal.live.device.HostAndPort;
import org.vespec.analysis.internal.run.RunSummary;
import org.vespec.analysis.internal.text.UserException;
import org.vespec.cli.internal.console.Console;
import org.vespec.cli.internal.console.ExitStatus;
import org.vespec.cli.internal.options.ConstantOptions;
import org.vespec.cli.internal.options.InputOptions;
import org.vespec.cli.internal.options.Subcommand;
import org.vespec.viewer.internal.RecordingPage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code vespec view}. */
@Command(name = "view", description = "Show recordings in the browser, and check them anew when the spec is saved.")
public final class ViewCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "[SPEC] FILE",
            description = "A .vespec file or a compiled .jar, if there is one, and then the recordings.")
    List<String> names = new ArrayList<>();

    @Option(
            names = "--http",
            paramLabel = "[HOST:]PORT",
            converter = Converters.Port.class,
            description = "Where to serve the page. Default: any free port on loopback.")
    HostAndPort address = HostAndPort.ofPort("0");

    @Mixin
    ConstantOptions constants = new ConstantOptions();

    @Mixin
    InputOptions input = new InputOptions();

    /** That of the latest check that ended. */
    private volatile int status = ExitStatus.OK;

    @Override
    protected int run(Console console) throws IOException, InterruptedException {
        RecordingPage.Request request = request(console);
        try (Interruption interruption = new Interruption(console, () -> 0);
                RecordingPage page = new RecordingPage(
                        address, request, console.specs(), console, summary -> report(console, summary))) {
            page.open();
            interruption.arm(page::stop);
            console.notice("vespec: ready, open " + page.url() + " in a browser; Ctrl-C ends");
            page.watchSpec();
            return interruption.endWith(page.hasSpecErrors() ? ExitStatus.ERROR : status);
        }
    }

    private RecordingPage.Request request(Console console) {
        String first = names.get(0).toLowerCase(Locale.ROOT);
        boolean hasSpec = first.endsWith(".vespec") || first.endsWith(".jar");
        if (hasSpec && names.size() == 1) {
            throw new UserException("name a recording after the spec; a live bus is shown by 'vespec monitor --http'");
        }
        if (!hasSpec && !constants.values().isEmpty()) {
            throw new UserException("--set needs a spec, and " + names.get(0) + " does not end in .vespec");
        }
        return new RecordingPage.Request(
                hasSpec ? names.get(0) : "",
                constants.values(),
                names.subList(hasSpec ? 1 : 0, names.size()),
                input.readOptions(),
                scratch(console));
    }

    /** Many systems keep /tmp in memory, and /var/tmp on a disk. */
    private static Path scratch(Console console) {
        String chosen = console.environment("TMPDIR");
        String usual = new File("/var/tmp").canWrite() ? "/var/tmp" : System.getProperty("java.io.tmpdir");
        return Path.of(chosen.isEmpty() ? usual : chosen);
    }

    private void report(Console console, RunSummary summary) {
        status = ExitStatus.of(summary, false);
        console.notice("vespec: checked " + summary.totals().extent()
                + (summary.totals().rules().isEmpty()
                        ? ""
                        : ": " + summary.totals().verdict()));
    }
}
