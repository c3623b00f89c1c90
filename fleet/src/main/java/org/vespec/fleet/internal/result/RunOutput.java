package org.vespec.fleet.internal.result;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.vespec.analysis.Violation;
import org.vespec.analysis.internal.text.Json;
import org.vespec.analysis.internal.text.TextOutput;
import org.vespec.sheets.internal.csv.CsvWriter;

/** The two files of one run: the violations that it lists, and in JSON also its summary, which counts all. */
public record RunOutput(RunFiles files, RunFigures figures, List<Violation> listed, List<String> remarks) {
    private static final List<String> COLUMNS = List.of(
            "train", "file", "rule", "id", "severity", "packet", "time", "origin", "key", "where", "reason", "note");

    public void writeCsv(OutputStream out) throws IOException {
        CsvWriter csv = new CsvWriter(out, CsvWriter.Dialect.PLAIN, COLUMNS);
        for (Violation violation : listed) {
            Stream.of(
                            files.first().train(),
                            violation.recording(),
                            violation.rule(),
                            violation.id(),
                            RuleFigures.severity(violation.isWarning()))
                    .forEach(csv::text);
            csv.number(BigDecimal.valueOf(violation.packet()));
            violation.time().ifPresentOrElse(time -> csv.number(BigDecimal.valueOf(time, 9)), csv::skip);
            origin(violation).ifPresentOrElse(origin -> csv.number(BigDecimal.valueOf(origin)), csv::skip);
            Stream.of(violation.key().orElse(""), violation.where(), violation.reason(), violation.note())
                    .forEach(csv::text);
            csv.endRow();
        }
        csv.finish();
    }

    private static OptionalLong origin(Violation violation) {
        return violation.origin() == 0 ? OptionalLong.empty() : OptionalLong.of(violation.origin());
    }

    public void writeJsonLines(OutputStream stream) {
        TextOutput out = new TextOutput(ResultFolder.resultsOf(files.first()) + ".jsonl", stream);
        Json json = new Json(out);
        listed.forEach(violation -> violation(json, violation));
        json.beginObject()
                .field("type", "summary")
                .field("train", files.first().train())
                .field(
                        "files",
                        files.files().stream().map(file -> file.file().name()).toList())
                .field("packets", figures.packets());
        if (figures.start() >= 0) {
            json.timeField("start", figures.start()).timeField("end", figures.start() + figures.duration());
        }
        json.name("properties").beginArray();
        for (RuleFigures rule : figures.rules()) {
            rule.writeTo(json);
        }
        json.endArray()
                .field("listed", listed.size())
                .field("problems", figures.problems())
                .field("remarks", remarks);
        optional(json, "quality", figures.quality()).endObject().endLine();
        out.flush();
    }

    private static void violation(Json json, Violation violation) {
        json.beginObject()
                .field("type", "violation")
                .field("property", violation.rule())
                .field("packet", violation.packet());
        violation.time().ifPresent(time -> json.timeField("time", time));
        origin(violation).ifPresent(origin -> json.field("origin", origin));
        violation.key().ifPresent(key -> json.field("key", key));
        optional(json, "id", violation.id())
                .field("severity", RuleFigures.severity(violation.isWarning()))
                .field("file", violation.recording())
                .field("reason", violation.reason())
                .name("values")
                .beginObject();
        for (Map.Entry<String, String> value : violation.values().entrySet()) {
            json.field(value.getKey(), value.getValue());
        }
        optional(json.endObject(), "note", violation.note()).endObject().endLine();
    }

    static Json optional(Json json, String name, String text) {
        return text.isEmpty() ? json : json.field(name, text);
    }
}
