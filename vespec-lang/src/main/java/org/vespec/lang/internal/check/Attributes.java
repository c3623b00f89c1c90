package org.vespec.lang.internal.check;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.diagnostic.Spelling;
import org.vespec.lang.internal.tree.Attribute;
import org.vespec.lang.internal.tree.JavaSnippet;
import org.vespec.lang.internal.tree.SyntaxNode;

/** The attributes of one block, by key. A value is null if it is absent, or at fault and reported. */
final class Attributes {
    private final Scope scope;
    private final Span owner;
    private final Map<String, Attribute> byKey = new HashMap<>();
    private boolean misspelt;

    Attributes(Scope scope, Span owner, List<Attribute> written, Collection<String> keys) {
        this.scope = scope;
        this.owner = owner;
        for (Attribute attribute : written) {
            String key = attribute.key();
            Span place = attribute.keySpan();
            boolean takesBlock = key.equals("Update");
            if (!keys.contains(key)) {
                reject(place, Diagnostics.quote(key) + " cannot be set here", adviceOnKey(key, keys));
            } else if (takesBlock != attribute.isBlock()) {
                reject(place, place.quoted() + " is written " + (takesBlock ? "Update{ ... }" : key + ": ...;"), "");
            } else if (byKey.put(key, attribute) != null) {
                scope.diagnostics.error(place, place.quoted() + " is given twice");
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
            case "Min", "Max", "Range" -> "a limit is a rule, as in: require InRange: always Speed <= 160;";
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
        Attribute attribute = byKey.get(key);
        return attribute == null ? owner : attribute.span();
    }

    Span keySpan(String key) {
        Attribute attribute = byKey.get(key);
        return attribute == null ? owner : attribute.keySpan();
    }

    @Nullable
    JavaSnippet java(String key) {
        Attribute attribute = byKey.get(key);
        return attribute == null ? null : attribute.java();
    }

    /** A value that may be a list, in which {@code a = b} is a pair. */
    List<SyntaxNode> items(String key) {
        Attribute attribute = byKey.get(key);
        return attribute == null ? List.of() : attribute.items();
    }

    @Nullable
    SyntaxNode node(String key) {
        List<SyntaxNode> items = items(key);
        if (items.size() > 1) {
            boolean decimal =
                    items.get(0).span().end() + 1 == items.get(1).span().start().offset()
                            && items.get(1).kind() == SyntaxNode.Kind.NUMBER;
            scope.diagnostics.error(
                    span(key),
                    key + " takes one value, with no comma",
                    decimal ? "decimals are written with a point" : "each attribute ends in ';'");
        }
        return items.size() == 1 ? items.get(0) : null;
    }

    @Nullable
    ConstantValue value(String key, ConstantValue.Kind kind) {
        SyntaxNode node = node(key);
        return node == null ? null : new ConstantFolder(scope).fold(node, kind, key);
    }

    /** The value as written, with or without quotes. */
    String word(String key) {
        JavaSnippet java = java(key);
        List<SyntaxNode> items = items(key);
        boolean isLeaf = items.size() == 1 && items.get(0).depth() == 1;
        return (java != null && java.start().round() != null
                        ? java.compactText()
                        : isLeaf ? items.get(0).text() : span(key).text())
                .replace("\"", "");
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
        SyntaxNode node = node(key);
        Long value = node == null ? null : new ConstantFolder(scope).whole(node, key, least, most);
        return value == null ? null : value.intValue();
    }
}
