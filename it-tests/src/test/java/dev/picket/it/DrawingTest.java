package dev.picket.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.picket.ground.Feature;
import dev.picket.ground.Terrain;
import dev.picket.io.Scenarios;
import dev.picket.model.Doubt;
import dev.picket.model.Edge;
import dev.picket.model.Scenario;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;

/** From a picture or from nothing to a signed plan, with real clicks and keys. */
@Tag("slow")
class DrawingTest extends InBrowser {

    private void check(String step) throws IOException {
        page.photograph(step);
        assertThat(page.accessibilityFaults()).as(step).isEmpty();
        assertThat(page.browser().manage().logs().get(LogType.BROWSER).getAll())
                .as(step)
                .isEmpty();
    }

    /** The picture has 1000 by 750 pixels of 0.16 m, and the map's square is as wide. */
    private static String pixel(int x, int y) {
        return "[" + 1000 * x + ", " + 1000 * (750 - y) + "]";
    }

    private void draw(String pen, int... pixels) {
        page.press(pen);
        for (int i = 0; i < pixels.length; i += 2) {
            page.clickMap(pixel(pixels[i], pixels[i + 1]));
        }
        if (pixels.length > 4) {
            page.press("Done");
        }
    }

    private void type(String pen, String corners) {
        page.browser()
                .findElement(By.xpath("//button[normalize-space()='" + pen + "']"))
                .sendKeys(Keys.ENTER);
        page.find("#corners").sendKeys(corners, Keys.ENTER);
        page.settle();
    }

    private void drag(String from, String to, Runnable meanwhile) {
        page.moveTo(
                        page.moveTo(new Actions(page.browser()), from)
                                .clickAndHold()
                                .moveByOffset(6, 6),
                        to)
                .perform();
        meanwhile.run();
        new Actions(page.browser()).release().perform();
        page.settle();
    }

    private String chances() {
        page.await("a close look", () -> !page.find("#chances").getText().contains("first look"));
        return page.find("#chances").getText();
    }

    private void solve(String button, String run) {
        page.press(button);
        page.await(
                run,
                () -> !page.find("#panel").getText().contains("Stop and keep")
                        && page.find("#panel").getText().contains(run));
    }

    private static Feature feature(Scenario scenario, String id) {
        return Terrain.of(scenario).orElseThrow().features.stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aPictureBecomesAPlanToSign() throws Exception {
        try (Served served = Served.start(
                PICKET, folder, Files.copy(Launch.example("depot/site.png"), folder.resolve("depot.png")))) {
            page.open(served.address());
            check("draw-1-picture");
            draw("Mark a known distance", 100, 720, 600, 720);
            page.await("the question", () -> page.find("#known-distance").isDisplayed());
            page.type("known-distance", "80 m");
            page.await("the scale", () -> page.find("#panel").getText().contains("m wide"));
            draw("Boundary", 60, 40, 940, 40, 940, 650, 60, 650);
            draw("Fenced area", 200, 150, 800, 150, 800, 580, 200, 580);
            draw("Building", 520, 240, 690, 240, 720, 380, 520, 380);
            check("draw-2-building");
            drag(pixel(690, 240), pixel(720, 240), () -> {});
            page.press("Close");
            // Both are clicked a metre off their walls, and must snap.
            draw("Door or gate", 500, 586);
            draw("Door or gate", 580, 386);
            page.type("feature-delay", "2 min");
            page.press("Close");
            draw("Target", 660, 300);
            page.type("feature-name", "Safe");
            assertThat(chances()).contains("Safe 0.0%");
            page.press("Close");

            draw("Camera", 400, 520);
            page.await("the camera", () -> page.find("#heading").isDisplayed());
            // The grip that turns it is at half its range of 50 m.
            drag(
                    pixel(400, 520 - 156),
                    pixel(560, 360),
                    () -> assertThatCode(() -> check("draw-3-turning")).doesNotThrowAnyException());
            assertThat(Double.parseDouble(page.find("#heading").getDomProperty("value")))
                    .isCloseTo(45, withinPercentage(5));
            page.press("Undo");
            drag(pixel(400, 520), pixel(620, 520), () -> {});
            assertThat(chances()).as("the back wall is in shadow").contains("Safe 0.0%");
            page.clickMap(pixel(720, 300));
            page.find("#feature-opaque").click();
            page.settle();
            assertThat(chances()).doesNotContain("Safe 0.0%");
            page.press("Undo");
            assertThat(chances()).contains("Safe 0.0%");

            page.press("Close");
            page.clickMap(pixel(500, 580));
            page.moveTo(new Actions(page.browser()).keyDown(Keys.SHIFT), pixel(580, 380))
                    .click()
                    .keyUp(Keys.SHIFT)
                    .perform();
            assertThat(page.find("#card").getText()).contains("2 things");
            check("draw-4-two");
            page.press("Close");
            page.clickMap(pixel(500, 580));
            page.find("#feature-catalogue").sendKeys("P");
            page.settle();

            page.press("2 Site");
            page.type("limits.budget", "€60,000");
            page.press("Save them as my catalogue");
            check("draw-5-site");
            page.press("3 Solve");

            solve("Solve", "Proven");
            assertThat(page.find("#panel").getText())
                    .contains("Expected loss", "Find the widest margin")
                    .doesNotContain("Value to the defender");
            check("draw-6-solved");
            page.press("4 What if");
            solve("Find the cheapest such plan", "Cheapest");
            page.type("run-name", "Lean");
            assertThat(page.find("#comparison").getText()).contains("Stopped at Safe", "Spent", "Only in Lean");
            page.browser().executeScript("document.getElementById('runs').scrollIntoView()");
            check("draw-7-runs");
            page.press("5 Keep");
            page.type("author", "Site security");
            page.press("Save the scenario and the plan");
            check("draw-8-keep");
        }
        Path saved = folder.resolve("depot.yaml");
        Scenario scenario = Scenarios.read(saved, warning -> {});
        assertThat(scenario.network().doubts()).extracting(Doubt::kind).containsExactly("examples");
        assertThat(feature(scenario, "fence-1").shape().getLength())
                .isCloseTo(0.16 * 2 * (600 + 430), withinPercentage(1));
        assertThat(feature(scenario, "building-1").shape().getArea())
                .isCloseTo(0.16 * 0.16 * 200 * 140, withinPercentage(3));
        assertThat(Stream.of("door-1", "door-2")
                        .map(id -> feature(scenario, id).traits().seconds()))
                .containsExactly(10.0, 120.0);
        assertThat(folder.resolve("picket-catalogue.yaml")).content().contains("Steel door (example)\", delay: 120");
        assertThat(Launch.picket("evaluate", saved, folder.resolve("depot-plan.json"), "--time-limit", 4)
                        .result())
                .contains("no claim fails");
        assertThat(Launch.picket("solve", saved, "--game", "pure", "--time-limit", 60)
                        .result())
                .contains("deters an attack on 1 of 1");

        Files.write(folder.resolve("signed.pdf"), page.print(folder.resolve("depot-plan.html"), "draw-9-plan"));
        assertThat(page.find(".front").getText())
                .contains("Stopped before", "€100,000", "The response takes 60 ± 18 s", "invented examples");
        assertThat(page.find("main").getText()).contains("by Site security");
        check("draw-9-plan");
        try (Served served = Served.start(PICKET, folder, "signed.pdf")) {
            page.browser().get(served.address().toString());
            page.await("the pages", () -> page.find("dialog").getText().contains("Which page"));
            page.find("dialog button:nth-child(2)").click();
            page.await("the picture", () -> page.find("#panel").getText().contains("give the picture its scale"));
            page.photograph("draw-10-pdf");
        }
        BufferedImage sheet = ImageIO.read(folder.resolve("signed-page-2.png").toFile());
        assertThat((double) sheet.getHeight() / sheet.getWidth())
                .as("A4")
                .isCloseTo(Math.sqrt(2), withinPercentage(0.5));
        assertThat(sheet.getRGB(sheet.getWidth() / 2, sheet.getHeight() / 4))
                .as("the map")
                .isNotEqualTo(-1);
    }

    @Test
    void theKeyboardDrawsANetworkFromNothing() throws Exception {
        try (Served served = Served.start(PICKET, folder)) {
            page.open(served.address());
            check("draw-0-start");
            page.press("Draw a network of links");
            type("Link", "20,70 180,70");
            type("Link", "100,20 100,120");
            type("Place", "100,120");
            page.type("feature-name", "Store");
            page.press("2 Site");
            page.press("Pick ways in");
            page.clickNode("link-1:start");
            page.press("Pick targets");
            page.clickNode("place-1");
            page.press("Done");
            page.type("responseTime", "10");
            page.press("3 Solve");
            solve("Solve", "Proven");
            check("draw-network");
            page.press("5 Keep");
            page.press("Save the scenario and the plan");
        }
        Scenario scenario = Scenarios.read(folder.resolve("site.yaml"), warning -> {});
        assertThat(scenario.network().edges()).extracting(Edge::time).containsExactlyInAnyOrder(40.0, 40.0, 25.0, 25.0);
        assertThat(Launch.picket("evaluate", folder.resolve("site.yaml"), folder.resolve("site-plan.json"))
                        .result())
                .contains("no claim fails");
    }
}
