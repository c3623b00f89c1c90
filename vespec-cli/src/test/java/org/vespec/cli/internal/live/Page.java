package org.vespec.cli.internal.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** The page in a headless Chromium, on the screen of a small laptop. */
final class Page implements AutoCloseable {
    final ChromeDriver browser;

    Page(String url, Path downloads) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(program("chromium"))
                .addArguments(
                        "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--window-size=1280,800")
                .addArguments("--disable-background-networking", "--disable-component-update", "--disable-sync")
                .setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(program("chromedriver"))
                        .build(),
                options);
        browser.get(url);
    }

    private static File program(String name) {
        File found = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, name))
                .filter(File::canExecute)
                .findFirst()
                .orElse(null);
        assumeTrue(found != null || System.getenv("CI") != null, name + " is not installed");
        assertThat(found).as(name).isNotNull();
        return found;
    }

    /** Of all that match, in one step, as the page may redraw at any moment. */
    String text(String selector) {
        return (String) browser.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(each => each.innerText).join('\\n')",
                selector);
    }

    void awaitText(String selector, String wanted) throws InterruptedException {
        await(selector + " to show " + wanted, () -> text(selector).contains(wanted));
    }

    void await(String what, BooleanSupplier condition) throws InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(90);
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime() - deadline)
                    .as(() -> "waited for " + what + " in:\n" + text("body") + "\n" + errors())
                    .isNegative();
            Thread.sleep(50);
        }
    }

    WebElement find(String selector) throws InterruptedException {
        await(selector, () -> !browser.findElements(By.cssSelector(selector)).isEmpty());
        return browser.findElement(By.cssSelector(selector));
    }

    /** How many dots of a signal's plot have the colour of the line, in a band given in shares of its height. */
    long inkOfLine(String signal, double top, double bottom) {
        return (Long) browser.executeScript("""
                const canvas = document.querySelector(`[data-track="${arguments[0]}"] canvas`);
                const [top, bottom] = [arguments[1], arguments[2]].map(share => Math.round(share * canvas.height));
                const dots = canvas.getContext('2d').getImageData(0, top, canvas.width, bottom - top).data;
                let count = 0;
                for (let i = 0; i < dots.length; i += 4) {
                  count += dots[i + 3] > 100 && dots[i + 2] - dots[i] > 100 ? 1 : 0;
                }
                return count;
                """, signal, top, bottom);
    }

    List<String> errors() {
        return browser.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue())
                .map(LogEntry::getMessage)
                .filter(message -> !message.contains("willReadFrequently"))
                .toList();
    }

    @Override
    public void close() {
        browser.quit();
    }
}
