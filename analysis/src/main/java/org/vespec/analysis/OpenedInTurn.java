package org.vespec.analysis;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.ReadOptions;
import org.vespec.adapters.internal.Recordings;
import org.vespec.analysis.internal.text.Failures;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.PacketSource;
import org.vespec.runtime.internal.SourceListener;

/** Streams as one source. One that cannot be opened counts as unreadable, and costs only itself. */
final class OpenedInTurn implements PacketSource {
    private final Iterator<String> names;
    private final RecordedTraffic.Opener opener;
    private final ReadOptions options;
    private final SourceListener listener;
    private final Predicate<RecordedTraffic.Extent> goesOn;
    private @Nullable ExtentWatch watch;
    private boolean hasEnded;
    private volatile @Nullable PacketSource current;

    OpenedInTurn(
            List<String> names,
            RecordedTraffic.Opener opener,
            ReadOptions options,
            Predicate<RecordedTraffic.Extent> goesOn,
            SourceListener listener) {
        this.goesOn = goesOn;
        this.names = names.iterator();
        this.opener = opener;
        this.options = options;
        this.listener = listener;
    }

    @Override
    public boolean fill(PacketBatch batch) throws IOException {
        for (PacketSource source = current; source == null || !source.fill(batch); source = current) {
            close();
            hasEnded = hasEnded || watch != null && !goesOn.test(watch.extent()) || !names.hasNext();
            if (hasEnded) {
                return false;
            }
            open(names.next());
        }
        Objects.requireNonNull(watch).add(batch);
        return true;
    }

    private void open(String name) {
        watch = new ExtentWatch(name, listener);
        try {
            current = Recordings.open(name, opener.open(name), options, watch);
        } catch (IOException e) {
            watch.unreadable(name, Failures.reason(e));
        }
    }

    @Override
    public void close() throws IOException {
        PacketSource source = current;
        current = null;
        if (source != null) {
            source.close();
        }
    }
}
