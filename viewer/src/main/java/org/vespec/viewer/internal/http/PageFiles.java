package org.vespec.viewer.internal.http;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.vespec.analysis.internal.report.ReportPage;

/** The files of the page, by a fixed list of names. No request is ever turned into a path. */
final class PageFiles {
    private static final List<String> SCRIPTS =
            List.of("page", "detail", "dom", "heading", "lists", "paint", "plots", "time", "view");

    private PageFiles() {}

    static Map<String, Answer> load() throws IOException {
        Map<String, Answer> files = new HashMap<>();
        files.put("", resource("text/html", "index.html"));
        files.put("page.css", resource("text/css", "page.css"));
        files.put("uplot.css", resource("text/css", ReportPage.UPLOT + "dist/uPlot.min.css"));
        files.put("uplot.js", resource("text/javascript", ReportPage.UPLOT + "dist/uPlot.iife.min.js"));
        for (String script : SCRIPTS) {
            files.put(script + ".js", resource("text/javascript", script + ".js"));
        }
        return files;
    }

    private static Answer resource(String type, String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(PageFiles.class.getResourceAsStream(name), name)) {
            return Answer.of(type, in.readAllBytes());
        }
    }
}
