package org.vespec.cli.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Specs over packets of one byte, {@code Level}, of which 0 is {@code Low} and 9 is {@code High}. */
public final class Samples {
    /** The line on which {@link #spec} puts the first rule. */
    public static final int FIRST_RULE_LINE = 6;

    private Samples() {}

    public static String spec(String rules) {
        return """
                Gauge(byte[] data, int length){
                Constants{ Limit = 5; }
                Vars{ Shared{ Level{ Type: Integer; StartPos: 0; Length: 8; } } }
                Events{ Low = Level == 0; High = Level == 9; }
                Properties{
                %s
                } }
                """.formatted(rules);
    }

    /** Writes a spec with these rules, always to the same place, so that tests share one compilation. */
    public static Path specFile(String rules) {
        Path folder = Call.ROOT.resolve("vespec-cli/target/test-specs/" + Integer.toHexString(rules.hashCode()));
        return write(folder.resolve("gauge.vespec"), spec(rules));
    }

    public static Path write(Path file, String text) {
        try {
            Files.createDirectories(file.getParent());
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
