package org.vespec.editor.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The rules that an editor offers whole, as snippets whose fields the user fills in. */
final class Recipes {
    private static final Pattern FIELD = Pattern.compile("\\$\\{\\d+:([^}]*)}|\\\\([$}])");
    private static final Map<String, String> ALL = read();

    private Recipes() {}

    /** By title. */
    static Map<String, String> all() {
        return ALL;
    }

    /** For a client without snippets: each field as its example. */
    static String plain(String snippet) {
        return FIELD.matcher(snippet)
                .replaceAll(field -> Matcher.quoteReplacement(field.group(field.group(1) != null ? 1 : 2)));
    }

    private static Map<String, String> read() {
        try (InputStream in = Recipes.class.getResourceAsStream("/org/vespec/editor/recipes.txt")) {
            Map<String, String> recipes = new LinkedHashMap<>();
            for (String recipe :
                    new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8).split("\\R\\R", -1)) {
                String[] titleAndText = recipe.strip().split("\\R", 2);
                recipes.put(titleAndText[0], titleAndText[1]);
            }
            return Collections.unmodifiableMap(recipes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
