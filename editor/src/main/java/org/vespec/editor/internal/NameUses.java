package org.vespec.editor.internal;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.vespec.lang.internal.check.Declared;
import org.vespec.lang.internal.check.SpecIndex;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.javacode.JavaParser;

/** Finds every use of a name, in the open specs and in those of the workspace, and renames it. */
final class NameUses {
    private static final int MOST_FILES_SEEN = 20_000;
    private static final Set<String> RESERVED = Set.of("not", "and", "or", "implies", "o", "U", "S", "true", "false");

    private final OpenSpecs specs;
    private final Places places;
    private final CheckedSpec spec;
    private final List<Declared> targets;
    private final Set<String> declarations = new HashSet<>();
    /** The specs that can see the name, and each place that names it with one of them. */
    private final List<CheckedSpec> readers = new ArrayList<>();

    private final Map<String, Use> uses = new TreeMap<>();
    private boolean sawAllFiles = true;

    private record Use(CheckedSpec reader, Span place, boolean declares) {}

    NameUses(OpenSpecs specs, List<Path> roots, Places places, CheckedSpec spec, int offset) {
        this.specs = specs;
        this.places = places;
        this.spec = spec;
        this.targets =
                spec.namesAt(offset).stream().map(SpecIndex.Reference::target).toList();
        if (targets.isEmpty()) {
            return;
        }
        targets.forEach(target -> declarations.add(keyOf(target)));
        collect(spec);
        for (Path file : candidates(roots)) {
            collect(specs.check(file, Map.of()));
        }
    }

    private static String keyOf(Declared declared) {
        return keyOf(declared.span()) + " " + declared.name();
    }

    /** The same in each reading of a file, by whatever path. */
    private static String keyOf(Span place) {
        return fileOf(place) + String.format(Locale.ROOT, " %09d", place.start().offset());
    }

    private static Path fileOf(Span place) {
        return Places.canonical(Path.of(place.start().file().name()));
    }

    private void collect(CheckedSpec reader) {
        Set<Declared> same = new HashSet<>();
        Set<String> names = targets.stream().map(Declared::name).collect(Collectors.toSet());
        for (Declared declared : reader.index().declarations()) {
            if (names.contains(declared.name()) && declarations.contains(keyOf(declared))) {
                same.add(declared);
                uses.put(keyOf(declared.span()), new Use(reader, declared.span(), true));
            }
        }
        for (SpecIndex.Reference reference : reader.index().references()) {
            if (same.contains(reference.target())) {
                uses.putIfAbsent(keyOf(reference.place()), new Use(reader, reference.place(), false));
            }
        }
        if (!same.isEmpty()) {
            readers.add(reader);
        }
    }

    /** The other specs that import something, and so may see the name. */
    private Set<Path> candidates(List<Path> roots) {
        Set<Path> files = new TreeSet<>();
        specs.drafts().forEach(draft -> files.add(draft.path()));
        for (Path root : roots.isEmpty() ? List.of(spec.path().resolveSibling("")) : roots) {
            walk(root, roots.isEmpty() ? 1 : Integer.MAX_VALUE, files);
        }
        files.remove(spec.path());
        return files;
    }

    private void walk(Path root, int depth, Set<Path> files) {
        try {
            Files.walkFileTree(root, Set.of(), depth, new SimpleFileVisitor<>() {
                private int seen;

                @Override
                public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes state) {
                    boolean hidden = !folder.equals(root)
                            && String.valueOf(folder.getFileName()).startsWith(".");
                    return hidden ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes state) {
                    if (state.isRegularFile() && file.toString().endsWith(".vespec")) {
                        files.add(Places.canonical(file));
                    }
                    sawAllFiles &= ++seen < MOST_FILES_SEEN;
                    return sawAllFiles ? FileVisitResult.CONTINUE : FileVisitResult.TERMINATE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException e) {
            sawAllFiles = false;
        }
    }

    List<Location> locations(boolean withDeclaration) {
        return uses.values().stream()
                .filter(use -> withDeclaration || !use.declares())
                .map(use -> places.locationOf(use.reader(), use.place()))
                .toList();
    }

    /** Refuses, with the reason, unless each spec that sees the name means afterwards what it means now. */
    WorkspaceEdit rename(String newName) {
        Declared target = renamable(newName);
        Map<Path, StringBuilder> texts = new HashMap<>();
        Map<String, List<TextEdit>> edits = new TreeMap<>();
        List<Use> lastFirst = new ArrayList<>(uses.values());
        Collections.reverse(lastFirst);
        for (Use use : lastFirst) {
            Span place = use.place();
            if (place.start().file().sheet() != null) {
                throw OpenSpecs.refusal("'" + target.name() + "' stands in "
                        + place.start().fileAndLine() + ": rename it in that sheet first");
            }
            if (!Places.writtenAt(place).equals(target.name())) {
                throw OpenSpecs.refusal("at " + place.start().fileAndLine() + " this name is written "
                        + Places.writtenAt(place) + ", which cannot be renamed");
            }
            texts.computeIfAbsent(
                            fileOf(place),
                            file -> new StringBuilder(place.start().file().text()))
                    .replace(place.start().offset(), place.end(), newName);
            edits.computeIfAbsent(specs.uriOf(fileOf(place)), uri -> new ArrayList<>())
                    .add(0, new TextEdit(Places.rangeOf(place), newName));
        }
        Map<Path, String> renamed = new HashMap<>();
        texts.forEach((file, text) -> renamed.put(file, text.toString()));
        readers.forEach(
                reader -> requireNoError(specs.check(reader.path(), renamed), "the new name would cause an error: "));
        return new WorkspaceEdit(edits);
    }

    private Declared renamable(String newName) {
        if (targets.isEmpty()) {
            throw OpenSpecs.refusal("there is no signal, variable, constant or condition here");
        }
        Declared target = targets.get(0);
        if (target.isBuiltIn()) {
            throw OpenSpecs.refusal("'" + target.name() + "' belongs to a built-in library");
        }
        if (!newName.matches("[\\p{L}_][\\p{L}\\p{Nd}_]*")
                || RESERVED.contains(newName)
                || JavaParser.KEYWORDS.contains(newName)) {
            throw OpenSpecs.refusal("'" + newName + "' cannot be a name");
        }
        if (!sawAllFiles) {
            throw OpenSpecs.refusal("the workspace has too many files to search: open the folder of the specs");
        }
        for (CheckedSpec reader : readers) {
            requireNoError(reader, "an error may hide a use of the name, so mend it first: ");
            if (reader.index().declarations().stream()
                    .anyMatch(other -> other.name().equals(newName)
                            && (other.role() != Declared.Role.VALUE || target.role() != Declared.Role.VALUE))) {
                throw OpenSpecs.refusal("'" + newName + "' is already a name in "
                        + reader.path().getFileName());
            }
        }
        return target;
    }

    private static void requireNoError(CheckedSpec reader, String reason) {
        for (var diagnostic : reader.read().diagnostics()) {
            if (diagnostic.isError()) {
                throw OpenSpecs.refusal(reason + diagnostic.position().fileAndLine() + ": " + diagnostic.message());
            }
        }
    }
}
