package org.vespec.analysis.internal.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.explain.Explainer;
import org.vespec.analysis.internal.explain.ShownViolation;
import org.vespec.analysis.internal.explain.VerdictNotes;
import org.vespec.analysis.internal.file.WholeFile;
import org.vespec.analysis.internal.run.RunListener;
import org.vespec.analysis.internal.run.RunSummary;
import org.vespec.analysis.internal.text.Failures;
import org.vespec.analysis.internal.text.TextOutput;
import org.vespec.runtime.Verdict;
import org.vespec.runtime.internal.Engine;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.RuleDetails;

/** {@code --csv}: a row for each violation, written as they come. No cell is a formula to a spreadsheet. */
final class CsvReport implements RunListener {
    /** Without the byte-order mark, Excel reads the file in the local code page. */
    private static final String TITLES =
            "\ufeffrule,packet,time,origin,origin_time,key,where,failed,reason,values,note\r\n";

    /** Also the full-width forms, which some locales accept. */
    private static final String FORMULA_STARTS = "=+-@\uff1d\uff0b\uff0d\uff20";

    /** The most that a cell holds in Excel is 32,767. */
    private static final int LONGEST_CELL = 8000;

    private final String file;
    private final Explainer explainer;
    private final @Nullable VerdictNotes notes;
    private OutputStream stream = OutputStream.nullOutputStream();
    private TextOutput out = new TextOutput("", stream);
    private boolean isTimed;

    // Most rows repeat the texts of the row before, so each column keeps its last one encoded.
    private final String[] lastTexts = {"", "", "", "", "", "", ""};
    private final byte[][] lastCells = new byte[lastTexts.length][0];

    CsvReport(String file, Explainer explainer, @Nullable VerdictNotes notes) {
        this.file = file;
        this.explainer = explainer;
        this.notes = notes;
    }

    /**
     * The text as a cell. An apostrophe goes before whatever could start a formula, also after a semicolon or a tab,
     * where a spreadsheet that is set to those splits the row.
     */
    static String cell(String text) {
        String visible = TextOutput.visible(Markup.cut(text, LONGEST_CELL));
        if (isWholeNumber(visible)) {
            return visible;
        }
        StringBuilder cell = new StringBuilder().append('"');
        boolean couldStartCell = true;
        for (int i = 0; i < visible.length(); i++) {
            char c = visible.charAt(i);
            if (couldStartCell && FORMULA_STARTS.indexOf(c) >= 0) {
                cell.append('\'');
            }
            couldStartCell = c == ';' || c == '\t' || couldStartCell && (c == '"' || Character.isSpaceChar(c));
            cell.append(c == '"' ? "\"" : "").append(c);
        }
        return cell.append('"').toString();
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
    public void onStart(Engine engine) throws IOException {
        try {
            WholeFile.makeFolderOf(Path.of(file));
            stream = Files.newOutputStream(Path.of(file));
        } catch (IOException e) {
            throw new IOException("cannot write " + file + ": " + Failures.reason(e), e);
        }
        out = new TextOutput(file, stream);
        out.bytes(TITLES.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void beforeBatch(PacketBatch batch, long firstPacket) {
        isTimed = batch.input.timed();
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
        write(4, verdict.reason()).ascii(',');
        write(5, ShownViolation.valuesText(verdict.values())).ascii(',');
        write(6, notes == null ? "" : notes.noteOn(verdict)).ascii('\r').newline();
    }

    private void writeMoment(long packet, long time) {
        out.number(packet).ascii(',');
        if (isTimed) {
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
    public void onSummary(RunSummary summary) throws IOException {
        try {
            out.flush();
        } finally {
            stream.close();
        }
    }
}
