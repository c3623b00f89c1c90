package org.vespec.benchmarks.live;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.vespec.benchmarks.PageClient;

/** The requests of two pages that follow a live run, and of a third client that asks for much and never reads. */
final class OpenPages {
    private static final long POLL_MILLIS = 400;
    private static final long STUCK_AFTER_MILLIS = 10_000;

    private final List<FutureTask<Long>> clients = new ArrayList<>();
    private volatile boolean isOpen = true;

    OpenPages(PageClient monitor) {
        clients.add(new FutureTask<>(() -> follow(monitor, "rules")));
        clients.add(new FutureTask<>(() -> follow(monitor, "bus")));
        clients.add(new FutureTask<>(() -> neverRead(monitor)));
        clients.forEach(client -> new Thread(client).start());
    }

    private long follow(PageClient monitor, String tab) throws IOException, InterruptedException {
        long rounds = 0;
        for (; isOpen; rounds++) {
            double end = PageClient.number("end", monitor.ask("api/run"));
            monitor.ask("api/" + tab);
            monitor.ask("api/plots?columns=700&from=" + (end - 30) + "&to=" + end);
            Thread.sleep(POLL_MILLIS);
        }
        return rounds;
    }

    private long neverRead(PageClient monitor) throws IOException, InterruptedException {
        Thread.sleep(STUCK_AFTER_MILLIS);
        try (Socket socket = new Socket()) {
            socket.setReceiveBufferSize(4096);
            socket.connect(new InetSocketAddress(
                    monitor.page().getHost(), monitor.page().getPort()));
            socket.getOutputStream()
                    .write("GET /range.pcapng?from=0&to=1e9 HTTP/1.1\r\nHost: localhost\r\n\r\n"
                            .getBytes(StandardCharsets.US_ASCII));
            while (isOpen) {
                Thread.sleep(POLL_MILLIS);
            }
        }
        return 0;
    }

    /** Returns how often the two pages were brought up to date. */
    long close() throws InterruptedException, ExecutionException {
        isOpen = false;
        long rounds = 0;
        for (FutureTask<Long> client : clients) {
            rounds += client.get();
        }
        return rounds;
    }
}
