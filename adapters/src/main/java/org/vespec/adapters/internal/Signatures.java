package org.vespec.adapters.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.io.InputWindow;
import org.vespec.adapters.internal.io.UnreadableException;

/** Tells formats by their first bytes, and never waits for a byte that it does not need. */
final class Signatures {
    private static final int SAMPLE_BYTES = 1024;

    private Signatures() {}

    /** Null for anything else, which may be text. */
    static @Nullable Format binaryFormat(InputWindow input) {
        if (input.startsWith(0xd4, 0xc3, 0xb2, 0xa1)
                || input.startsWith(0x4d, 0x3c, 0xb2, 0xa1)
                || input.startsWith(0xa1, 0xb2, 0xc3, 0xd4)
                || input.startsWith(0xa1, 0xb2, 0x3c, 0x4d)) {
            return Format.PCAP;
        }
        if (input.startsWith(0x0a, 0x0d, 0x0d, 0x0a)) {
            return Format.PCAPNG;
        }
        return input.startsWith('P', 'K', 3, 4) ? Format.SIGROK : null;
    }

    /** Whether text starts with a keyword of a value change dump, after a byte-order mark or empty lines. */
    static boolean isVcd(InputWindow input) {
        int at = input.startsWith(0xef, 0xbb, 0xbf) ? 3 : 0;
        while (at < SAMPLE_BYTES
                && input.require(at + 1)
                && Character.isWhitespace(input.buffer[input.position + at])) {
            at++;
        }
        if (!input.require(at + 1) || input.buffer[input.position + at] != '$' || !input.require(at + 4)) {
            return false;
        }
        return List.of("$dat", "$ver", "$com", "$tim", "$sco", "$var")
                .contains(new String(input.buffer, input.position + at, 4, US_ASCII));
    }

    /** Refuses a binary file at once, where reading it as text would give an error for each of its "lines". */
    static void requireText(InputWindow input) throws UnreadableException {
        String packer = packer(input);
        if (packer != null) {
            throw new UnreadableException(
                    input.name, "this file is packed with " + packer + "; unpack it first, or use gzip, zstd or xz");
        }
        if (looksBinary(input)) {
            throw new UnreadableException(
                    input.name,
                    "this is a binary file, but not pcap, pcapng or sigrok .sr; "
                            + "if it is a damaged text file, name its format with --input-format");
        }
    }

    private static @Nullable String packer(InputWindow input) {
        if (input.startsWith('7', 'z', 0xbc, 0xaf)) {
            return "7-Zip";
        }
        return input.startsWith('B', 'Z', 'h') ? "bzip2" : null;
    }

    private static boolean looksBinary(InputWindow input) {
        int sample = Math.min(input.remaining(), SAMPLE_BYTES);
        int controls = 0;
        boolean firstLine = true;
        for (int i = 0; i < sample; i++) {
            int b = input.buffer[input.position + i];
            if (b == '\n' || b == '\r') {
                firstLine = false;
            } else if (b == 0 && firstLine) {
                // Zeros further on are what a power cut leaves in a text file.
                return true;
            } else if (b > 0 && b < ' ' && b != '\t') {
                controls++;
            }
        }
        return controls > 3 + sample / 32;
    }
}
