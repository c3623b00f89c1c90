package org.vespec.cli.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.vespec.cli.internal.Call;
import org.vespec.cli.internal.Shell;

/** Opens a page in headless Chromium. */
final class Browser {
    private static final String START = """
            [ "$(id -u)" = 0 ] && as_root=--no-sandbox
            exec chromium --headless $as_root --disable-gpu --disable-quic --no-first-run \
              --disable-background-networking --disable-component-update --disable-sync --user-data-dir="$1" \
              --enable-logging=stderr --window-size=1280,800 --virtual-time-budget=5000 --dump-dom "$2"
            """;

    private Browser() {}

    /** The page as it stands once its scripts have run. Anything on the browser's console fails the test. */
    static String open(Path page) throws IOException {
        Path folder = Files.createTempDirectory(Call.ROOT.resolve("vespec-cli/target"), "chromium");
        Shell.require(folder, "chromium");
        Call call = Shell.run(folder, START, folder.resolve("profile"), page.toUri());
        assertThat(call.status()).as(call.err()).isZero();
        assertThat(call.err().lines().filter(line -> line.contains("CONSOLE"))).isEmpty();
        return call.out();
    }

    /** Runs the body of an async function at the end of a copy of the page, and gives what it returns. */
    static String evaluate(Path page, String script) throws IOException {
        String probe = """
                <script>
                const settle = () => new Promise((done) => setTimeout(done, 100));
                (async () => { await settle(); %s })().then((result) => { document.body.textContent = result; });
                </script></body>""".formatted(script);
        Path copy = Files.writeString(
                page.resolveSibling("probed.html"), Files.readString(page).replace("</body>", probe));
        String dom = open(copy);
        return dom.substring(dom.indexOf("<body>") + "<body>".length(), dom.indexOf("</body>"));
    }
}
