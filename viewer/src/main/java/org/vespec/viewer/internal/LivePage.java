package org.vespec.viewer.internal;

import java.io.Closeable;
import java.io.IOException;
import org.vespec.adapters.internal.live.device.HostAndPort;
import org.vespec.analysis.internal.run.Run;
import org.vespec.analysis.internal.spec.LoadedSpec;
import org.vespec.viewer.internal.api.Routes;
import org.vespec.viewer.internal.history.RingStore;
import org.vespec.viewer.internal.http.PageServer;
import org.vespec.viewer.internal.session.Subject;
import org.vespec.viewer.internal.session.WatchedRun;

/** The page of a live run. Its history is in memory, and the oldest of it makes room. */
public final class LivePage implements Closeable {
    private static final int PACKET_BYTES = 48 << 20;
    private static final int SAMPLE_BYTES = 80 << 20;

    private final LoadedSpec spec;
    private final PageServer server;
    private volatile Subject subject;

    /** The spec has been loaded with every signal. */
    public LivePage(HostAndPort address, LoadedSpec spec, String device) throws IOException {
        this.spec = spec;
        subject = new Subject(spec.file(), device, "", null);
        server = new PageServer(address.resolve(), Routes.of(() -> subject));
    }

    /** Shows a run that has not begun. */
    public void watch(Run run) {
        WatchedRun watched = new WatchedRun(run, new RingStore(PACKET_BYTES), new RingStore(SAMPLE_BYTES));
        run.addListener(watched);
        subject = subject.with(new Subject.Check(System.nanoTime(), watched, spec, spec.warnings(), () -> Double.NaN));
    }

    public String url() {
        return server.url();
    }

    @Override
    public void close() {
        server.close();
    }
}
