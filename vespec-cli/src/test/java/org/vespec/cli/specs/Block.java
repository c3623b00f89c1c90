package org.vespec.cli.specs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A fenced block of a Markdown page. A file name may follow its language. */
record Block(String language, String fileName, String text, long line) {
    private static final Pattern FENCED = Pattern.compile("(?ms)^ *```(\\w*) ?(\\S*)\\n(.*?)^ *```$");

    static List<Block> allOf(Path page) throws IOException {
        String text = Files.readString(page);
        return FENCED.matcher(text)
                .results()
                .map(found -> new Block(
                        found.group(1),
                        found.group(2),
                        found.group(3),
                        text.substring(0, found.start()).lines().count() + 1))
                .toList();
    }
}
