package org.vespec.gen.internal.c;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;

/** Reads the C that is written by hand. */
public final class CResources {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\b(spec|SPEC)_");

    private CResources() {}

    /** A file beside a class. In it {@code spec_} and {@code SPEC_} stand for a monitor's prefix. */
    public static String read(Class<?> beside, String name, String prefix) {
        try (InputStream in = Objects.requireNonNull(beside.getResourceAsStream(name), name)) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
            return PLACEHOLDER
                    .matcher(text)
                    .replaceAll(
                            found -> (found.group(1).equals("spec") ? prefix : prefix.toUpperCase(Locale.ROOT)) + "_");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
