package org.vespec.viewer.internal.http;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The parameters of a request. What cannot be read is an {@link IllegalArgumentException} that names the parameter. */
public final class Query {
    private final Map<String, List<String>> values = new HashMap<>();

    Query(@Nullable String encoded) {
        for (String pair : encoded == null ? new String[0] : encoded.split("&")) {
            String[] parts = pair.split("=", 2);
            if (parts.length == 2) {
                values.computeIfAbsent(decode(parts[0]), name -> new ArrayList<>())
                        .add(decode(parts[1]));
            }
        }
    }

    private static String decode(String text) {
        return URLDecoder.decode(text, StandardCharsets.UTF_8);
    }

    public List<String> all(String name) {
        return values.getOrDefault(name, List.of());
    }

    /** Empty if it is not given. */
    public String text(String name) {
        return all(name).isEmpty() ? "" : all(name).get(0);
    }

    public double number(String name) {
        try {
            double number = Double.parseDouble(text(name));
            if (Double.isFinite(number)) {
                return number;
            }
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("'" + name + "' must be a number", e);
        }
        throw new IllegalArgumentException("'" + name + "' must be a finite number");
    }
}
