package org.vespec.adapters.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.io.InputWindow;
import org.vespec.adapters.internal.io.MalformedException;
import org.vespec.adapters.internal.io.PacketDelivery;
import org.vespec.adapters.internal.io.SourceTraits;
import org.vespec.adapters.internal.io.Timestamps;
import org.vespec.adapters.internal.io.UnreadableException;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.PacketSource;

/** Reads a recording that is text. It takes the notes and headings, tells the layout, and hands each row to its reader. */
public final class TextReader implements PacketSource {
    /** What the user has said that the text is. */
    public enum Kind {
        ANY,
        LOG,
        /** Any layout but a packet log. */
        CSV
    }

    /** After a #, so that they would pass for comments. */
    private static final String[] SPREADSHEET_ERRORS = {"N/A", "DIV/0!", "VALUE!", "REF!", "NUM!", "NAME?"};

    private final InputWindow input;
    private final Kind kind;
    private final @Nullable String probe;
    private final PacketDelivery delivery;
    private final SourceTraits traits;
    private final TextLines lines;
    private final Row row = new Row();
    private final UsualLines usualLines = new UsualLines();
    private @Nullable ColumnHeadings headings;
    private long headingLines;

    /** The place of the last heading, if it ends as a record does, and its number of columns. */
    private @Nullable String doubtfulHeading;

    private int doubtfulColumns;
    private @Nullable RowLayout rows;
    private boolean ended;

    /** @param probe as {@link SampledLines} takes it, in case the rows are a logic analyser's */
    public TextReader(InputWindow input, Kind kind, @Nullable String probe, PacketDelivery delivery) {
        this.input = input;
        this.kind = kind;
        this.probe = probe;
        this.delivery = delivery;
        traits = delivery.traits;
        traits.setFormat("packet log");
        lines = new TextLines(input, delivery);
    }

    @Override
    public boolean fill(PacketBatch batch) throws IOException {
        while (!ended && !batch.isFull() && batch.clock == PacketBatch.NO_CLOCK) {
            if (lines.isAtFreshLine() && readUsualLines(batch)) {
                continue;
            }
            int end = lines.findEnd();
            if (end == TextLines.NONE) {
                if (batch.count > 0) {
                    return true;
                }
                if (input.readMore()) {
                    continue;
                }
                if (input.remaining() == 0) {
                    return end(batch);
                }
                if (input.failure() != null) {
                    end(batch);
                    throw new UnreadableException(lines.place(), "this line is cut short");
                }
                end = input.limit;
            }
            if (!readLine(batch, end)) {
                return true;
            }
        }
        return !ended;
    }

    private boolean readUsualLines(PacketBatch batch) {
        int first = batch.count;
        int count = delivery.allowsRun() && traits.isAnnounced()
                ? usualLines.read(input, batch, delivery.previousTime())
                : 0;
        if (count > 0) {
            lines.passed(count);
            delivery.tookRun(batch, first);
        }
        return count > 0;
    }

    private boolean end(PacketBatch batch) throws IOException {
        ended = true;
        if (rows != null) {
            batch.input = traits.current();
            rows.end(batch);
        } else if (headingLines > 1) {
            throw new UnreadableException(
                    input.name, "none of its lines starts with a time or hex, so this is not a recording");
        } else {
            countHeadings();
        }
        return batch.count > 0 || batch.clock != PacketBatch.NO_CLOCK;
    }

    /** False if the batch must be handed on, and the line read again. */
    private boolean readLine(PacketBatch batch, int lineEnd) throws UnreadableException {
        // Looking ahead may move the window.
        int length = lineEnd - input.position;
        row.split(input.buffer, input.position, lineEnd);
        boolean isRecord = !row.isBlank() && row.startsLikeRecord();
        try {
            if (!(row.isBlank() ? readComment(batch, lineEnd) : readRow(batch, length, isRecord))) {
                return false;
            }
        } catch (MalformedException e) {
            if (isRecord) {
                delivery.unreadable(lines.place(), e.reason());
            } else {
                delivery.listener.unreadable(lines.place(), e.reason());
            }
        }
        lines.pass(input.position + length);
        return true;
    }

    private boolean readComment(PacketBatch batch, int end) throws MalformedException {
        int start = Math.min(row.commentAt() + 1, end);
        String comment = new String(input.buffer, start, end - start, UTF_8).strip();
        for (String error : SPREADSHEET_ERRORS) {
            if (comment.startsWith(error)
                    && comment.length() > error.length()
                    && ",;\t".indexOf(comment.charAt(error.length())) >= 0) {
                throw new MalformedException(
                        "this line starts with a spreadsheet's error, #" + error + ", in place of a time");
            }
        }
        if (!comment.startsWith(SourceTraits.NOTE)) {
            // A heading has a unit in brackets, or it is of no use to us.
            if (rows == null && (comment.indexOf('[') > 0 || comment.indexOf('(') > 0)) {
                headings().add(input.buffer, start, end, true);
            }
            return true;
        }
        // A spreadsheet pads the line with separators, and may quote it.
        int length = comment.length();
        while (",;\"".indexOf(comment.charAt(length - 1)) >= 0) {
            length--;
        }
        String note = comment.substring(0, length);
        if (note.equals(SourceTraits.LOST_NOTE)) {
            delivery.lost(SourceTraits.NOTED_LOSSES, 1);
        } else if (!note.startsWith(SourceTraits.CLOCK_NOTE)) {
            traits.read(note);
        } else if (traits.isTimed()) {
            long time = Timestamps.parse(note.substring(SourceTraits.CLOCK_NOTE.length()));
            if (!traits.announce(batch)) {
                return false;
            }
            delivery.clock(batch, time);
        }
        return true;
    }

    private boolean readRow(PacketBatch batch, int length, boolean isRecord)
            throws MalformedException, UnreadableException {
        if (rows == null) {
            if (!isRecord && !isRowOfExport()) {
                headingLines++;
                doubtfulHeading = row.endsLikeRecord() ? lines.place() : null;
                doubtfulColumns = row.columns;
                headings().add(input.buffer, input.position, input.position + length, false);
                return true;
            }
            countHeadings();
            if (doubtfulHeading != null && doubtfulColumns == row.columns) {
                delivery.listener.notice(
                        doubtfulHeading + ": skipped as a heading, though it may be a record with a bad time");
            }
            try {
                rows = new LayoutChoice(input, row, lines, headings, delivery).choose(length, kind, probe);
            } catch (MalformedException e) {
                throw new UnreadableException(input.name, e.reason());
            }
        }
        boolean isRead = rows.read(batch);
        if (isRead && rows instanceof LogRows log) {
            log.teach(usualLines, input, input.position + length);
        }
        return isRead;
    }

    /** Under the headings of an export, a row may start with any column. */
    private boolean isRowOfExport() {
        return headings != null
                && headings.nameTelegrams()
                && kind != Kind.LOG
                && row.cell(headings.of(ColumnHeadings.Column.ADDRESS))
                        .matches("(0[xX])?\\p{XDigit}+[hH]?(?<!^[dD][eE][cC])");
    }

    /** Made only for a file that has some, since its patterns take a while to compile. */
    private ColumnHeadings headings() {
        if (headings == null) {
            headings = new ColumnHeadings();
        }
        return headings;
    }

    private void countHeadings() {
        if (headingLines > 0) {
            delivery.listener.counted("heading lines skipped", headingLines);
        }
    }

    @Override
    public void close() {}
}
