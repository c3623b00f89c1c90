package org.vespec.gen.internal.c;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Turns the spec's names into names of C that collide with nothing, and changes as little as it can. */
final class CNames {
    private static final Set<String> KEYWORDS =
            Set.of(("alignas alignof asm auto bool break case catch char class const"
                            + " constexpr continue default delete do double else enum explicit export extern false float for"
                            + " friend goto if inline int long mutable namespace new nullptr operator private protected public"
                            + " register restrict return short signed sizeof static struct switch template this throw true try"
                            + " typedef typeid typename typeof union unsigned using virtual void volatile while and or not xor"
                            + " errno stdin stdout stderr linux unix i386 offsetof NULL EOF m out key")
                    .split(" ", -1));

    /** What the standard headers may define. */
    private static final Pattern STANDARD = Pattern.compile(
            "(U?INT(_LEAST|_FAST|PTR|MAX)?\\d*|SIZE|PTRDIFF|WCHAR|WINT|SIG_ATOMIC)_(MIN|MAX|WIDTH|C)|(FLT\\d*|L?DBL|DECIMAL)_[A-Z0-9_]+"
                    + "|u?int\\w+_t|(size|ptrdiff|wchar)_t|L_(tmpnam|ctermid|cuserid)|P_tmpdir");

    /** With these, a file or a public name of the monitor could be one of C's, the library's or the host program's. */
    private static final Pattern PREFIXES_IN_USE =
            Pattern.compile("main|host(_on)?|begin|checked|set_up|pass|start|noted"
                    + "|assert|ctype|errno|features|float|limits|locale|math|signal|std[a-z]+|strings?|time");

    private final Set<String> inFile;
    private final Set<String> members = new HashSet<>();
    private final Set<String> everLocal = new HashSet<>();
    private final Set<String> locals = new HashSet<>();
    private final String macroPrefix;

    CNames(Set<String> ofLibrary, String prefix) {
        inFile = new HashSet<>(ofLibrary);
        macroPrefix = prefix.toUpperCase(Locale.ROOT) + "_";
    }

    /** What the monitor's files and public names start with: {@code mvb_link} for {@code MvbLink}. */
    static String prefixOf(String specName) {
        String prefix =
                plain(specName).replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
        return PREFIXES_IN_USE.matcher(prefix).matches() ? prefix + "_rules" : prefix;
    }

    /** A name at the top of the source. The host program includes that, so it must differ from the C library's too. */
    String global(String wanted, String ifPlain) {
        String name = plain(wanted);
        boolean hasBothCases = name.matches(".*[A-Z].*") && name.matches(".*[a-z].*");
        return unique(hasBothCases ? name : ifPlain + name, inFile, everLocal);
    }

    String member(String wanted) {
        String name = plain(wanted);
        // The library's macros are in capitals.
        boolean mayBeMacro = name.startsWith(macroPrefix) || (inFile.contains(name) && name.matches("[A-Z_0-9]+"));
        return unique(mayBeMacro ? "own_" + name : name, members, Set.of());
    }

    /** It is taken until it is released. */
    String local(String wanted) {
        String name = plain(wanted);
        name = wanted.equals("key") && locals.add(wanted)
                ? wanted
                : unique(name.startsWith(macroPrefix) ? "own_" + name : name, locals, inFile);
        everLocal.add(name);
        return name;
    }

    /** Swaps the local names that are taken, as a scope ends or another function begins. Returns the former ones. */
    Set<String> swapLocals(Set<String> others) {
        Set<String> former = takenLocals();
        locals.clear();
        locals.addAll(others);
        return former;
    }

    Set<String> takenLocals() {
        return Set.copyOf(locals);
    }

    private static String unique(String wanted, Set<String> taken, Set<String> avoided) {
        String stem = KEYWORDS.contains(wanted) || STANDARD.matcher(wanted).matches() ? "own_" + wanted + "_" : wanted;
        String name = stem;
        for (int count = 2; avoided.contains(name) || !taken.add(name); count++) {
            name = stem + "_" + count;
        }
        return name;
    }

    /** ASCII, with a letter first. C keeps names that start with an underscore for itself. */
    static String plain(String name) {
        String ascii = Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replace("\u00df", "ss")
                .replaceAll("\\W", "_")
                .replaceAll("^_+", "");
        return ascii.isEmpty() || Character.isDigit(ascii.charAt(0)) ? "x" + ascii : ascii;
    }
}
