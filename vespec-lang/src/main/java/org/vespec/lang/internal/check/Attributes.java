package org.vespec.lang.internal.check;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.diagnostic.Spelling;
import org.vespec.lang.internal.syntax.Lexeme;
import org.vespec.lang.internal.syntax.Node;
import org.vespec.lang.internal.syntax.NodeBuilder;
import org.vespec.lang.internal.syntax.Value;
import org.vespec.lang.internal.syntax.VeSpecParser.AttributeContext;
import org.vespec.lang.internal.syntax.VeSpecParser.AttributesContext;

/** The attributes of one block, by key. A value is null if it is absent, or at fault and reported. */
final class Attributes {
    private final Scope scope;
    private final Span owner;
    private final Map<String, AttributeContext> byKey = new HashMap<>();
    private boolean misspelt;

    Attributes(Scope scope, Span owner, @Nullable AttributesContext block, Collection<String> keys) {
        this.scope = scope;
        this.owner = owner;
        if (block == null) {
            return;
        }
        for (AttributeContext attribute : block.attribute()) {
            Span key = Lexeme.spanOf(attribute.KEY());
            boolean takesBlock = key.text().equals("Update");
            if (!keys.contains(key.text())) {
                reject(key, key.quoted() + " cannot be set here", adviceOnKey(key.text(), keys));
            } else if (takesBlock != (attribute.JAVA_BLOCK() != null)) {
                reject(key, key.quoted() + " is written " + (takesBlock ? "Update{ ... }" : key.text() + ": ...;"), "");
            } else if (byKey.put(key.text(), attribute) != null) {
                scope.diagnostics.error(key, key.quoted() + " is given twice");
            }
        }
    }

    private static String adviceOnKey(String key, Collection<String> keys) {
        String ofSignal = switch (key) {
            case "Byte", "Bit", "Word", "StartPos" ->
                "write Offset, in bits from the most significant bit of the port's first byte";
            case "Length", "Size", "Bits" -> "the Type gives the size, as in UNSIGNED16";
            case "Factor", "Resolution", "Gain" -> "write Scale";
            case "Address" -> "write Port";
            case "Min", "Max", "Range" -> "a limit is a rule, as in: each InRange: Speed <= 160";
            default -> "";
        };
        return keys.contains("PortBytes") && !ofSignal.isEmpty() ? ofSignal : Spelling.didYouMeanOrList(key, keys);
    }

    private void reject(Span key, String message, String hint) {
        misspelt = true;
        scope.diagnostics.error(key, message, hint);
    }

    boolean has(String key) {
        return byKey.containsKey(key);
    }

    /** Whether the attribute is there. It is an error if not. */
    boolean require(String key, String example) {
        if (!has(key)) {
            lacks(key, "add " + key + ": " + example + ";");
        }
        return has(key);
    }

    /** Reports something missing, unless a misspelt key may have been meant for it. */
    void lacks(String what, String hint) {
        if (!misspelt) {
            scope.diagnostics.error(owner, owner.quoted() + " has no " + what, hint);
        }
    }

    /** The value as written or, if there is none, the name of the block. */
    Span span(String key) {
        AttributeContext attribute = byKey.get(key);
        return attribute == null ? owner : Lexeme.spanOf(attribute.value() == null ? attribute : attribute.value());
    }

    @Nullable
    Lexeme java(String key) {
        AttributeContext attribute = byKey.get(key);
        if (attribute == null) {
            return null;
        }
        return attribute.value() == null ? Lexeme.of(attribute.JAVA_BLOCK()) : Lexeme.firstOf(attribute.value());
    }

    @Nullable
    Node node(String key) {
        AttributeContext attribute = byKey.get(key);
        return attribute == null ? null : NodeBuilder.build(attribute.value().formula(), scope.diagnostics);
    }

    @Nullable
    Value value(String key, Value.Kind kind) {
        Node node = node(key);
        return node == null ? null : new Folder(scope).fold(node, kind, key);
    }

    /** The value as written, with or without quotes. */
    String word(String key) {
        return span(key).text().replace("\"", "");
    }

    /** The index of the word that is the value, or -1. */
    int choice(String key, List<String> words) {
        String written = word(key);
        for (int i = 0; has(key) && i < words.size(); i++) {
            if (words.get(i).equalsIgnoreCase(written)) {
                return i;
            }
        }
        if (has(key)) {
            scope.diagnostics.error(
                    span(key), key + " cannot be " + span(key).quoted(), "write " + Spelling.either(words));
        }
        return -1;
    }

    @Nullable
    Integer whole(String key, int least, int most) {
        Value value = value(key, Value.Kind.WHOLE);
        if (value == null) {
            return null;
        }
        if (value.number().compareTo(BigDecimal.valueOf(least)) < 0
                || value.number().compareTo(BigDecimal.valueOf(most)) > 0) {
            scope.diagnostics.error(span(key), key + " must be from " + least + " to " + most);
            return null;
        }
        return value.number().intValueExact();
    }
}
