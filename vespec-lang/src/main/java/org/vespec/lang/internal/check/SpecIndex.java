package org.vespec.lang.internal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.model.Property;
import org.vespec.lang.internal.model.Signal;
import org.vespec.lang.internal.model.SourceMap;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.tree.Part;

/** What the checker has learnt of a spec's names and rules. It is filled as far as the spec allows, errors or not. */
public final class SpecIndex {
    /** A use of a name. */
    public record Reference(Span place, Declared target) {}

    /** A rule that has passed its checks, with all of its text. */
    public record IndexedRule(Span name, Span span, Property property) {}

    final IdentityHashMap<Object, Span> spans = new IdentityHashMap<>();
    final IdentityHashMap<Object, String> conditionNames = new IdentityHashMap<>();
    final List<Declared> declarations = new ArrayList<>();
    final List<Reference> references = new ArrayList<>();
    final List<IndexedRule> rules = new ArrayList<>();
    final Map<Symbol, Signal> signals = new HashMap<>();

    @Nullable
    Scope root;

    /** Those of all files. */
    public List<Declared> declarations() {
        return declarations;
    }

    /** Those of all files. A place in a loop has one for each round. */
    public List<Reference> references() {
        return references;
    }

    public List<IndexedRule> rules() {
        return rules;
    }

    public @Nullable Signal signalOf(Declared declared) {
        return declared.symbol == null ? null : signals.get(declared.symbol);
    }

    /** What the spec itself can name, its own declarations first. */
    public List<Declared> visible() {
        return root == null ? List.of() : root.visible();
    }

    /** What a name means in the spec's own formulas, or null. */
    public @Nullable Declared lookUp(String name) {
        List<Declared> found = root == null ? List.of() : root.peek(name, Span.of(root.unit.file(), 0, 0));
        return found.isEmpty() ? null : found.get(found.size() - 1);
    }

    /** The parts of the spec itself, as written. */
    public List<Part> parts() {
        return root == null ? List.of() : root.unit.tree().parts();
    }

    public SourceMap sources() {
        return new SourceMap(spans, conditionNames);
    }

    /** Notes a use, provided that the name is what stands there. */
    void refer(Span place, Declared target) {
        if (place.start().round() != null || place.length() == target.name.length()) {
            references.add(new Reference(place, target));
        }
    }
}
