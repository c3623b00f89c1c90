package org.vespec.cli.internal.live;

import java.io.IOException;
import java.util.List;
import org.vespec.adapters.internal.live.device.AvailablePort;
import org.vespec.adapters.internal.live.device.PluginDevice;
import org.vespec.adapters.internal.live.network.CaptureDevice;
import org.vespec.adapters.internal.live.serial.SerialLine;
import org.vespec.analysis.internal.text.TextOutput;
import org.vespec.cli.internal.console.Console;
import org.vespec.cli.internal.console.ExitStatus;
import org.vespec.cli.internal.options.Subcommand;
import picocli.CommandLine.Command;

/** {@code vespec list}. A kind of source that cannot be used is part of the answer, and no error. */
@Command(name = "list", description = "Show the serial ports, network interfaces and adapters that 'monitor' can use.")
public final class ListCommand extends Subcommand {
    private interface Lister {
        List<AvailablePort> list() throws IOException;
    }

    @Override
    protected int run(Console console) {
        TextOutput out = console.out();
        print(out, "Serial ports (--serial)", SerialLine::list);
        print(out, "Network interfaces (--interface)", CaptureDevice::list);
        print(
                out,
                "Adapters (--adapter)",
                () -> PluginDevice.adapters().stream()
                        .map(adapter -> new AvailablePort(
                                adapter.name(), adapter.getClass().getName()))
                        .toList());
        return ExitStatus.OK;
    }

    private static void print(TextOutput out, String title, Lister lister) {
        out.line(title + ":");
        try {
            List<AvailablePort> all = lister.list();
            int width =
                    all.stream().mapToInt(found -> found.name().length()).max().orElse(0) + 2;
            for (AvailablePort found : all) {
                out.line(("  " + found.name() + " ".repeat(width - found.name().length()) + found.description())
                        .stripTrailing());
            }
            if (all.isEmpty()) {
                out.line("  none");
            }
        } catch (IOException e) {
            out.line("  " + e.getMessage());
        }
    }
}
