package org.vespec.viewer.internal.http;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.vespec.analysis.internal.text.Failures;

/** Serves the page. Each request has a thread of its own, so a browser that stops reading holds up only itself. */
public final class PageServer implements Closeable {
    private final HttpServer server;
    private final Gate gate;
    private final Map<String, Route> routes;
    private final ExecutorService threads = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "vespec page");
        thread.setDaemon(true);
        return thread;
    });

    /** Answers the requests for one name. */
    @FunctionalInterface
    public interface Route {
        Answer answer(Query query) throws IOException;
    }

    static {
        // The JDK's server reads its limits from these, once. They bound what stuck clients can hold.
        Map.of(
                        "jdk.httpserver.maxConnections", "200",
                        "sun.net.httpserver.maxReqTime", "30",
                        "sun.net.httpserver.maxRspTime", "3600",
                        "sun.net.httpserver.nodelay", "true")
                .forEach(System.getProperties()::putIfAbsent);
    }

    public PageServer(InetSocketAddress address, Map<String, Route> dataRoutes) throws IOException {
        routes = new HashMap<>(dataRoutes);
        PageFiles.load().forEach((name, file) -> routes.put(name, query -> file));
        gate = new Gate(address);
        try {
            server = HttpServer.create(address, 0);
        } catch (IOException e) {
            throw new IOException(
                    "cannot serve the page at " + address.getHostString() + ":" + address.getPort() + ": "
                            + e.getMessage() + "; give --http another port, or 0 for any free one",
                    e);
        }
        server.setExecutor(threads);
        server.createContext("/", this::serve);
        server.start();
    }

    /** With its token, if it needs one. Served on all interfaces, it is named as this machine sees it. */
    public String url() {
        InetAddress address = server.getAddress().getAddress();
        String host = address.isAnyLocalAddress()
                ? "localhost"
                : address instanceof Inet6Address ? "[" + address.getHostAddress() + "]" : address.getHostAddress();
        return "http://" + host + ":" + server.getAddress().getPort() + gate.root();
    }

    private void serve(HttpExchange exchange) throws IOException {
        String path = Objects.toString(exchange.getRequestURI().getRawPath(), "");
        String refusal = gate.refusal(exchange.getRequestHeaders().getFirst("Host"), path);
        Route route = refusal.isEmpty() ? routes.get(path.substring(gate.root().length())) : null;
        if (!refusal.isEmpty()) {
            refuse(exchange, 403, refusal);
        } else if (!exchange.getRequestMethod().equals("GET")) {
            exchange.getResponseHeaders().set("Allow", "GET");
            exchange.sendResponseHeaders(405, -1);
            exchange.close();
        } else if (route == null) {
            refuse(exchange, 404, "There is no such page.");
        } else {
            follow(route, exchange);
        }
    }

    private static void follow(Route route, HttpExchange exchange) throws IOException {
        Answer answer;
        try {
            answer = route.answer(new Query(exchange.getRequestURI().getRawQuery()));
        } catch (IllegalArgumentException e) {
            refuse(exchange, 400, Objects.toString(e.getMessage()));
            return;
        } catch (IOException | RuntimeException e) {
            refuse(exchange, 500, Failures.describe(e));
            return;
        }
        send(exchange, 200, answer);
    }

    private static void refuse(HttpExchange exchange, int status, String why) throws IOException {
        send(exchange, status, Answer.of("text/plain", (why + "\n").getBytes(StandardCharsets.UTF_8)));
    }

    private static void send(HttpExchange exchange, int status, Answer answer) throws IOException {
        Headers headers = exchange.getResponseHeaders();
        headers.set("Content-Type", answer.type());
        headers.set("Content-Security-Policy", "default-src 'self'; img-src data:; frame-ancestors 'none'");
        headers.set("Cross-Origin-Resource-Policy", "same-origin");
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set("Referrer-Policy", "no-referrer");
        headers.set("Cache-Control", "no-store");
        if (!answer.fileName().isEmpty()) {
            headers.set("Content-Disposition", "attachment; filename=\"" + answer.fileName() + "\"");
        }
        exchange.sendResponseHeaders(status, 0);
        // Not closed after a failure: the connection then breaks, and the browser does not take half a file for whole.
        OutputStream out = new BufferedOutputStream(exchange.getResponseBody(), 1 << 16);
        answer.body().writeTo(out);
        out.close();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdown();
    }
}
