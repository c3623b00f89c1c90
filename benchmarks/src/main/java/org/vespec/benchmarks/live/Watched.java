package org.vespec.benchmarks.live;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.LongUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.vespec.adapters.internal.live.device.HostAndPort;
import org.vespec.adapters.internal.live.device.Protocol;
import org.vespec.adapters.internal.live.play.PlayTarget;
import org.vespec.benchmarks.PageClient;

/** A running {@code vespec monitor} that listens on loopback and records. Its verdicts are timed as they are read. */
final class Watched implements AutoCloseable {
    static final String SPEC = "specs/mvb-link.vespec";

    private static final Pattern READY = Pattern.compile("ready, listening to UDP 127.0.0.1:(\\d+)");
    private static final String PACKET_FIELD = "\"packet\":";

    /** The latencies are in nanoseconds, one for each violation, and sorted. */
    record Result(String summary, long[] latencies) {
        long packets() {
            return numberAfter("\"packets\":", summary);
        }

        double millisAt(double share) {
            return latencies[(int) Math.ceil(share * latencies.length) - 1] / 1e6;
        }
    }

    final PlayTarget outlet;
    private final Path errors;
    private final Process process;
    private final FutureTask<Result> reader;

    /** @param sentAt when a packet was sent, by its number */
    Watched(Path folder, Protocol protocol, LongUnaryOperator sentAt, String... options)
            throws IOException, InterruptedException {
        errors = folder.resolve("errors");
        List<String> command =
                new ArrayList<>(List.of("./vespec", "monitor", SPEC, "--udp", "0", "--protocol", protocol.toString()));
        command.addAll(List.of("--format", "jsonl", "--record", folder + "/bus.pcapng", "--record-size", "100MB"));
        command.addAll(List.of(options));
        process = new ProcessBuilder(command).redirectError(errors.toFile()).start();
        Matcher ready = READY.matcher("");
        while (!ready.reset(Files.readString(errors)).find()) {
            if (!process.isAlive()) {
                throw new IOException("the monitor did not start:\n" + Files.readString(errors));
            }
            Thread.sleep(50);
        }
        outlet = PlayTarget.udp(HostAndPort.ofPort(ready.group(1)), protocol);
        reader = new FutureTask<>(() -> read(sentAt));
        new Thread(reader).start();
    }

    PageClient page() throws IOException {
        return new PageClient(Files.readString(errors));
    }

    long residentMegabytes() throws IOException {
        String status = Files.readString(Path.of("/proc/" + process.pid() + "/status"));
        return numberAfter("VmRSS:", status.replaceAll("[ \t]", "")) / 1024;
    }

    double processorSeconds() {
        return process.info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
    }

    /** Sends SIGTERM, and waits for the summary. */
    Result stop() throws InterruptedException, ExecutionException {
        process.toHandle().destroy();
        Result result = reader.get();
        process.waitFor();
        if (result.summary().contains("\"set_aside\":true")) {
            throw new IllegalStateException("not every rule was checked: " + result.summary());
        }
        return result;
    }

    @Override
    public void close() throws IOException {
        process.destroyForcibly();
        outlet.close();
    }

    private Result read(LongUnaryOperator sentAt) throws IOException {
        LongStream.Builder latencies = LongStream.builder();
        BufferedReader lines = process.inputReader();
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            long now = System.nanoTime();
            if (line.startsWith("{\"type\":\"violation\"")) {
                latencies.add(now - sentAt.applyAsLong(numberAfter(PACKET_FIELD, line)));
            } else if (line.startsWith("{\"type\":\"summary\"")) {
                return new Result(line, latencies.build().sorted().toArray());
            }
        }
        throw new IOException("the monitor ended without a summary");
    }

    private static long numberAfter(String label, String text) {
        int start = text.indexOf(label) + label.length();
        int end = start;
        while (Character.isDigit(text.charAt(end))) {
            end++;
        }
        return Long.parseLong(text, start, end, 10);
    }
}
