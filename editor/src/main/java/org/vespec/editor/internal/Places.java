package org.vespec.editor.internal;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.vespec.lang.internal.diagnostic.SourceFile;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.load.Unit;

/** Turns the front end's places into the protocol's, and its URIs into paths. */
final class Places {
    private final Map<String, Path> libraryCopies = new HashMap<>();

    /** A document that is no file, such as a new one, gets a path that nothing has. */
    static Path pathOf(String uri) {
        try {
            return canonical(Path.of(URI.create(uri.replace(" ", "%20"))));
        } catch (IllegalArgumentException | FileSystemNotFoundException noFile) {
            return canonical(Path.of("untitled-" + Integer.toHexString(uri.hashCode()) + ".vespec"));
        }
    }

    static Path canonical(Path file) {
        return file.toAbsolutePath().normalize();
    }

    /** The name of a place's file, without its folder. */
    static String shortName(Span place) {
        String file = place.start().file().name();
        return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
    }

    /** The text of a place as it stands in the file, whatever its round. */
    static String writtenAt(Span place) {
        return place.start().file().text().substring(place.start().offset(), place.end());
    }

    /** A cell stands for its row, since the grid is not the file's text. */
    static Range rangeOf(Span place) {
        SourceFile file = place.start().file();
        Position start = positionOf(file, place.start().offset());
        return file.sheet() == null
                ? new Range(start, positionOf(file, place.end()))
                : new Range(new Position(start.getLine(), 0), new Position(start.getLine(), 0));
    }

    private static Position positionOf(SourceFile file, int offset) {
        int line = file.lineOf(offset);
        return new Position(line - 1, offset - file.startOf(line));
    }

    Location locationOf(CheckedSpec spec, Span place) {
        Unit unit = spec.unitOf(place);
        Path file = unit != null && unit.kind() == Unit.Kind.LIBRARY
                ? libraryCopies.computeIfAbsent(unit.file().name(), name -> copyOf(unit.file()))
                : canonical(Path.of(place.start().file().name()));
        return new Location(file.toUri().toString(), rangeOf(place));
    }

    /** A built-in library is no file, so an editor is shown a copy that it cannot change. */
    private static Path copyOf(SourceFile library) {
        try {
            Path folder = Files.createTempDirectory("vespec-library");
            Path copy = Files.writeString(folder.resolve(Path.of(library.name()).getFileName()), library.text());
            folder.toFile().deleteOnExit();
            copy.toFile().deleteOnExit();
            copy.toFile().setReadOnly();
            return copy;
        } catch (IOException e) {
            throw OpenSpecs.refusal("cannot write a copy of " + library.name() + ": " + e.getMessage());
        }
    }
}
