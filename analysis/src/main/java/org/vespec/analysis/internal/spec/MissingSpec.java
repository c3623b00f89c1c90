package org.vespec.analysis.internal.spec;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import org.vespec.analysis.internal.text.UserException;
import org.vespec.lang.internal.diagnostic.Spelling;

/** The error for a spec that is not there, with the file that may have been meant. */
final class MissingSpec {
    private static final String SUFFIX = ".vespec";

    private MissingSpec() {}

    static UserException of(String name) {
        if (name.isEmpty()) {
            return new UserException("the name of the spec is empty");
        }
        File file = new File(name);
        String[] siblings =
                file.getAbsoluteFile().toPath().resolveSibling(".").toFile().list();
        List<String> specs = Arrays.stream(siblings == null ? new String[0] : siblings)
                .filter(sibling -> sibling.contains(SUFFIX))
                .sorted()
                .toList();
        String whole = file.getName().endsWith(SUFFIX) ? file.getName() : file.getName() + SUFFIX;
        // Notepad adds .txt, and Explorer hides it.
        String meant = specs.stream()
                .filter(spec -> spec.equalsIgnoreCase(whole) || spec.equalsIgnoreCase(whole + ".txt"))
                .findFirst()
                .orElseGet(() -> Spelling.closest(whole, specs));
        return new UserException(name + ": no such file"
                + (meant == null ? "" : "; did you mean " + new File(file.getParentFile(), meant) + "?"));
    }
}
