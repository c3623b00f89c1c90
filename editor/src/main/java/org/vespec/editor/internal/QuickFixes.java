package org.vespec.editor.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.vespec.lang.internal.diagnostic.Diagnostic;
import org.vespec.lang.internal.diagnostic.Span;

/** Makes an edit of a hint that names its replacement. It is offered only if the front end then accepts the place. */
final class QuickFixes {
    private static final int MOST = 4;
    private static final Pattern MEANT = Pattern.compile("did you mean '(.+)'\\?");
    private static final Pattern WRITE = Pattern.compile(
            "write (?:(\\w+) in lower case|'(\\S+)' in its place|(\\S+|(?:then|always) .+|\"[^\"]*\"|\\w+(?:, \\w+)* or \\w+)(?: to compare.*| for '.*')?)");

    private record Fix(Span place, String text, String title) {}

    private final OpenSpecs specs;
    private final CheckedSpec spec;
    private final Places places;

    QuickFixes(OpenSpecs specs, CheckedSpec spec, Places places) {
        this.specs = specs;
        this.spec = spec;
        this.places = places;
    }

    List<CodeAction> within(Range range) {
        List<CodeAction> actions = new ArrayList<>();
        int tried = 0;
        for (Diagnostic diagnostic : spec.diagnostics()) {
            Span place = Problems.placeOf(diagnostic);
            int line = place.start().line() - 1;
            if (!spec.isOwn(place)
                    || line < range.getStart().getLine()
                    || line > range.getEnd().getLine()) {
                continue;
            }
            for (Fix fix : fixesOf(diagnostic, place)) {
                if (tried++ < MOST && mends(fix, diagnostic)) {
                    actions.add(action(fix, diagnostic));
                }
            }
        }
        return actions;
    }

    private static List<Fix> fixesOf(Diagnostic diagnostic, Span place) {
        String hint = diagnostic.hint();
        if (diagnostic.message().startsWith("missing ';'")) {
            return List.of(new Fix(new Span(place.start(), 0), ";", "Add ';'"));
        }
        if (hint.contains("import mvb;") && hint.contains("add ")) {
            return List.of(new Fix(Span.of(place.start().file(), 0, 0), "import mvb;\n", "Add 'import mvb;'"));
        }
        // In a loop the text stands for many names, and the hint is about one.
        if (place.start().round() != null && !place.text().equals(Places.writtenAt(place))) {
            return List.of();
        }
        Matcher meant = MEANT.matcher(hint);
        if (meant.matches()) {
            String written = place.text();
            return List.of(replacement(
                    place,
                    written.startsWith("\"")
                            ? written.substring(0, Math.max(1, written.lastIndexOf('/') + 1)) + meant.group(1) + '"'
                            : meant.group(1)));
        }
        Matcher write = WRITE.matcher(hint);
        if (!write.matches()) {
            return List.of();
        }
        String text = write.group(write.group(1) != null ? 1 : write.group(2) != null ? 2 : 3);
        return Stream.of(text.matches("\\w+(, \\w+)* or \\w+") ? text.split(", | or ", -1) : new String[] {text})
                .map(one -> replacement(place, one))
                .toList();
    }

    private static Fix replacement(Span place, String text) {
        return new Fix(place, text, "Write '" + text + "'");
    }

    private boolean mends(Fix fix, Diagnostic diagnostic) {
        int from = fix.place().start().offset();
        String text = spec.text().substring(0, from)
                + fix.text()
                + spec.text().substring(fix.place().end());
        int at = diagnostic.position().offset()
                + (from < diagnostic.position().offset() ? fix.text().length() : 0);
        int end = fix.text().equals(";") ? at : Math.max(at, from + fix.text().length());
        CheckedSpec after = specs.check(spec.path(), Map.of(spec.path(), text));
        return after.diagnostics().stream()
                .map(Problems::placeOf)
                .noneMatch(place -> after.isOwn(place) && place.start().offset() <= end && place.end() > at);
    }

    private CodeAction action(Fix fix, Diagnostic diagnostic) {
        CodeAction action = new CodeAction(fix.title());
        action.setKind(CodeActionKind.QuickFix);
        action.setDiagnostics(List.of(Problems.of(spec, diagnostic, places)));
        action.setEdit(new WorkspaceEdit(
                Map.of(specs.uriOf(spec.path()), List.of(new TextEdit(Places.rangeOf(fix.place()), fix.text())))));
        return action;
    }
}
