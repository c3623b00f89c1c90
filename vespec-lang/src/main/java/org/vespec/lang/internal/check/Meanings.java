package org.vespec.lang.internal.check;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.model.Extraction;
import org.vespec.lang.internal.model.JavaExpression;
import org.vespec.lang.internal.model.JavaForm;
import org.vespec.lang.internal.model.Spec;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.tree.Part;

/** Works out which variables stand for a port or a device, and which bus a spec is about. */
final class Meanings {
    private static final List<String> WORDS = List.of("Port", "Device", "Address", "Fcode");

    private final Map<Symbol, Spec.Meaning> known = new HashMap<>();

    /** That of the last file that declares one, so the spec's own wins. */
    static Spec.Bus busOf(List<Scope> scopes) {
        Spec.Bus bus = Spec.Bus.UNDECLARED;
        for (Scope scope : scopes) {
            List<Part.Bus> declared = scope.all(Part.Bus.class);
            for (int i = 0; i < declared.size(); i++) {
                Span name = declared.get(i).place();
                if (i > 0) {
                    scope.diagnostics.error(name, "the bus is declared twice");
                } else if (!name.text().equalsIgnoreCase("MVB") && !name.text().equalsIgnoreCase("Other")) {
                    scope.diagnostics.error(name, "Bus cannot be " + name.quoted(), "write MVB or Other");
                } else {
                    bus = name.text().equalsIgnoreCase("MVB") ? Spec.Bus.MVB : Spec.Bus.OTHER;
                }
            }
        }
        return bus;
    }

    Spec.Meaning of(Symbol variable) {
        return known.getOrDefault(variable, Spec.Meaning.NONE);
    }

    /** A variable means what it declares, or else what the variable means that it copies. */
    void note(Symbol variable, Attributes attributes, @Nullable Extraction extraction, Diagnostics diagnostics) {
        int word = attributes.choice("Means", WORDS);
        if (word >= 0 && !variable.type().isWhole()) {
            diagnostics.error(attributes.span("Means"), "only an Integer or Long variable can have Means");
        } else if (word >= 0) {
            known.put(variable, Spec.Meaning.valueOf(WORDS.get(word).toUpperCase(Locale.ROOT)));
        } else if (extraction instanceof Extraction.Value value
                && value.expression().form() instanceof JavaForm.Computes form) {
            // Specs that 'learn' wrote before Means existed have this variable, and their reports name its ports.
            boolean learnt =
                    variable.name().equals("Port") && value.expression().text().equals("RollCall ? Called : Address");
            Spec.Meaning meaning = learnt ? Spec.Meaning.PORT : copiedBy(form.expression());
            if (meaning != Spec.Meaning.NONE) {
                known.putIfAbsent(variable, meaning);
            }
        }
    }

    private Spec.Meaning copiedBy(JavaExpression value) {
        if (value instanceof JavaExpression.Choice choice) {
            Spec.Meaning meaning = copiedBy(choice.ifTrue());
            return meaning == copiedBy(choice.ifFalse()) ? meaning : Spec.Meaning.NONE;
        }
        return value instanceof JavaExpression.Named named ? of(named.symbol()) : Spec.Meaning.NONE;
    }
}
