package dev.picket.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.net.httpserver.HttpServer;
import dev.picket.io.Plans;
import dev.picket.io.Scenarios;
import dev.picket.model.Scenario;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;

/** Drives the workbench with real clicks and keys, and checks what it saves with the command line. */
class WorkbenchTest extends InBrowser {
    private static final String HOSTILE = "<img src=x onerror=alert(1)> store";

    private void check(String step) throws IOException {
        page.photograph(step);
        assertThat(page.accessibilityFaults()).as(step).isEmpty();
        assertThat(page.browser().findElements(By.cssSelector("img"))).isEmpty();
    }

    private void solve(String button, int run) {
        page.press(button);
        page.await(
                "the solve",
                () -> page.find("#panel").getText().contains("Proven")
                        && !page.find("#panel").getText().contains("Stop and keep")
                        && (run == 1 || page.find("#runs").getText().contains("Run " + run)));
    }

    /** Two roads to a store, the second of which stops 10 cm short of it. */
    private Path drawing() throws IOException {
        BiFunction<String, String, String> line = (name, points) -> "{\"type\":\"Feature\",\"properties\":{\"name\":\""
                + name + "\",\"surface\":\"gravel\"},\"geometry\":{\"type\":\"LineString\",\"coordinates\":[" + points
                + "]}}";
        return Files.writeString(
                folder.resolve("farm.geojson"),
                "{\"type\":\"FeatureCollection\",\"features\":["
                        + String.join(
                                ",",
                                line.apply("Lane", "[10,50],[10.002,50]"),
                                line.apply("High road", "[10.002,50],[10.004,50.001]"),
                                line.apply("Yard", "[10.004,50.001],[10.006,50]"),
                                line.apply("Low road", "[10.002,50],[10.004,49.999]"),
                                line.apply("Track", "[10.004,49.999],[10.0069,49.99992]"),
                                line.apply(HOSTILE, "[10.006,50],[10.007,50]"),
                                line.apply("Path", "[10.004,49.999],[10.0065,49.999995]"))
                        + "]}");
    }

    @Test
    void aPlannerTriesSensorsOnOpenGround() throws Exception {
        Path scenario = Files.writeString(folder.resolve("yard.yaml"), OpenGroundTest.YARD);
        try (Served served = Served.start(PICKET, folder, scenario)) {
            page.open(served.address());
            page.press("2 Site");
            page.type("ground.speed", "2");
            check("ground-site");
            page.press("4 What if");
            page.clickMap("[500000, 300000]");
            page.find("#post-here").sendKeys("Gate");
            page.press("Place it");
            assertThat(page.find("#card").getText()).contains("contact on Gate");
            page.press("3 Solve");
            solve("Solve", 1);
            check("ground-solve");
            page.press("5 Keep");
            page.press("Save the scenario and the plan");
            assertThat(page.browser().manage().logs().get(LogType.BROWSER).getAll())
                    .isEmpty();
        }
        assertThat(scenario).content().contains("speed: 2");
        assertThat(Launch.picket("evaluate", scenario, folder.resolve("yard-plan.json"))
                        .result())
                .contains("no claim fails");
    }

    @Test
    void aPlannerGetsFromADrawingToASavedPlan() throws Exception {
        try (Served served = Served.start(PICKET, folder, drawing())) {
            page.open(served.address());
            page.clickMap("[120000, network.nodes[0][2][1]]");
            page.await("the attributes", () -> page.find("#card").getText().contains("gravel"));
            check("1-network");
            page.press("Close");
            page.press("2 Site");
            page.press("Pick ways in");
            page.clickMap("network.nodes[0][2]");
            page.press("Draw an area");
            Stream.of("[830000, 150000]", "[1010000, 150000]", "[1010000, 300000]", "[830000, 300000]")
                    .forEach(page::clickMap);
            page.press("Done");
            page.type("responseTime", "100");
            assertThat(page.find(".error").getText()).contains("Response time");
            page.type("network.speed", "1,5");
            page.type("limits.budget", "-3");
            assertThat(page.find("[aria-invalid=true]").getDomAttribute("id")).isEqualTo("limits.budget");
            page.press("Undo");
            page.type("limits.budget", "4");
            page.browser().navigate().refresh();
            page.await(
                    "the zone after a reload",
                    () -> page.find("#legend").getText().contains("An alarm is in time"));
            check("2-site");
            page.press("3 Solve");
            solve("Solve", 1);
            check("3-solve");
            page.press("4 What if");
            String before = page.find(".answer").getText();
            page.clickMap("[120000, network.nodes[0][2][1]]");
            page.press("Forbid sensors");
            assertThat(page.find(".answer").getText()).isNotEqualTo(before).contains("Nothing is proven");
            solve("Solve again from here", 2);
            page.press("Draw the budget curve");
            page.await("the curve", () -> page.find("#panel").getText().contains("What the budget buys"));
            check("4-what-if");
            page.press("5 Keep");
            page.press("Save the scenario and the plan");
            assertThat(page.find("#notice").getText()).startsWith("Saved farm.yaml, farm-plan.json, farm-plan.html");
            check("5-keep");
            assertThat(page.browser().manage().logs().get(LogType.BROWSER).getAll())
                    .isEmpty();
        }
        Path scenario = folder.resolve("farm.yaml");
        assertThat(Launch.picket("evaluate", scenario, folder.resolve("farm-plan.json"))
                        .result())
                .contains("no claim fails");
        Launch.picket("solve", scenario, "--game", "pure", "-o", folder.resolve("again.json"))
                .result();
        assertThat(Plans.read(folder.resolve("again.json")).guarantee().orElseThrow())
                .isCloseTo(
                        Plans.read(folder.resolve("farm-plan.json")).guarantee().orElseThrow(), within(1e-9));
        assertThat(Scenarios.read(scenario).forbidden()).hasSize(1);
    }

    @Test
    void anExampleIsChangedFromTheKeyboardAndKeepsItsComments() throws Exception {
        try (Served served = Served.start(PICKET, folder)) {
            page.open(served.address());
            check("0-start");
            page.browser()
                    .findElement(By.xpath("//button[.='A fenced facility']"))
                    .sendKeys(Keys.ENTER);
            page.await("the example", () -> page.find("h1").getText().equals("Northfield Laboratory"));
            page.find("#find").sendKeys("south y", Keys.ENTER);
            new Actions(page.browser()).sendKeys(Keys.ENTER).perform();
            page.await("the new way in", () -> page.find("#card").getText().contains("No longer a way in"));
            new Actions(page.browser())
                    .keyDown(Keys.CONTROL)
                    .sendKeys("z")
                    .keyUp(Keys.CONTROL)
                    .perform();
            page.await("the undo", () -> page.find("#card").getText().contains("Make it a way in"));
            page.browser().navigate().refresh();
            page.press("3 Solve");
            solve("Solve", 1);
            check("facility-solve");
            page.press("4 What if");
            page.clickEdge("path-sw");
            page.press("Place it");
            page.press("Move the sensor");
            page.clickEdge("path-se");
            assertThat(page.find("#card").getText()).contains("motion on Ring path: East yard - South yard");
            page.press("Require it");
            page.press("Make it one-way");
            page.clickNode("woods");
            page.press("Add a link from here");
            page.clickNode("road");
            check("facility-what-if");
            page.press("5 Keep");
            page.press("Save the scenario only");
        }
        assertThat(Files.readAllLines(folder.resolve("facility.yaml")))
                .containsSubsequence(Files.readAllLines(Launch.example("facility.yaml")));
        Scenario saved = Scenarios.read(folder.resolve("facility.yaml"));
        assertThat(saved.required()).containsExactly(Map.entry("path-se", "motion"));
        assertThat(saved.network().edge("path-se").oneWay()).isTrue();
        assertThat(saved.network().edges())
                .anyMatch(edge -> edge.from().equals("woods") && edge.to().equals("road"));
    }

    @Test
    void aDoubtIsJoinedAndTheStreetMapIsFetchedOnlyWhenAskedFor() throws Exception {
        List<String> asked = new CopyOnWriteArrayList<>();
        HttpServer tiles = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        tiles.createContext("/", exchange -> {
            asked.add(exchange.getRequestURI() + " "
                    + exchange.getRequestHeaders().getFirst("Referer"));
            exchange.sendResponseHeaders(200, 0);
            ImageIO.write(new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB), "png", exchange.getResponseBody());
            exchange.close();
        });
        tiles.start();
        Path scenario = Files.writeString(
                folder.resolve("farm.yaml"), """
format: picket-scenario/1
network: {file: %s}
sensors: [{id: eye, detection: 0.5, cost: 1}]
sources: [{x: 10, y: 50}]
targets: [{node: {x: 10.007, y: 50}, defender: {detected: 1, undetected: -9}, attacker: {detected: -1, undetected: 9}}]
limits: {budget: 1}
""".formatted(drawing().getFileName()));
        int edges = Scenarios.read(scenario).network().edges().size();
        try (Served served = Served.start(
                PICKET,
                folder,
                scenario,
                "--tiles",
                "http://127.0.0.1:" + tiles.getAddress().getPort() + "/{z}/{x}/{y}.png")) {
            page.open(served.address());
            page.find("#map .doubt").click();
            page.press("Join");
            assertThat(page.find("#panel").getText()).contains("No open doubts", "where your site is");
            assertThat(asked).isEmpty();
            page.find("#street-map").click();
            page.await("a tile", () -> !asked.isEmpty());
            assertThat(asked).allMatch(request -> request.matches("/\\d+/\\d+/\\d+\\.png http://127.0.0.1:\\d+/"));
            page.press("5 Keep");
            page.press("Save the scenario only");
        } finally {
            tiles.stop(0);
        }
        assertThat(Scenarios.read(scenario).network().edges()).hasSize(edges + 2);
        assertThat(Scenarios.read(scenario).network().doubts()).isEmpty();
    }
}
