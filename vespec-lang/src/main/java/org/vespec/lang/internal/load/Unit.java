package org.vespec.lang.internal.load;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.SourceFile;
import org.vespec.lang.internal.tree.Part;
import org.vespec.lang.internal.tree.SyntaxTree;

/**
 * One file of a spec.
 *
 * @param tree empty for a signal list
 * @param imports the files that it imports itself
 * @param importedBy the first import that named it; null for the spec itself
 * @param lacksImport whether one of its imports has failed
 * @param listBytes those of a list, whose file has no text: how to read them is for the settings of its import to say
 */
public record Unit(
        SourceFile file,
        Kind kind,
        SyntaxTree tree,
        List<SourceFile> imports,
        Part.@Nullable Import importedBy,
        boolean lacksImport,
        byte[] listBytes) {

    /** Where a file comes from, and what it holds. */
    public enum Kind {
        SPEC,
        LIBRARY,
        SIGNAL_LIST
    }
}
