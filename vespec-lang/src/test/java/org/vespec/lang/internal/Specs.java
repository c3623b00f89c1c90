package org.vespec.lang.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.vespec.lang.internal.diagnostic.Diagnostic;
import org.vespec.lang.internal.model.FormulaText;
import org.vespec.lang.internal.model.Spec;

/** Shorthands for the tests. */
final class Specs {
    private Specs() {}

    static ReadResult read(String text) {
        return SpecReader.read("test.vespec", text, Map.of());
    }

    /** The model of a spec that has neither errors nor warnings. */
    static Spec clean(String text) {
        return clean(read(text));
    }

    static Spec clean(ReadResult result) {
        assertThat(result.diagnostics()).extracting(Diagnostic::render).isEmpty();
        return result.spec();
    }

    static Diagnostic onlyError(ReadResult result) {
        assertThat(result.spec()).isNull();
        assertThat(result.diagnostics()).extracting(Diagnostic::render).hasSize(1);
        return result.diagnostics().get(0);
    }

    static List<String> formulas(Spec spec) {
        return spec.properties().stream()
                .map(property -> FormulaText.of(property.formula()))
                .toList();
    }
}
