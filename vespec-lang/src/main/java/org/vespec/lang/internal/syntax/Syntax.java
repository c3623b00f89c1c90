package org.vespec.lang.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.SourceFile;
import org.vespec.lang.internal.syntax.VeSpecParser.FormulaContext;
import org.vespec.lang.internal.syntax.VeSpecParser.PartContext;

/** Parses text. A tree comes back only if it is free of errors. */
public final class Syntax {
    private Syntax() {}

    /** The parts of a spec in the order written, those inside its header's braces right after the header. */
    public static @Nullable List<PartContext> ofSpec(SourceFile file, Diagnostics diagnostics) {
        int errors = diagnostics.errorCount();
        Lexeme first = pairedTokens(file, diagnostics);
        if (first == null) {
            return null;
        }
        List<PartContext> parts =
                parser(new Tagger(diagnostics).file(first), diagnostics).file().part();
        if (diagnostics.errorCount() > errors) {
            return null;
        }
        List<PartContext> flat = new ArrayList<>();
        for (PartContext part : parts) {
            flat.add(part);
            if (part.specification() != null) {
                flat.addAll(part.specification().parts().part());
            }
        }
        return flat;
    }

    /** Parses a value from the command line. */
    public static @Nullable FormulaContext ofValue(SourceFile file, Diagnostics diagnostics) {
        int errors = diagnostics.errorCount();
        Lexeme first = pairedTokens(file, diagnostics);
        if (first == null) {
            return null;
        }
        FormulaContext value = parser(new Tagger(diagnostics).formula(first), diagnostics)
                .setting()
                .formula();
        return diagnostics.errorCount() > errors ? null : value;
    }

    private static @Nullable Lexeme pairedTokens(SourceFile file, Diagnostics diagnostics) {
        int errors = diagnostics.errorCount();
        Lexeme first = new Tokenizer(file, diagnostics).run();
        if (diagnostics.errorCount() == errors) {
            new Brackets(diagnostics).pair(first);
        }
        return diagnostics.errorCount() > errors ? null : first;
    }

    private static VeSpecParser parser(List<Lexeme> tokens, Diagnostics diagnostics) {
        VeSpecParser parser = new VeSpecParser(new CommonTokenStream(new ListTokenSource(tokens)));
        parser.removeErrorListeners();
        parser.setErrorHandler(new Recovery(diagnostics));
        return parser;
    }
}
