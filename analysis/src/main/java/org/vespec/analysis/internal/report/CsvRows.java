package org.vespec.analysis.internal.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.explain.Explainer;
import org.vespec.analysis.internal.explain.ShownViolation;
import org.vespec.analysis.internal.file.WholeFile;
import org.vespec.analysis.internal.result.RuleHeading;
import org.vespec.analysis.internal.run.RunListener;
import org.vespec.analysis.internal.run.RunState;
import org.vespec.analysis.internal.run.RunSummary;
import org.vespec.analysis.internal.text.Failures;
import org.vespec.analysis.internal.text.TextOutput;
import org.vespec.runtime.Verdict;
import org.vespec.runtime.internal.InputInfo;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.RuleDetails;
import org.vespec.runtime.internal.VerdictDetails;
import org.vespec.sheets.internal.csv.CsvWriter;

/** A row for each violation, written as they come. No cell is a formula to a spreadsheet. */
public final class CsvRows implements RunListener {
    /** Without the byte-order mark, Excel reads the file in the local code page. */
    private static final String TITLES =
            "\ufeffrule,packet,time,origin,origin_time,key,where,failed,reason,values,note,id,severity,origin_values";

    /** The most that a cell holds in Excel is 32,767. */
    private static final int LONGEST_CELL = 8000;

    private static final int TEXT_COLUMNS = 10;

    private final TextOutput out;
    private final Explainer explainer;
    private final byte[] rowEnd;
    private @Nullable RunState run;
    private List<RuleHeading> headings = List.of();
    private InputInfo input = InputInfo.NONE;

    // Most rows repeat the texts of the row before, so each column keeps its last one encoded.
    private final @Nullable String[] lastTexts = new String[TEXT_COLUMNS];
    private final byte[][] lastCells = new byte[TEXT_COLUMNS][0];

    /** With a file, the rows are those of one recording among many, and end in its name. */
    public CsvRows(TextOutput out, Explainer explainer, @Nullable String file) {
        this.rowEnd = ((file == null ? "" : "," + cell(file)) + "\r\n").getBytes(StandardCharsets.UTF_8);
        this.out = out;
        this.explainer = explainer;
    }

    /** The file is written in place, so that it can be read while it grows. */
    public static OutputStream create(String file) throws IOException {
        try {
            WholeFile.makeFolderOf(Path.of(file));
            return Files.newOutputStream(Path.of(file));
        } catch (IOException e) {
            throw new IOException("cannot write " + file + ": " + Failures.reason(e), e);
        }
    }

    public static void writeTitles(TextOutput out, boolean namesFiles) {
        out.bytes((TITLES + (namesFiles ? ",file" : "") + "\r\n").getBytes(StandardCharsets.UTF_8));
    }

    static String cell(String text) {
        String visible = TextOutput.visible(Markup.cut(text, LONGEST_CELL));
        return isWholeNumber(visible) ? visible : CsvWriter.quoted(visible, ";\t");
    }

    /** True of the empty text too, which needs no quotes either. */
    private static boolean isWholeNumber(String text) {
        for (int i = text.length() > 1 && text.charAt(0) == '-' ? 1 : 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return true;
    }

    @Override
    public void onStart(RunState started) {
        run = started;
        started.engine().keepOriginValues();
        headings = started.engine().ruleDetails().stream().map(RuleHeading::of).toList();
    }

    @Override
    public void beforeBatch(PacketBatch batch, long firstPacket) {
        input = batch.input;
    }

    @Override
    public void onVerdict(Verdict verdict) {
        if (!verdict.isViolation()) {
            return;
        }
        RuleDetails rule = (RuleDetails) verdict.rule();
        write(0, rule.name()).ascii(',');
        writeMoment(verdict.packet(), verdict.time());
        if (rule.isEach()) {
            writeMoment(verdict.origin(), verdict.originTime());
        } else {
            out.ascii(',').ascii(',');
        }
        String key = verdict.key();
        write(1, key == null ? "" : key).ascii(',');
        write(2, explainer.group().where()).ascii(',');
        write(3, verdict.failedPart()).ascii(',');
        write(4, ShownViolation.reasonOf(verdict)).ascii(',');
        write(5, ShownViolation.valuesText(verdict.values())).ascii(',');
        write(6, Objects.requireNonNull(run).note()).ascii(',');
        write(7, rule.id()).ascii(',');
        write(8, headings.get(rule.index()).severity()).ascii(',');
        write(9, ShownViolation.valuesText(((VerdictDetails) verdict).originValues()))
                .bytes(rowEnd);
    }

    private void writeMoment(long packet, long time) {
        out.number(packet).ascii(',');
        if (input.timed()) {
            out.seconds(time);
        }
        out.ascii(',');
    }

    private TextOutput write(int column, String text) {
        if (!text.equals(lastTexts[column])) {
            lastTexts[column] = text;
            lastCells[column] = cell(text).getBytes(StandardCharsets.UTF_8);
        }
        return out.bytes(lastCells[column]);
    }

    @Override
    public void afterBatch(PacketBatch batch) {
        out.flush();
    }

    @Override
    public void onSummary(RunSummary summary) {
        out.flush();
    }
}
