package org.vespec.lang.internal.syntax;

import java.util.List;
import java.util.TreeSet;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.SourceFile;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.tree.Clause;
import org.vespec.lang.internal.tree.SyntaxNode;
import org.vespec.lang.internal.tree.SyntaxTree;

/** Parses text: tokens, their brackets, their tags, the parser, and then our own tree. */
public final class Syntax {
    private final Diagnostics diagnostics;
    private final int errorsBefore;
    private final Lexeme first;
    private final TreeSet<Integer> faults = new TreeSet<>();

    private Syntax(Span text, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        this.errorsBefore = diagnostics.errorCount();
        this.first = new Tokenizer(text, diagnostics).run();
        // A wrong quote mark makes brackets of what was meant as text.
        boolean garbled = hasFailed();
        boolean bracesPair = new Brackets(diagnostics, garbled).pair(first);
        if (!bracesPair) {
            diagnostics.muteFile(text.start().file());
        }
        diagnostics.muteFaultyLines();
    }

    /** All of a spec that has no syntax error. */
    public static SyntaxTree ofSpec(SourceFile file, Diagnostics diagnostics) {
        Syntax syntax = new Syntax(Span.of(file, 0, file.text().length()), diagnostics);
        var parts =
                syntax.parser(new Tagger(diagnostics).file(syntax.first)).file().part();
        SyntaxTree tree = syntax.builder().tree(parts, syntax.first, syntax.errorsBefore);
        diagnostics.muteFaultyLines();
        return tree;
    }

    /** A value from the command line; null after an error. */
    public static @Nullable SyntaxNode ofValue(SourceFile file, Diagnostics diagnostics) {
        Syntax syntax = new Syntax(Span.of(file, 0, file.text().length()), diagnostics);
        if (syntax.hasFailed()) {
            return null;
        }
        var formula = syntax.parser(new Tagger(diagnostics).formula(syntax.first))
                .setting()
                .formula();
        SyntaxNode node = syntax.hasFailed() ? null : syntax.builder().node(formula);
        return syntax.hasFailed() ? null : node;
    }

    /** What follows the colon of a {@code require} rule, alone in a cell of a sheet; null after an error. It can hold no Java. */
    public static @Nullable List<Clause> ofSentence(Span cell, Diagnostics diagnostics) {
        Diagnostics own = new Diagnostics();
        List<Clause> clauses = null;
        try {
            Syntax syntax = new Syntax(cell, own);
            var sentence = syntax.hasFailed()
                    ? null
                    : syntax.parser(new Tagger(own).sentence(syntax.first))
                            .cell()
                            .sentence();
            clauses = sentence == null || syntax.hasFailed()
                    ? null
                    : syntax.builder().clauses(sentence);
        } catch (Diagnostics.Stop stop) {
            // One cell does not end the reading of the others.
        }
        diagnostics.adopt(own);
        return own.errorCount() > 0 ? null : clauses;
    }

    private boolean hasFailed() {
        return diagnostics.errorCount() > errorsBefore;
    }

    private TreeBuilder builder() {
        return new TreeBuilder(diagnostics, faults);
    }

    private VeSpecParser parser(List<Lexeme> tokens) {
        VeSpecParser parser = new VeSpecParser(new CommonTokenStream(new ListTokenSource(tokens)));
        parser.removeErrorListeners();
        parser.setErrorHandler(new Recovery(diagnostics, faults));
        return parser;
    }
}
