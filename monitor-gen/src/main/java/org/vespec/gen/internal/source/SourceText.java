package org.vespec.gen.internal.source;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The finished source as it is put together, with the place of each piece of the user's Java in it. */
final class SourceText {
    private final StringBuilder text = new StringBuilder();
    private final NavigableMap<Integer, MonitorSource.Origin> origins = new TreeMap<>();
    private int line = 1;

    int line() {
        return line;
    }

    void append(String more) {
        text.append(more);
        for (int at = more.indexOf('\n'); at >= 0; at = more.indexOf('\n', at + 1)) {
            line++;
        }
    }

    /** Lines after the first move to the depth of the first, and keep their depths relative to each other. */
    void append(List<Snippet.Piece> pieces) {
        int lineStart = text.lastIndexOf("\n") + 1;
        int depth = 0;
        while (lineStart + depth < text.length() && text.charAt(lineStart + depth) == ' ') {
            depth++;
        }
        // What continues a line of the generated code is set off from the next statement.
        depth += lineStart + depth < text.length() ? 2 * JavaSyntax.INDENT.length() : 0;
        int shallowest = pieces.stream()
                .map(Snippet.Piece::text)
                .filter(SourceText::isLineBreak)
                .mapToInt(space -> space.length() - space.lastIndexOf('\n') - 1)
                .min()
                .orElse(0);
        for (Snippet.Piece piece : pieces) {
            String shown = piece.text();
            if (isLineBreak(shown)) {
                int indent = shown.lastIndexOf('\n') + 1;
                shown = shown.substring(0, indent) + " ".repeat(depth + shown.length() - indent - shallowest);
            }
            origins.put(text.length(), new MonitorSource.Origin(piece.position(), piece.length(), shown.length()));
            append(shown);
        }
    }

    private static boolean isLineBreak(String token) {
        return token.isBlank() && token.contains("\n");
    }

    MonitorSource finish(String className) {
        return new MonitorSource(className, text.toString(), origins);
    }
}
