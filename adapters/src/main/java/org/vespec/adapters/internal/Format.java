package org.vespec.adapters.internal;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The formats of recordings. */
public enum Format {
    LOG("log"),
    CSV("csv"),
    PCAP("pcap"),
    PCAPNG("pcapng"),
    SIGROK("sr"),
    VCD("vcd");

    private final String key;

    Format(String key) {
        this.key = key;
    }

    /** The name on the command line, which is also the usual file extension. */
    public String key() {
        return key;
    }

    /** Such a format can only be read. */
    public boolean holdsLineSamples() {
        return this == SIGROK || this == VCD;
    }

    /** @throws IllegalArgumentException with a message for the user */
    public static Format named(String name) {
        Format format = find(name);
        if (format == null) {
            throw new IllegalArgumentException(
                    "'" + name + "' is not a format; choose log, csv, pcap, pcapng, sr or vcd");
        }
        return format;
    }

    /** The format that a file's extension stands for, before any {@code .gz}; null if it stands for none. */
    public static @Nullable Format ofFileName(String name) {
        String plain = isGzipName(name) ? name.substring(0, name.length() - ".gz".length()) : name;
        int point = plain.lastIndexOf('.');
        String extension = point < 0 ? "" : plain.substring(point + 1);
        return extension.equalsIgnoreCase("txt") ? LOG : find(extension);
    }

    public static boolean isGzipName(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".gz");
    }

    private static @Nullable Format find(String name) {
        for (Format format : values()) {
            if (format.key.equalsIgnoreCase(name)) {
                return format;
            }
        }
        return null;
    }
}
