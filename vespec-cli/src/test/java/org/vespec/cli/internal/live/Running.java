package org.vespec.cli.internal.live;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vespec.cli.Main;
import org.vespec.cli.internal.Call;

/** {@code vespec monitor} or {@code view} as a process of its own, which can be sent signals. */
final class Running implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 120;

    private final Process process;
    private final Path out;
    private final Path err;

    private Running(Path folder, String setUp, List<String> jvmOptions, String name, Object... arguments)
            throws Exception {
        out = Files.createTempFile(folder, "out", "");
        err = Files.createTempFile(folder, "err", "");
        List<String> command = new ArrayList<>(List.of("/bin/sh", "-c", setUp + "\nexec \"$@\"", "sh"));
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"));
        command.addAll(jvmOptions);
        command.addAll(List.of("-cp", System.getProperty("java.class.path") + File.pathSeparator + folder));
        command.addAll(List.of(Main.class.getName(), name));
        command.addAll(List.of(Call.strings(arguments)));
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
        builder.environment().putAll(Call.ENVIRONMENT);
        process = builder.start();
        try {
            awaitErr("ready");
        } catch (AssertionError e) {
            close();
            throw e;
        }
    }

    /** Returns once it is ready. The folder is on its class path. */
    static Running monitor(Path folder, Object... arguments) throws Exception {
        return new Running(folder, "", List.of(), "monitor", arguments);
    }

    static Running view(Path folder, Object... arguments) throws Exception {
        return new Running(folder, "", List.of(), "view", arguments);
    }

    /** As on a disk that is full once a file has so many blocks of 512 bytes. */
    static Running withRoomFor(int blocks, Path folder, Object... arguments) throws Exception {
        return new Running(folder, "ulimit -f " + blocks, List.of(), "monitor", arguments);
    }

    static Running onTerminal(Path folder, Object... arguments) throws Exception {
        return new Running(folder, "", List.of("-Dvespec.terminal=true"), "monitor", arguments);
    }

    /** The first group of the pattern on standard error. */
    String said(String pattern) throws IOException {
        Matcher matcher = Pattern.compile(pattern).matcher(Files.readString(err));
        assertThat(matcher.find()).as(pattern).isTrue();
        return matcher.group(1);
    }

    int udpPort() throws IOException {
        return Integer.parseInt(said("UDP 127.0.0.1:(\\d+)"));
    }

    void send(String datagram) throws IOException {
        InetAddress loopback = InetAddress.getByName("127.0.0.1");
        try (DatagramSocket socket = new DatagramSocket(0, loopback)) {
            socket.send(new DatagramPacket(datagram.getBytes(US_ASCII), datagram.length(), loopback, udpPort()));
        }
    }

    void awaitOut(String text) throws Exception {
        await(text, () -> Files.readString(out).contains(text));
    }

    void awaitErr(String text) throws Exception {
        await(text, () -> Files.readString(err).contains(text));
    }

    /** The condition must come true while the process still runs, or by its end. */
    void await(String what, Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        for (boolean mayCome = true; !condition.call(); Thread.sleep(20)) {
            if (!mayCome) {
                throw new AssertionError("no sign of: " + what + "\n" + Files.readString(err) + Files.readString(out));
            }
            mayCome = process.isAlive() && System.nanoTime() - deadline < 0;
        }
    }

    Call signal(String name) throws Exception {
        assertThat(new ProcessBuilder("/bin/sh", "-c", "kill -s " + name + " " + process.pid())
                        .start()
                        .waitFor())
                .isZero();
        return end();
    }

    Call end() throws Exception {
        await("its end", () -> !process.isAlive());
        return new Call(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
