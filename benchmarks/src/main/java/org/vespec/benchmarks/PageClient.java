package org.vespec.benchmarks;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Asks a running vespec what its page would ask. No browser draws the answers. */
public final class PageClient {
    private static final Pattern READY = Pattern.compile("open (http://127.0.0.1:\\d+/)");

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final URI page;

    /** The text is what vespec has said on standard error. */
    public PageClient(String said) throws IOException {
        Matcher ready = READY.matcher(said);
        if (!ready.find()) {
            throw new IOException("no page is served:\n" + said);
        }
        page = URI.create(ready.group(1));
    }

    public URI page() {
        return page;
    }

    public String ask(String what) throws IOException, InterruptedException {
        HttpResponse<String> answer =
                client.send(HttpRequest.newBuilder(page.resolve(what)).build(), HttpResponse.BodyHandlers.ofString());
        if (answer.statusCode() != 200) {
            throw new IOException(what + ": " + answer.body());
        }
        return answer.body();
    }

    public static double number(String field, String answer) {
        Matcher value = Pattern.compile('"' + field + "\":([-0-9.E]+)").matcher(answer);
        return value.find() ? Double.parseDouble(value.group(1)) : Double.NaN;
    }
}
