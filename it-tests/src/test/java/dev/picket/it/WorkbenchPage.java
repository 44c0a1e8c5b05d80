package dev.picket.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;

/** The workbench as a planner handles it. */
record WorkbenchPage(ChromeDriver browser) {
    void open(URI address) {
        browser.get(address.toString());
        await("the page", () -> !find("#panel").getText().isEmpty());
    }

    WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    void await(String what, BooleanSupplier condition) {
        for (long end = System.nanoTime() + Duration.ofSeconds(90).toNanos(); ; LockSupport.parkNanos(20_000_000)) {
            try {
                if (condition.getAsBoolean()) {
                    return;
                }
            } catch (StaleElementReferenceException | org.openqa.selenium.NoSuchElementException e) {
                // The page was being drawn again.
            }
            assertThat(end - System.nanoTime())
                    .as(
                            "waiting for %s; the notice is \"%s\"",
                            what, find("#notice").getText())
                    .isPositive();
        }
    }

    void settle() {
        browser.executeAsyncScript("setTimeout(arguments[0], 20)");
        await("an answer", () -> "false".equals(find("body").getDomAttribute("aria-busy")));
    }

    void press(String label) {
        await(label, () -> {
            browser.findElement(By.xpath("//button[normalize-space()='" + label + "']"))
                    .click();
            return true;
        });
        settle();
    }

    void type(String id, String text) {
        await(id, () -> {
            browser.findElement(By.id(id)).sendKeys(Keys.chord(Keys.CONTROL, "a"), text, Keys.TAB);
            return true;
        });
        settle();
    }

    /** Types over a field and leaves it, with time between the keys for the page to be drawn again. */
    void typeSlowly(String id, String text) {
        browser.findElement(By.id(id)).sendKeys(Keys.chord(Keys.CONTROL, "a"));
        keys(text + Keys.TAB);
    }

    void keys(String keys) {
        keys.chars()
                .forEach(key -> new Actions(browser)
                        .sendKeys(Character.toString(key))
                        .pause(key == Keys.TAB.charAt(0) ? 400 : 60)
                        .perform());
        await(
                "an answer or a question",
                () -> "false".equals(find("body").getDomAttribute("aria-busy"))
                        || find("dialog").isDisplayed());
    }

    /** Clicks where the map now shows a point of the drawing, which a script expression gives from the {@code network}. */
    void clickMap(String point) {
        moveTo(new Actions(browser), point).click().perform();
        settle();
    }

    /** Adds a move to where the map shows such a point. */
    Actions moveTo(Actions actions, String point) {
        List<?> pixel = (List<?>) browser.executeAsyncScript("""
Promise.all([import("./stage.js"), import("./store.js"), import("./ground-layer.js")]).then(([{site}, {store: {network}}, {toLatLng}]) => {
  const at = site.map.latLngToContainerPoint(toLatLng(%s)).subtract(site.map.getSize().divideBy(2));
  arguments[0]([at.x, at.y]);
});""".formatted(point));
        return actions.moveToElement(
                find("#map"), ((Number) pixel.get(0)).intValue(), ((Number) pixel.get(1)).intValue());
    }

    /** Returns the page of a file as a PDF on A4, and saves a copy beside the screenshots. */
    byte[] print(Path html, String name) throws IOException {
        browser.get(html.toUri().toString());
        byte[] pdf = Base64.getDecoder()
                .decode((String) browser.executeCdpCommand("Page.printToPDF", Map.of("preferCSSPageSize", true))
                        .get("data"));
        keep(name + ".pdf", pdf);
        return pdf;
    }

    void clickNode(String id) {
        clickMap("network.nodes.find(([id]) => id === '" + id + "')[2]");
    }

    void clickEdge(String id) {
        clickMap("[network.lines[network.edges.findIndex(([id]) => id === '" + id
                + "')]].map(([a, b, c, d]) => [(a + c) / 2, (b + d) / 2])[0]");
    }

    /** Returns axe-core's serious and critical findings. */
    List<?> accessibilityFaults() throws IOException {
        try (InputStream axe = WorkbenchPage.class.getResourceAsStream("/axe.min.js")) {
            browser.executeScript(new String(axe.readAllBytes(), StandardCharsets.UTF_8));
        }
        return (List<?>)
                browser.executeAsyncScript(
                        "axe.run({preload: false}).then(({violations}) => arguments[0](violations.filter(({impact}) => impact === 'serious' || impact === 'critical').map(({id, nodes}) => id + ' ' + nodes[0].html)))");
    }

    void photograph(String name) throws IOException {
        keep(name + ".png", browser.getScreenshotAs(OutputType.BYTES));
    }

    /** Saves a file if -Dpicket.screenshots names a folder. */
    private static void keep(String name, byte[] bytes) throws IOException {
        String folder = System.getProperty("picket.screenshots");
        if (folder != null) {
            Files.write(Path.of(folder, name), bytes);
        }
    }
}
