package org.vespec.analysis;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.vespec.adapters.internal.Format;
import org.vespec.adapters.internal.ReadOptions;
import org.vespec.analysis.internal.explain.Explainer;
import org.vespec.analysis.internal.run.Run;
import org.vespec.analysis.internal.run.RunSummary;
import org.vespec.analysis.internal.run.SourceLog;
import org.vespec.analysis.internal.text.Messages;
import org.vespec.runtime.Monitor;
import org.vespec.runtime.MonitorListener;
import org.vespec.runtime.internal.Engine;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.PacketSource;
import org.vespec.runtime.internal.pipeline.RingSize;

/**
 * Recordings that make one stream of packets, in any format that {@code vespec replay} reads. They are opened each time
 * that they are read or checked. An object never changes, and any thread may use it.
 *
 * <pre>{@code
 * RunResult result = RecordedTraffic.of(Path.of("doors.log")).check(DoorsMonitor::new);
 * }</pre>
 */
public final class RecordedTraffic {
    /** Opens a recording that is not a local file. */
    @FunctionalInterface
    public interface Opener {
        /** Called when the recording's turn comes, perhaps on another thread. The stream is closed for you. */
        InputStream open(String name) throws IOException;
    }

    /** Takes the packets of a stream. */
    @FunctionalInterface
    public interface PacketVisitor {
        /**
         * Takes the packet in {@code bytes[offset, offset + length)}, which is valid during this call only.
         *
         * @param time in nanoseconds; 0 if the recording has no times
         * @return whether to go on
         */
        boolean visit(long time, byte[] bytes, int offset, int length);
    }

    /**
     * What one recording proved to hold.
     *
     * @param start the time of its first packet, in nanoseconds; empty without packets, or without times
     * @param end its latest time, which may be a clock reading after its last packet
     * @param problem the first place in it that could not be read, with the cause; or empty
     */
    public record Extent(String name, long packets, OptionalLong start, OptionalLong end, String problem) {}

    private final List<String> names;
    private final Opener opener;
    private final ReadOptions options;
    private final Predicate<Extent> goesOn;

    private RecordedTraffic(List<String> names, Opener opener, ReadOptions options, Predicate<Extent> goesOn) {
        this.names = List.copyOf(names);
        this.opener = opener;
        this.options = options;
        this.goesOn = goesOn;
    }

    /** These files, in this order. */
    public static RecordedTraffic of(Path... files) {
        Map<String, Path> byName = new HashMap<>();
        Stream.of(files).forEach(file -> byName.put(file.toString(), file));
        return of(
                Stream.of(files).map(Path::toString).toList(),
                name -> Files.newInputStream(Objects.requireNonNull(byName.get(name))));
    }

    /** The recordings of these names, in this order. Messages and results call them by these names. */
    public static RecordedTraffic of(List<String> names, Opener opener) {
        return new RecordedTraffic(names, opener, ReadOptions.DEFAULT, extent -> true);
    }

    /**
     * As {@code --input-format}.
     *
     * @throws IllegalArgumentException if there is no such format
     */
    public RecordedTraffic withFormat(String format) {
        return new RecordedTraffic(
                names, opener, new ReadOptions(Format.named(format), options.udpPort(), options.probe()), goesOn);
    }

    /**
     * As {@code --udp-port}.
     *
     * @throws IllegalArgumentException unless the port is from 1 to 65535
     */
    public RecordedTraffic withUdpPort(int port) {
        if (port < 1 || port > 0xffff) {
            throw new IllegalArgumentException("a UDP port is from 1 to 65535, not " + port);
        }
        return new RecordedTraffic(names, opener, new ReadOptions(options.format(), port, options.probe()), goesOn);
    }

    /** As {@code --probe}. */
    public RecordedTraffic withProbe(String probe) {
        return new RecordedTraffic(names, opener, new ReadOptions(options.format(), options.udpPort(), probe), goesOn);
    }

    /**
     * Asks after each recording, the last too, whether the stream goes on. So it can end at a gap or at a damaged file,
     * with nothing read twice. The question may come on another thread, and before the recording's last verdicts.
     */
    public RecordedTraffic takeWhile(Predicate<Extent> goesOn) {
        return new RecordedTraffic(names, opener, options, goesOn);
    }

    /**
     * Gives the packets to the visitor, on this thread, until they end or it has had enough.
     *
     * @throws IOException after all that is readable, if a recording or a place in it was not
     */
    public void read(PacketVisitor visitor) throws IOException {
        SourceLog log = new SourceLog(Messages.IGNORED, false);
        try (PacketSource source = new OpenedInTurn(names, opener, options, goesOn, log)) {
            for (PacketBatch batch = RingSize.RECORDING.newBatch(); source.fill(batch); batch.clear()) {
                for (int i = 0; i < batch.count; i++) {
                    if (!visitor.visit(batch.times[i], batch.bytes, batch.offsets[i], batch.lengths[i])) {
                        return;
                    }
                }
            }
        }
        if (log.unreadableCount() > 0) {
            throw new IOException(log.firstUnreadable());
        }
    }

    /**
     * Runs a new monitor over the packets, on this thread, as {@code vespec replay} does. What cannot be read does not
     * throw: the rest is checked, and the result {@linkplain RunResult#isComplete says so}. What the spec prints is dropped.
     *
     * @param monitor such as {@code DoorsMonitor::new} or {@code spec::newMonitor}
     */
    public RunResult check(Function<MonitorListener, ? extends Monitor> monitor) {
        return check(monitor, 0, violation -> {});
    }

    /**
     * As {@link #check(Function)}, and hands over violations as they are found. What the consumer throws ends the run,
     * and leaves through this call.
     *
     * @param mostOfRule how many violations of each rule to hand over; the rest are only counted
     */
    public RunResult check(
            Function<MonitorListener, ? extends Monitor> monitor, long mostOfRule, Consumer<Violation> violations) {
        SourceLog log = new SourceLog(Messages.IGNORED, false);
        Explainer explainer = new Explainer(false);
        ViolationFeed feed = new ViolationFeed(explainer, mostOfRule, violations);
        try (PacketSource source = new OpenedInTurn(names, opener, options, goesOn, log)) {
            RunSummary summary = new Run(
                            listener -> engineOf(monitor.apply(listener)), source, log, List.of(explainer, feed))
                    .check();
            feed.rethrow();
            return new RunResult(explainer.totals(summary));
        } catch (IOException e) {
            throw new UncheckedIOException("a recording could not be closed", e);
        }
    }

    private static Engine engineOf(Monitor monitor) {
        if (monitor instanceof Engine engine && engine.packets() == 0) {
            return engine;
        }
        throw new IllegalArgumentException("the function must give a new monitor that vespec has compiled");
    }
}
