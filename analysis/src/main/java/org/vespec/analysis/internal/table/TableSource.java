package org.vespec.analysis.internal.table;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.PacketSource;
import org.vespec.runtime.internal.SourceListener;
import org.vespec.sheets.internal.SheetRow;

/** Signal tables as one stream of packets. What cannot be read goes to the listener, and reading goes on. */
final class TableSource implements PacketSource {
    private final List<String> files;
    private final SignalNames signals;
    private final SourceListener listener;
    private volatile int finished;
    private volatile @Nullable TableFile file;
    private @Nullable TableRows rows;
    private boolean hasRows;

    TableSource(List<String> files, SignalNames signals, SourceListener listener) {
        this.files = files;
        this.signals = signals;
        this.listener = listener;
    }

    @Override
    public boolean fill(PacketBatch batch) throws IOException {
        for (int i = finished; i < files.size() && batch.count == 0; finished = ++i) {
            TableFile open = file;
            TableFile current = open == null ? new TableFile(files.get(i)) : open;
            file = current;
            try {
                if (rows == null) {
                    current.open(signals, listener);
                    rows = new TableRows(current, signals, listener);
                    hasRows = false;
                }
                if (fill(batch, current, rows)) {
                    return true;
                }
            } catch (IOException e) {
                listener.unreadable(current.name, String.valueOf(e.getMessage()));
            }
            close();
        }
        return batch.count > 0;
    }

    /** False at the end of the table. */
    private boolean fill(PacketBatch batch, TableFile table, TableRows reader) throws IOException {
        batch.input = reader.input;
        while (!batch.isFull()) {
            SheetRow row = table.next();
            if (row == null) {
                if (!hasRows) {
                    listener.notice(table.name + " has no rows below its headings");
                }
                return false;
            }
            hasRows = true;
            reader.add(row, batch);
        }
        return true;
    }

    @Override
    public double progress() {
        TableFile current = file;
        return (finished + (current == null ? 0 : current.progress())) / files.size();
    }

    @Override
    public void close() throws IOException {
        TableFile current = file;
        file = null;
        rows = null;
        if (current != null) {
            current.close();
        }
    }
}
