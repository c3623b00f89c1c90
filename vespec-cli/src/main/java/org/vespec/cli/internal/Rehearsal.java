package org.vespec.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.vespec.adapters.internal.RecordingWriter;
import org.vespec.cli.internal.console.Console;

/** Makes the usual calls once, so that the launcher learns which classes belong in its start-up archive. */
public final class Rehearsal {
    private static final String SPEC = """
            import mvb;
            Rehearsal(byte[] data, int length){
              Constants{ Limit = 2ms; }
              Vars{ Shared{
                First{ Type: Integer; StartPos: 0; Length: 8; }
                Kind{ Type: String; Update{ Kind = First == 0 ? "poll" : "reply"; } }
              } }
              Signals{ Level{ Port: 0x001; Offset: 0; Type: UNSIGNED16; Scale: 0.5; } }
              Events{ Asks = Kind.equals("poll"); Answers = First != 0; }
              Properties{
                Answered: [](Asks => o Answers)
                @violation{ print(_CURRENTEVENT() + " at " + _PACKET()); _RESET(); }
                each Soon per First: Asks => <>[0ms, Limit] Answers
                each Asked: Answers => <*>[0ms, Limit] Asks
                each Low: Level < 5
                require Falls { Id: "R-1"; }: when Level < 5 then Level > 5 within 20s;
                require Stays: always Level > 5 tolerate Limit;
              }
            }
            """;

    /** Enough to fill the ring, so that the classes for waiting are loaded too. */
    private static final int POLLS = 50_000;

    private Rehearsal() {}

    /** The argument is a folder that it may fill. */
    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        run(Path.of(arguments[0]), System.err);
        // By name, since the entry point depends on this package and not the other way round.
        Class.forName("org.vespec.cli.Main");
        System.exit(Cli.run(Console.ofProcess(), "--version"));
    }

    /** Returns the calls that failed. */
    static List<String> run(Path folder, OutputStream err) throws IOException {
        Files.createDirectories(folder);
        String spec = Files.writeString(folder.resolve("a.vespec"), SPEC).toString();
        String[][] calls = {
            {"--help"},
            {"replay", spec, record(folder.resolve("a.log")), "--report", spec + ".html"},
            {"replay", spec, record(folder.resolve("a.pcap")), "--format", "jsonl"},
            {"replay", spec, record(folder.resolve("a.pcapng")), record(folder.resolve("a.log.gz")), "--independent"}
        };
        List<String> failed = new ArrayList<>();
        for (String[] call : calls) {
            Map<String, String> environment = Map.of("VESPEC_CACHE", folder.toString());
            Console console = new Console(
                    InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, environment, false);
            if (Cli.run(console, call) > 1) {
                failed.add(String.join(" ", call));
            }
        }
        return failed;
    }

    /** A poll every millisecond. The first few get no reply, and the first reply is too high. */
    private static String record(Path file) throws IOException {
        try (RecordingWriter writer = RecordingWriter.create(file)) {
            for (int poll = 0; poll < POLLS; poll++) {
                long time = poll * 1_000_000L;
                writer.write(time, new byte[] {0, 0, 1}, 0, 3);
                if (poll >= 5) {
                    writer.write(time, new byte[] {0x20, (byte) (poll == 5 ? 1 : 0), 0}, 0, 3);
                }
            }
        }
        return file.toString();
    }
}
