/*
 * Copyright (c) 2026 mplste contributors. All rights reserved.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License v1.0 which accompanies this distribution,
 * and is available at http://www.eclipse.org/legal/epl-v10.html
 */
package io.mplste.it.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.mplste.it.harness.ControllerProcess;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.awaitility.core.ThrowingRunnable;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium, logged in to the dashboard. Whatever acts on the page first waits for its target. */
final class DashboardBrowser implements AutoCloseable {
    /** Cytoscape.js leaves its instance on its container, which is the only way to see what a canvas holds. */
    private static final String NTH_MAP = "const map = document.querySelectorAll('.canvas > div')[%d]._cyreg.cy;";
    private static final String MAP = NTH_MAP.formatted(0);

    private final ChromeDriver driver;
    private final String page;

    DashboardBrowser(final ControllerProcess controller) {
        this(controller, "admin", "admin");
    }

    DashboardBrowser(final ControllerProcess controller, final String user, final String password) {
        this(controller.httpPort(), user, password);
    }

    DashboardBrowser(final int port, final String user, final String password) {
        final var options = new ChromeOptions().setBinary(onPath("chromium")).addArguments("--headless",
            "--window-size=1440,1000", "--disable-gpu", "--disable-quic", "--disable-dev-shm-usage", "--no-first-run",
            "--disable-background-networking", "--disable-component-update", "--disable-sync");
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "SEVERE"));
        driver = new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(), options);
        page = "http://%s:%s@127.0.0.1:%d/mplste/".formatted(user, password, port);
    }

    private static File onPath(final String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> new File(folder, program))
            .filter(File::canExecute)
            .findFirst()
            .orElseThrow(() -> new IllegalStateException(program + " is not on the PATH"));
    }

    static void eventually(final ThrowingRunnable assertion) {
        await().atMost(Duration.ofMinutes(1)).pollDelay(Duration.ZERO).pollInterval(Duration.ofMillis(150))
            .pollInSameThread().ignoreExceptionsInstanceOf(WebDriverException.class).untilAsserted(assertion);
    }

    /** Goes to a place such as {@code router/pe1}, as a link within the page does. */
    void open(final String place) {
        driver.get(page + "#/" + place);
    }

    /** Loads the current address anew, as someone who was sent the link does. */
    void reload() {
        driver.navigate().refresh();
    }

    String address() {
        return String.valueOf(driver.getCurrentUrl());
    }

    /** The text of each element that a CSS selector finds, with white space folded. */
    List<String> texts(final String selector) {
        return strings("return [...document.querySelectorAll(arguments[0])]"
            + ".map(element => element.innerText.replace(/\\s+/g, ' ').trim());", selector);
    }

    void awaitText(final String selector, final String... parts) {
        eventually(() -> assertThat(String.join("\n", texts(selector))).contains(parts));
    }

    /** Clicks the link, the button or the summary whose text starts so. */
    void click(final String text) {
        eventually(() -> driver.findElement(By.xpath(
            "(//main//*[self::a or self::button or self::summary][starts-with(normalize-space(), '" + text + "')])[1]"))
            .click());
    }

    /** Clicks the first element that a CSS selector finds. */
    void clickIn(final String selector) {
        eventually(() -> driver.findElement(By.cssSelector(selector)).click());
    }

    void fill(final String label, final String text) {
        eventually(() -> field(label).sendKeys(Keys.chord(Keys.CONTROL, "a"), text));
    }

    /** Sets a local time such as 2027-01-09T01:00, as the keys for it depend on the browser's language. */
    void setTime(final String label, final String time) {
        eventually(() -> driver.executeScript("arguments[0].value = arguments[1];", field(label), time));
    }

    void upload(final String label, final Path file) {
        eventually(() -> field(label).sendKeys(file.toString()));
    }

    void choose(final String label, final String option) {
        eventually(() -> field(label).findElement(By.xpath("option[starts-with(., '" + option + "')]")).click());
    }

    private WebElement field(final String label) {
        return driver.findElement(By.xpath("//label[starts-with(span, '" + label + "')]/*[@name]"
            + " | //input[@aria-label = '" + label + "']"));
    }

    /** Types into whatever has the focus. */
    void press(final CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    String focusedText() {
        return driver.switchTo().activeElement().getText();
    }

    /** The labels of the map's nodes that a Cytoscape.js selector finds. */
    List<String> nodes(final String selector) {
        return strings(MAP + "return map.nodes(arguments[0]).map(node => node.data('label'));", selector);
    }

    /** The map's links that a selector finds, each as its ends in alphabetical order and its label: "p1 p2 40%". */
    List<String> links(final String selector) {
        return links(0, selector);
    }

    /** The same of one among several maps, which count from 0. */
    List<String> links(final int map, final String selector) {
        return strings(NTH_MAP.formatted(map) + "return map.edges(arguments[0]).map(edge => [...edge.connectedNodes()"
            + ".map(node => node.data('label')).sort(), edge.data('label')].join(' '));", selector);
    }

    /** The names that the map has drawn within its frame, and where none touches another. */
    List<String> legibleNames() {
        return strings(MAP + """
            const names = map.nodes().filter(node => node.style('label')).map(node => {
                // Its bounding box has a margin, so the text's own size is taken around the box's centre
                const box = node.renderedBoundingBox({includeNodes: false, includeOverlays: false});
                const {labelWidth, labelHeight} = node._private.rstyle;
                return {text: node.style('label'), x: (box.x1 + box.x2) / 2, y: (box.y1 + box.y2) / 2,
                    w: labelWidth * map.zoom() / 2, h: labelHeight * map.zoom() / 2};
            });
            return names.filter(a => a.x > a.w && a.x + a.w < map.width() && a.y > a.h && a.y + a.h < map.height()
                && names.every(b => a === b || Math.abs(a.x - b.x) >= a.w + b.w || Math.abs(a.y - b.y) >= a.h + b.h))
                .map(name => name.text);
            """);
    }

    /** Clicks with the mouse on a router, or midway between two. */
    void clickMap(final String... routers) {
        eventually(() -> assertThat(nodes("*")).contains(routers));
        final var point = strings(MAP + """
            const box = map.container().getBoundingClientRect();
            const points = map.nodes().filter(node => arguments[0].includes(node.data('label')))
                .map(node => node.renderedPosition());
            return ['x', 'y'].map(axis =>
                Math.round(box[axis] + points.reduce((sum, point) => sum + point[axis], 0) / points.length));
            """, List.of(routers));
        new Actions(driver).moveToLocation(Integer.parseInt(point.get(0)), Integer.parseInt(point.get(1))).click()
            .perform();
    }

    /** Makes the browser fail every request whose address matches one of the patterns, and no other. */
    void block(final String... patterns) {
        driver.executeCdpCommand("Network.enable", Map.of());
        driver.executeCdpCommand("Network.setBlockedURLs", Map.of("urls", List.of(patterns)));
    }

    /** Script errors and violations of the security policy since the last call. Refused requests are neither. */
    List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream().map(LogEntry::getMessage)
            .filter(message -> !message.contains("Failed to load resource")).toList();
    }

    List<String> strings(final String script, final Object... arguments) {
        final var result = (List<?>) driver.executeScript(script, arguments);
        return Objects.requireNonNull(result).stream().map(String::valueOf).toList();
    }

    /** Keeps a picture of the page in {@code target/screenshots}. */
    void screenshot(final String name) throws IOException {
        final var folder = Files.createDirectories(Path.of("target", "screenshots"));
        Files.write(folder.resolve(name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
    }

    @Override
    public void close() {
        driver.quit();
    }
}
