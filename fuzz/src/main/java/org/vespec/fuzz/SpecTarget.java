package org.vespec.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.vespec.lang.internal.ReadResult;
import org.vespec.lang.internal.SpecReader;
import org.vespec.lang.internal.diagnostic.Diagnostic;

/** The spec reader: any text gives a spec, or an error that can be shown. */
public final class SpecTarget {
    /** Its folder is empty but for the files that a target puts there. */
    static final Path FILE = newFolder().resolve("fuzz.vespec");

    private static final Pattern LEAVES_FOLDER = Pattern.compile("\"[/\\\\]|\\.\\.[/\\\\\"]");

    private SpecTarget() {}

    public static void fuzzerTestOneInput(byte[] data) {
        String text = new String(data, UTF_8);
        if (staysInFolder(text)) {
            read(text);
        }
    }

    /** An import must not open the other files and devices of the machine. */
    static boolean staysInFolder(String text) {
        return !LEAVES_FOLDER.matcher(text.replaceAll("[^!-~]", "")).find();
    }

    static void read(String text) {
        ReadResult result = SpecReader.read(FILE.toString(), text, Map.of());
        check(result.diagnostics(), result.spec() != null);
    }

    static void check(List<Diagnostic> diagnostics, boolean accepted) {
        Claims.require(accepted != diagnostics.stream().anyMatch(Diagnostic::isError), "refused without an error");
        for (Diagnostic diagnostic : diagnostics) {
            Claims.require(!diagnostic.message().isBlank(), "no message: " + diagnostic.render());
        }
    }

    private static Path newFolder() {
        try {
            return Files.createTempDirectory("specs");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
