package org.vespec.cli.specs;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Writes a log from a short notation: frames split by commas, each its time in microseconds, its flags and its data. The
 * flags are M or S, then B for line B, L for after a loss and D for damaged.
 */
final class Frames {
    private Frames() {}

    static Path write(Path folder, String frames) throws IOException {
        StringBuilder log = new StringBuilder();
        for (String frame : frames.split(",")) {
            String[] parts = frame.strip().split(" +");
            int flags = 0;
            for (char flag : parts[1].toCharArray()) {
                flags |= new int[] {0, 0x20, 0x10, 0x02, 0x01}["MSBLD".indexOf(flag)];
            }
            BigDecimal seconds = new BigDecimal(parts[0])
                    .movePointLeft(6)
                    .add(BigDecimal.ONE)
                    .setScale(9);
            log.append("%s %02x%s\n".formatted(seconds.toPlainString(), flags, parts.length > 2 ? parts[2] : ""));
        }
        return Files.writeString(folder.resolve("frames.log"), log);
    }
}
