package org.vespec.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
              }
            }
            """;

    private static final String LOG = "0.001 000001\n0.002 200100\n0.003 000001\n0.009 000001\n";

    private Rehearsal() {}

    /** The argument is a folder that it may fill. */
    public static void main(String[] arguments) throws IOException {
        System.exit(
                run(Path.of(arguments[0]), new FileOutputStream(FileDescriptor.err))
                                .isEmpty()
                        ? 0
                        : 2);
    }

    /** Returns the calls that failed. */
    static List<String> run(Path folder, OutputStream err) throws IOException {
        Files.createDirectories(folder);
        String spec = Files.writeString(folder.resolve("a.vespec"), SPEC).toString();
        String log = Files.writeString(folder.resolve("a.log"), LOG).toString();
        String pcapng = folder.resolve("a.pcapng").toString();
        String pcap = folder.resolve("a.pcap").toString();
        String[][] calls = {
            {"--help"},
            {"replay", spec, log},
            {"convert", log, "-o", pcapng},
            {"convert", log, "-o", pcap},
            {"replay", spec, pcapng, "--format", "jsonl"},
            {"replay", spec, pcap, log, "--independent"}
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
}
