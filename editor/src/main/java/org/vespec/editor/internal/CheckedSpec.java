package org.vespec.editor.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.Position;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.ReadResult;
import org.vespec.lang.internal.SpecReader;
import org.vespec.lang.internal.check.Declared;
import org.vespec.lang.internal.check.SpecIndex;
import org.vespec.lang.internal.diagnostic.Diagnostic;
import org.vespec.lang.internal.diagnostic.Round;
import org.vespec.lang.internal.diagnostic.SourceFile;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.load.ParsedFiles;
import org.vespec.lang.internal.load.SpecSources;
import org.vespec.lang.internal.load.Unit;
import org.vespec.lang.internal.tree.Part;

/** One reading of a spec, with what it takes to tell that the reading is out of date. Equal only to itself. */
final class CheckedSpec {
    private static final Logger LOG = Logger.getLogger(CheckedSpec.class.getName());

    private final Path path;
    private final String ownText;
    private final ReadResult read;
    /** For each file that was asked for, found or not: its text in the editor, or else its state on disk. */
    private final Map<Path, String> stamps;

    private List<Diagnostic> diagnostics;

    private CheckedSpec(Path path, ReadResult read, Map<Path, String> stamps) {
        this.ownText = stamps.getOrDefault(path, "");
        this.path = path;
        this.read = read;
        this.stamps = stamps;
        this.diagnostics = read.diagnostics();
    }

    /** {@code texts} are the files whose text is not that on disk. */
    static CheckedSpec of(Path path, Map<Path, String> texts, ParsedFiles parsed) {
        Map<Path, String> stamps = new HashMap<>();
        SpecSources sources = file -> {
            Path known = Places.canonical(file);
            stamps.put(known, stampOf(known, texts));
            String text = texts.get(known);
            if (text == null && Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
                throw new FileSystemException(file.toString(), null, "an editor reads only ordinary files");
            }
            return text == null ? SpecSources.DISK.bytesOf(file) : text.getBytes(StandardCharsets.UTF_8);
        };
        try {
            return new CheckedSpec(path, SpecReader.read(path, sources, parsed, Map.of()), stamps);
        } catch (IOException | RuntimeException | StackOverflowError e) {
            LOG.log(Level.WARNING, "could not check " + path, e);
            Diagnostic failure = Diagnostic.error(
                    Span.of(new SourceFile(path.toString(), ""), 0, 0).start(),
                    0,
                    "vespec could not check this file: " + e);
            return new CheckedSpec(
                    path, new ReadResult(null, List.of(failure), Map.of(), List.of(), new SpecIndex()), stamps);
        }
    }

    private static String stampOf(Path file, Map<Path, String> texts) {
        String text = texts.get(file);
        if (text != null) {
            return text;
        }
        try {
            BasicFileAttributes state = Files.readAttributes(file, BasicFileAttributes.class);
            return "\0" + state.lastModifiedTime() + " " + state.size() + " " + state.fileKey();
        } catch (IOException missing) {
            return "\0";
        }
    }

    boolean isCurrent(Map<Path, String> texts) {
        return stamps.entrySet().stream().allMatch(stamp -> stamp.getValue().equals(stampOf(stamp.getKey(), texts)));
    }

    Path path() {
        return path;
    }

    ReadResult read() {
        return read;
    }

    SpecIndex index() {
        return read.index();
    }

    /** With those of compiling, once that has ended. */
    List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    void setDiagnostics(List<Diagnostic> all) {
        diagnostics = all;
    }

    boolean isOwn(Span place) {
        return place.start().file().name().equals(path.toString());
    }

    /** Of a spec that is open. */
    String text() {
        return ownText;
    }

    int offsetOf(Position position) {
        return Draft.offsetOf(text(), position);
    }

    boolean covers(Span place, int offset) {
        return place.start().offset() <= offset && offset <= place.end() && place.length() > 0 && isOwn(place);
    }

    /** What the name at an offset stands for, used or declared there; in a loop, in each round. */
    List<SpecIndex.Reference> namesAt(int offset) {
        Map<Declared, SpecIndex.Reference> found = new LinkedHashMap<>();
        for (SpecIndex.Reference reference : index().references()) {
            if (covers(reference.place(), offset)) {
                found.putIfAbsent(reference.target(), reference);
            }
        }
        for (Declared declared : index().declarations()) {
            if (covers(declared.span(), offset)) {
                found.putIfAbsent(declared, new SpecIndex.Reference(declared.span(), declared));
            }
        }
        return List.copyOf(found.values());
    }

    /** Where the name at an offset is declared, or the start of the file that is imported there. */
    List<Span> definitionsAt(int offset) {
        for (Part.Import importing : Part.all(index().parts(), Part.Import.class)) {
            Unit unit = covers(importing.place(), offset) ? unitOf(importing) : null;
            if (unit != null) {
                return List.of(Span.of(unit.file(), 0, 0));
            }
        }
        return namesAt(offset).stream().map(name -> name.target().span()).toList();
    }

    private @Nullable Unit unitOf(Part.Import importing) {
        String written = importing.place().text().replace("\"", "").replace('\\', '/');
        for (Unit unit : read.units()) {
            String name = unit.file().name().replace('\\', '/');
            boolean isLibrary = unit.kind() == Unit.Kind.LIBRARY;
            if (importing.equals(unit.importedBy())
                    || isLibrary == importing.isLibrary()
                            && name.endsWith("/" + written + (isLibrary ? ".vespec" : ""))) {
                return unit;
            }
        }
        return null;
    }

    /** The file that a place is in. A list may have several sheets, which all have its name. */
    @Nullable
    Unit unitOf(Span place) {
        for (Unit unit : read.units()) {
            if (unit.file().name().equals(place.start().file().name())) {
                return unit;
            }
        }
        return null;
    }

    /** The place itself if it is in this spec; else the use of a template, or the import, that leads to it. */
    @Nullable
    Span ownPlaceFor(Span place) {
        Round round = place.start().round();
        Span at = !isOwn(place) && round != null && round.use() != null ? round.use() : place;
        while (at != null && !isOwn(at)) {
            at = importOf(at);
        }
        return at;
    }

    private @Nullable Span importOf(Span place) {
        Unit unit = unitOf(place);
        if (unit != null) {
            return unit.importedBy() == null ? null : unit.importedBy().place();
        }
        // A file that is no text ends the reading, and leaves no unit: its name must do.
        SourceFile own = new SourceFile(path.toString(), ownText);
        String name = Places.shortName(place) + '"';
        int at = ownText.indexOf(name);
        return at < 0 ? null : Span.of(own, at, at + name.length() - 1);
    }
}
