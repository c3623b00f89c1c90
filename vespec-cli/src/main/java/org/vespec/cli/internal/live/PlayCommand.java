package org.vespec.cli.internal.live;

import static org.vespec.analysis.internal.text.UserException.require;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.vespec.adapters.internal.Recordings;
import org.vespec.adapters.internal.live.device.Protocol;
import org.vespec.adapters.internal.live.play.PlayTarget;
import org.vespec.adapters.internal.live.play.Player;
import org.vespec.analysis.internal.run.SourceLog;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.analysis.internal.text.TimeText;
import org.vespec.analysis.internal.text.UserException;
import org.vespec.cli.internal.console.Console;
import org.vespec.cli.internal.console.ExitStatus;
import org.vespec.cli.internal.options.InputOptions;
import org.vespec.cli.internal.options.Subcommand;
import org.vespec.runtime.internal.PacketSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code vespec play}. */
@Command(name = "play", description = "Send recordings to a UDP port or a serial port, at their own pace.")
public final class PlayCommand extends Subcommand {
    private static final long NOTABLE_DELAY = 500_000_000;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Recordings, in this order; - is standard input.")
    List<String> files = new ArrayList<>();

    @Mixin
    LineOptions line = new LineOptions();

    @Option(names = "--speed", paramLabel = "FACTOR", description = "A multiple of the pace, such as 10 or 0.5.")
    double speed = 1;

    @Mixin
    InputOptions input = new InputOptions();

    @Override
    protected int run(Console console) throws IOException {
        require(speed > 0 && Double.isFinite(speed), "--speed must be a number above zero");
        SourceLog log = new SourceLog(console, false);
        try (PacketSource source = Recordings.open(files, input.readOptions(), log);
                PlayTarget outlet = outlet()) {
            Player player = new Player(outlet, speed);
            player.play(source);
            log.notice("sent " + Counts.of(player.packets() - outlet.skipped(), "packet") + " in "
                    + TimeText.duration(player.elapsed()));
            if (outlet.skipped() > 0) {
                log.notice("left out " + Counts.of(outlet.skipped(), "packet") + " that this protocol cannot carry");
            }
            if (player.elapsed() - player.planned() > NOTABLE_DELAY) {
                log.notice("could not keep the pace; it should have taken " + TimeText.duration(player.planned()));
            }
        }
        return log.unreadableCount() > 0 ? ExitStatus.ERROR : ExitStatus.OK;
    }

    private PlayTarget outlet() throws IOException {
        int baud = line.baud();
        if (line.serial != null && line.udp == null) {
            return PlayTarget.serial(line.serial, baud, line.serialProtocol(Protocol.TEXT));
        }
        if (line.udp != null && line.serial == null) {
            require(line.udp.port() != 0, "--udp needs the port on which the monitor listens, not 0");
            return PlayTarget.udp(line.udp, line.udpProtocol(Protocol.TEXT));
        }
        throw new UserException("name one destination: --udp or --serial");
    }
}
