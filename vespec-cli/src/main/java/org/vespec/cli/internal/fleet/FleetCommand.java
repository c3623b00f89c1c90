package org.vespec.cli.internal.fleet;

import static org.vespec.analysis.internal.text.UserException.require;

import java.io.IOException;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.text.UserException;
import org.vespec.cli.internal.console.Console;
import org.vespec.cli.internal.fleet.FleetRequest.ClusterAddress;
import org.vespec.cli.internal.options.DurationConverter;
import org.vespec.cli.internal.options.FormatOption;
import org.vespec.cli.internal.options.InputOptions;
import org.vespec.cli.internal.options.SpecOptions;
import org.vespec.cli.internal.options.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "fleet", description = "Check an archive of many trains, on this machine or on a Flink cluster.")
public final class FleetCommand extends Subcommand {
    private static final Pattern ADDRESS = Pattern.compile("(?:http://)?(?:\\[([^]]+)]|([^:/\\s]+)):(\\d{1,5})/?");
    private static final int MOST_DETAILS = 100_000;

    @Mixin
    SpecOptions spec = new SpecOptions();

    @Parameters(
            index = "1",
            paramLabel = "ARCHIVE",
            description = "A folder, or its URI, with one folder for each train.")
    String archive = "";

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The folder for the results. What it has already is not checked again.")
    String output = "";

    @Option(
            names = "--cluster",
            paramLabel = "HOST:PORT",
            description = "The REST address of a Flink cluster. Without it, an embedded one runs.")
    @Nullable
    String cluster;

    @Option(
            names = "--parallelism",
            paramLabel = "N",
            description = "Check so many runs at once (default: all cores, or all slots of the cluster).")
    @Nullable
    Integer parallelism;

    @Option(
            names = "--gap",
            paramLabel = "TIME",
            converter = DurationConverter.class,
            description = "A longer gap between two files starts a new run (default: 1min).")
    long longestGap = 60_000_000_000L;

    @Option(
            names = "--details",
            paramLabel = "N",
            description = "List so many violations of a rule in each run, and only count the rest (default: 100).")
    int mostDetails = 100;

    @Option(names = "--strict", description = "Fail also if no train has tested some rule.")
    boolean isStrict;

    @Mixin
    FormatOption format = new FormatOption();

    @Mixin
    InputOptions input = new InputOptions();

    @Override
    protected int run(Console console) throws IOException, InterruptedException {
        require(
                parallelism == null || parallelism >= 1 && parallelism <= Short.MAX_VALUE,
                "--parallelism must be from 1 to 32767");
        require(mostDetails >= 1 && mostDetails <= MOST_DETAILS, "--details must be from 1 to " + MOST_DETAILS);
        require(!archive.isEmpty() && !output.isEmpty(), "the name of a folder is empty");
        String release = Objects.requireNonNullElse(getClass().getPackage().getImplementationVersion(), "VERSION");
        FleetRequest request = new FleetRequest(
                release,
                spec.file(),
                spec.constants(),
                archive,
                output,
                cluster == null ? null : address(cluster),
                parallelism == null ? 0 : parallelism,
                longestGap,
                mostDetails,
                input.readOptions(),
                format.format(),
                isStrict);
        return ServiceLoader.load(FleetRunner.class)
                .findFirst()
                .orElseThrow(() -> new UserException(
                        "this command needs a second archive, which holds Apache Flink: unpack vespec-fleet-" + release
                                + ".tar.gz or .zip where you unpacked the first"))
                .run(request, console);
    }

    private static ClusterAddress address(String text) {
        Matcher parts = ADDRESS.matcher(text);
        int port = parts.matches() ? Integer.parseInt(parts.group(3)) : 0;
        require(
                port >= 1 && port <= 0xffff,
                "--cluster needs HOST:PORT, such as flink.example.com:8081, not '" + text + "'");
        return new ClusterAddress(parts.group(1) != null ? parts.group(1) : parts.group(2), port);
    }
}
