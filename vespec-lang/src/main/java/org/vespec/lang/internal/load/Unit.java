package org.vespec.lang.internal.load;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.SourceFile;
import org.vespec.lang.internal.syntax.VeSpecParser.ImportingContext;
import org.vespec.lang.internal.syntax.VeSpecParser.PartContext;

/**
 * One file of a spec.
 *
 * @param parts empty for a signal list
 * @param imports the files that it imports itself
 * @param importedBy the first import that named it; null for the spec itself
 */
public record Unit(
        SourceFile file,
        Kind kind,
        List<PartContext> parts,
        List<SourceFile> imports,
        @Nullable ImportingContext importedBy) {

    /** Where a file comes from, and what it holds. */
    public enum Kind {
        SPEC,
        LIBRARY,
        SIGNAL_LIST
    }

    /** The parts of one sort, in the order written. */
    public <T extends ParserRuleContext> List<T> all(Class<T> sort) {
        List<T> found = new ArrayList<>();
        for (PartContext part : parts) {
            if (sort.isInstance(part.getChild(0))) {
                found.add(sort.cast(part.getChild(0)));
            }
        }
        return found;
    }
}
