package org.vespec.lang.internal.load;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Limits;
import org.vespec.lang.internal.diagnostic.SourceFile;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.diagnostic.Spelling;
import org.vespec.lang.internal.syntax.Syntax;
import org.vespec.lang.internal.tree.Part;
import org.vespec.lang.internal.tree.SyntaxTree;

/** Follows imports. Each file is read once, however many ways lead to it, and comes after all that it imports. */
public final class Loader {
    /** The built-in libraries. */
    public static final List<String> LIBRARIES = List.of("mvb", "sdt");

    private record Parsed(SourceFile file, SyntaxTree tree) {}

    private final SpecSources sources;
    private final ParsedFiles parsed;
    private final Diagnostics diagnostics;
    private final Map<Path, byte[]> files = new LinkedHashMap<>();
    private final Map<String, SourceFile> byIdentity = new HashMap<>();
    private final List<SourceFile> inProgress = new ArrayList<>();
    private final List<Unit> units = new ArrayList<>();

    public Loader(SpecSources sources, ParsedFiles parsed, Diagnostics diagnostics) {
        this.parsed = parsed;
        this.sources = sources;
        this.diagnostics = diagnostics;
    }

    public List<Unit> load(Path file, byte[] bytes) {
        files.put(file.toAbsolutePath(), bytes);
        add(
                identity(file),
                parse(TextDecoder.decode(file.toString(), bytes, diagnostics), diagnostics),
                Unit.Kind.SPEC,
                null);
        return units;
    }

    public List<Unit> load(String name, String text) {
        add("", parse(TextDecoder.normalise(name, text, diagnostics), diagnostics), Unit.Kind.SPEC, null);
        return units;
    }

    /** Those that have been read to their end. */
    public List<Unit> units() {
        return units;
    }

    /** The bytes of every file read from disk, by absolute path. */
    public Map<Path, byte[]> files() {
        return files;
    }

    private static Parsed parse(SourceFile file, Diagnostics found) {
        return new Parsed(file, Syntax.ofSpec(file, found));
    }

    private Parsed parseImport(String name, byte[] bytes) {
        return parsed.get(
                name,
                bytes,
                "",
                Parsed.class,
                diagnostics,
                found -> parse(TextDecoder.decode(name, bytes, found), found));
    }

    private static String identity(Path file) {
        try {
            return file.toRealPath().toString();
        } catch (IOException aPipeOrMissing) {
            return file.toAbsolutePath().toString();
        }
    }

    private SourceFile add(String identity, Parsed spec, Unit.Kind kind, Part.@Nullable Import importedBy) {
        SourceFile file = spec.file();
        byIdentity.put(identity, file);
        SyntaxTree tree = spec.tree();
        // A failed export or download leaves such a file, and a run without rules would pass.
        if (file.text().isBlank()) {
            diagnostics.error(Span.of(file, 0, 0), "this spec is empty");
        }
        List<SourceFile> imports = new ArrayList<>();
        boolean lacksImport = false;
        inProgress.add(file);
        for (Part.Import importing : Part.all(tree.parts(), Part.Import.class)) {
            SourceFile imported = importing.isLibrary() ? library(importing) : sibling(file, importing);
            if (imported != null) {
                imports.add(imported);
            }
            lacksImport |= imported == null;
        }
        inProgress.remove(file);
        units.add(new Unit(file, kind, tree, imports, importedBy, lacksImport, new byte[0]));
        return file;
    }

    private @Nullable SourceFile library(Part.Import importing) {
        Span span = importing.place();
        String name = span.text();
        if (!LIBRARIES.contains(name)) {
            String meant = Spelling.didYouMean(name, LIBRARIES);
            diagnostics.error(
                    span,
                    "there is no built-in library " + span.quoted(),
                    meant.isEmpty() ? "the name of a file goes in quotes: import \"" + name + ".vespec\";" : meant);
            return null;
        }
        SourceFile known = byIdentity.get(name);
        if (known != null) {
            return again(known, importing, span);
        }
        return add(name, parseImport("lib/" + name + ".vespec", bytesOfLibrary(name)), Unit.Kind.LIBRARY, importing);
    }

    private static byte[] bytesOfLibrary(String name) {
        try (InputStream in = Loader.class.getResourceAsStream("/org/vespec/lang/lib/" + name + ".vespec")) {
            return Objects.requireNonNull(in, name).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether {@code import mvb;} would declare this variable. It is good enough for a hint. */
    public static boolean libraryHas(String name) {
        return new String(bytesOfLibrary("mvb"), StandardCharsets.UTF_8).contains(" " + name + "{ Type:");
    }

    private @Nullable SourceFile sibling(SourceFile importer, Part.Import importing) {
        Span span = importing.place();
        // A backslash here is a Windows user's separator, not an escape.
        String written = span.text().substring(1, span.length() - 1).replace('\\', '/');
        Path path;
        try {
            path = Path.of(importer.name()).resolveSibling(written);
        } catch (InvalidPathException e) {
            diagnostics.error(span, Diagnostics.quote(written) + " is not a file name that this system can open");
            return null;
        }
        String identity = identity(path) + sheetsOf(importing);
        SourceFile known = byIdentity.get(identity);
        if (known != null) {
            return again(known, importing, span);
        }
        if (byIdentity.size() >= Limits.FILES) {
            throw diagnostics.fatal(span, "the spec is made of more than " + Limits.FILES + " files", "");
        }
        try {
            byte[] bytes = sources.bytesOf(path);
            files.put(path.toAbsolutePath(), bytes);
            return isList(written)
                    ? addList(identity, path, bytes, importing)
                    : add(identity, parseImport(path.toString(), bytes), Unit.Kind.SPEC, importing);
        } catch (NoSuchFileException e) {
            diagnostics.error(span, "cannot find " + path, adviceOnMissing(path));
        } catch (IOException e) {
            String reason = e instanceof AccessDeniedException
                    ? "permission denied"
                    : e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
            diagnostics.error(span, "cannot read " + path + ": " + reason);
        }
        return null;
    }

    private static boolean isList(String name) {
        return name.toLowerCase(Locale.ROOT).matches("(?s).*\\.(csv|tsv|txt)") || SpecSources.isWorkbook(name);
    }

    /** The sheets of one workbook may number their bits in different ways, and so need an import each. */
    private static String sheetsOf(Part.Import importing) {
        return importing.attributes().stream()
                .filter(attribute -> attribute.key().equals("Sheet"))
                .map(attribute -> "\n" + attribute.span().text())
                .findFirst()
                .orElse("");
    }

    private SourceFile addList(String identity, Path path, byte[] bytes, Part.Import importing) throws IOException {
        if (bytes.length > Limits.WORKBOOK_BYTES) {
            throw new IOException(
                    "it is larger than " + (Limits.WORKBOOK_BYTES >> 20) + " MB, the limit for a workbook of lists");
        }
        SourceFile file = new SourceFile(path.toString(), "");
        byIdentity.put(identity, file);
        units.add(new Unit(file, Unit.Kind.SIGNAL_LIST, SyntaxTree.EMPTY, List.of(), importing, false, bytes));
        return file;
    }

    private @Nullable SourceFile again(SourceFile known, Part.Import importing, Span span) {
        int start = inProgress.indexOf(known);
        if (start >= 0) {
            StringBuilder circle = new StringBuilder();
            for (SourceFile file : inProgress.subList(start, inProgress.size())) {
                circle.append(file.name()).append(" -> ");
            }
            diagnostics.error(
                    span,
                    "these imports go round in a circle: " + circle + known.name(),
                    "move what the files share into one that imports neither");
            return null;
        }
        for (Unit unit : units) {
            Part.Import first = unit.importedBy();
            if (unit.file().equals(known) && first != null && !agrees(importing, first)) {
                diagnostics.error(
                        span,
                        known.name() + " is already imported at "
                                + first.place().start().fileAndLine() + ", with other settings",
                        "a file is read once, with the settings of its first import");
            }
        }
        return known;
    }

    private static boolean agrees(Part.Import later, Part.Import first) {
        Span again = later.settings();
        Span before = first.settings();
        return again == null
                || before != null
                        && again.text()
                                .replaceAll("\\s", "")
                                .equals(before.text().replaceAll("\\s", ""));
    }

    private static String adviceOnMissing(Path path) {
        String general = "the path is relative to the file that imports it";
        String name = String.valueOf(path.getFileName());
        if (LIBRARIES.contains(name.replace(".vespec", ""))) {
            return "a built-in library is imported without quotes: import " + name.replace(".vespec", "") + ";";
        }
        try (Stream<Path> listing = Files.list(path.toAbsolutePath().resolveSibling("."))) {
            List<String> names = listing.limit(1000)
                    .map(file -> String.valueOf(file.getFileName()))
                    .sorted()
                    .toList();
            String meant = names.contains(name + ".vespec")
                    ? "did you mean " + Diagnostics.quote(name + ".vespec") + "?"
                    : Spelling.didYouMean(name, names);
            return meant.isEmpty() ? general : meant;
        } catch (IOException | UncheckedIOException noSuchFolder) {
            return general;
        }
    }
}
