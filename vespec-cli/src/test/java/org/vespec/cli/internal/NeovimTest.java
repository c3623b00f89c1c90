package org.vespec.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real editor drives {@code vespec lsp}, set up with the lines that the manual gives. */
class NeovimTest {
    @Test
    void mendsCompletesAndRenamesInAFileFromWindows(@TempDir Path folder) throws IOException {
        Shell.require(folder, "nvim");
        String manual = Files.readString(Path.of("../docs/editor.md"));
        Files.writeString(
                folder.resolve("init.lua"), manual.split("```lua", 2)[1].split("```", 2)[0]);
        try (InputStream script = NeovimTest.class.getResourceAsStream("/editor/session.lua")) {
            Files.copy(script, folder.resolve("session.lua"));
        }
        Files.writeString(
                folder.resolve("vespec"),
                "#!/bin/sh\nexec \"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 org.vespec.cli.Main \"$@\"\n");
        Files.writeString(folder.resolve("doors.vespec"), """
                import mvb;
                Signals{ Speed{ Port: 0x101; Offset: 0; Type: UNSIGNED8; Unit: "km/h"; } }
                require Türen { Id: "🚆"; }: always Sped < 160;
                """.replace("\n", "\r\n"));

        Call neovim = Shell.run(
                folder,
                "chmod +x vespec && LC_ALL=C.UTF-8 PATH=$PWD:$PATH CLASSPATH=$1 nvim --headless -n -u init.lua -c 'luafile session.lua'",
                System.getProperty("java.class.path"));

        assertThat(Files.readAllLines(folder.resolve("session.txt")))
                .as(neovim.err())
                .containsExactly(
                        "Sped: unknown name 'Sped'",
                        "hint: did you mean 'Speed'?",
                        "km/h, port 0x101",
                        "Port: 0x101",
                        "require Türen { Id: \"🚆\"; }: always Tempo < 160;",
                        "done");
    }
}
