package org.vespec.editor.internal;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.jspecify.annotations.Nullable;

/** The text of an open file, with line feeds as its only line ends. Every place in it keeps its line and column. */
record Draft(String uri, Path path, int version, String text) {
    Draft {
        text = plain(text);
    }

    /** A byte-order mark counts as a column for the client, and would be dropped by the front end. */
    private static String plain(String text) {
        return (text.startsWith("\uFEFF") ? " " + text.substring(1) : text)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    Draft after(List<TextDocumentContentChangeEvent> changes, @Nullable Integer newVersion) {
        String changed = text;
        for (TextDocumentContentChangeEvent change : changes) {
            Range range = change.getRange();
            int from = range == null ? 0 : offsetOf(changed, range.getStart());
            int to = range == null ? changed.length() : Math.max(from, offsetOf(changed, range.getEnd()));
            changed = changed.substring(0, from) + plain(change.getText()) + changed.substring(to);
        }
        return new Draft(uri, path, newVersion == null ? version : newVersion, changed);
    }

    /** The protocol counts in UTF-16 units, as Java does. A place past the end of its line is that end. */
    static int offsetOf(String text, Position position) {
        int start = 0;
        for (int line = 0; line < position.getLine(); line++) {
            start = text.indexOf('\n', start) + 1;
            if (start == 0) {
                return text.length();
            }
        }
        int end = text.indexOf('\n', start);
        return start + Math.min(Math.max(0, position.getCharacter()), (end < 0 ? text.length() : end) - start);
    }
}
