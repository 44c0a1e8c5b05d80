package dev.picket.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Loads the pages in a real, headless Chromium. */
class PageTest {
    private static final String HOSTILE = "</script><img src=x onerror=alert(1)> & <b>fuel</b>";

    private ChromeDriver browser;

    @TempDir
    Path folder;

    @BeforeEach
    void startBrowser() {
        browser = Chromium.start();
    }

    @AfterEach
    void stopBrowser() {
        if (browser != null) {
            browser.quit();
        }
    }

    private void open(String command, Object... arguments) throws Exception {
        Path scenario = Files.writeString(
                folder.resolve("site.json"),
                Files.readString(Launch.example("harbour.json"))
                        .replace("Fuel depot", HOSTILE)
                        .replace("Skarv Harbour", HOSTILE));
        Path page = folder.resolve(command + ".html");
        Launch.picket(Stream.of(
                                List.of(command, scenario),
                                List.of(arguments),
                                List.of("--gap", 0.02, "--report", page))
                        .flatMap(List::stream)
                        .toArray())
                .result();
        browser.get(page.toUri().toString());
    }

    private WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private int count(String selector) {
        return browser.findElements(By.cssSelector(selector)).size();
    }

    private void assertQuietAndOffline() {
        assertThat(find("h1").getText()).isEqualTo(HOSTILE);
        assertThat(count("img, b")).isZero();
        assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
        assertThat(browser.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
                        .map(LogEntry::getMessage)
                        .filter(event -> event.contains("Network.requestWillBeSent")))
                .isNotEmpty()
                .noneMatch(event -> event.matches("(?s).*\"url\":\"(https?|wss?):.*"));
    }

    @Test
    void aReaderPicksATargetStepsThroughTheRotaAndSorts() throws Exception {
        open("solve");

        find(".pick").sendKeys(Keys.ARROW_DOWN);
        assertThat(find(".reading").getText()).startsWith(HOSTILE).contains("% chance of detection");
        find(".closer").click();
        int everySensor = count(".view .sensor");
        find(".next").sendKeys(Keys.ENTER);
        assertThat(find(".shown").getText()).startsWith("Configuration 1 of");
        assertThat(count(".view .sensor")).isBetween(1, everySensor - 1);
        find(".previous").click();
        assertThat(count(".view .sensor")).isEqualTo(everySensor);
        find(".front th:nth-child(2) button").click();
        assertThat(find("table tbody td").getText()).isEqualTo("Bonded warehouse");
        browser.manage().window().setSize(new Dimension(390, 800));
        assertThat(browser.executeScript("return document.documentElement.scrollWidth <= window.innerWidth"))
                .isEqualTo(true);
        assertQuietAndOffline();
    }

    @Test
    void theOtherPagesLoadCleanly() throws Exception {
        open("compare");
        assertThat(count(".map canvas")).isGreaterThanOrEqualTo(3);
        assertQuietAndOffline();
        open("evaluate", Launch.example("harbour-today.json"));
        assertThat(find(".answer").getText()).contains("The costliest attack today");
        assertQuietAndOffline();
        open("sweep", "--game", "pure", "--steps", 3);
        assertThat(count(".chart circle")).isEqualTo(3);
        assertQuietAndOffline();
    }
}
