package org.vespec.lang.internal.diagnostic;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One round of a loop, or one use of a template.
 *
 * @param texts what stands for {@code ${v}}, for each variable in reach
 * @param description such as "car = 3, side = Left"
 * @param use the name in the use of a template that this round is part of, or null
 */
public record Round(
        Map<String, String> texts,
        String description,
        @Nullable Span use) {
    /** The text with each {@code ${v}} replaced whose v is in reach. */
    public String fill(String text) {
        int open = text.indexOf("${");
        if (open < 0) {
            return text;
        }
        StringBuilder filled = new StringBuilder();
        int copied = 0;
        for (int close = 0; open >= 0 && close >= 0; open = text.indexOf("${", open + 2)) {
            close = close > open ? close : text.indexOf('}', open);
            String value = close < 0 ? null : texts.get(text.substring(open + 2, close));
            if (value != null) {
                filled.append(text, copied, open).append(value);
                copied = close + 1;
            }
        }
        return filled.append(text, copied, text.length()).toString();
    }

    /** Cheap, since symbols hold their round and are used as keys. */
    @Override
    public int hashCode() {
        return description.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Round round && description.equals(round.description) && Objects.equals(use, round.use);
    }
}
