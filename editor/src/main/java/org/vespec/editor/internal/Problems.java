package org.vespec.editor.internal;

import java.util.List;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.vespec.lang.internal.diagnostic.Diagnostic;
import org.vespec.lang.internal.diagnostic.Span;

/** Puts diagnostics into the protocol's form. One about another file is shown where this file leads to it. */
final class Problems {
    private Problems() {}

    static List<org.eclipse.lsp4j.Diagnostic> of(CheckedSpec spec, List<Diagnostic> diagnostics, Places places) {
        return diagnostics.stream()
                .map(diagnostic -> of(spec, diagnostic, places))
                .toList();
    }

    static org.eclipse.lsp4j.Diagnostic of(CheckedSpec spec, Diagnostic diagnostic, Places places) {
        Span place = placeOf(diagnostic);
        Span own = spec.ownPlaceFor(place);
        boolean elsewhere = !spec.isOwn(place);
        String message =
                (elsewhere ? Places.shortName(place) + ":" + place.start().line() + ": " : "")
                        + diagnostic.fullMessage()
                        + (diagnostic.hint().isEmpty() ? "" : "\nhint: " + diagnostic.hint());
        var problem = new org.eclipse.lsp4j.Diagnostic(
                own == null ? new Range(new Position(0, 0), new Position(0, 0)) : Places.rangeOf(own),
                message,
                diagnostic.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                "vespec");
        if (elsewhere && spec.unitOf(place) != null) {
            problem.setRelatedInformation(
                    List.of(new DiagnosticRelatedInformation(places.locationOf(spec, place), diagnostic.message())));
        }
        return problem;
    }

    static Span placeOf(Diagnostic diagnostic) {
        return new Span(diagnostic.position(), diagnostic.length());
    }
}
