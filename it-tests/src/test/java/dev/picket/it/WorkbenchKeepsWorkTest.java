package dev.picket.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.picket.io.Scenarios;
import dev.picket.model.Scenario;
import dev.picket.model.Target;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;

/** The workbench at a person's pace: what is typed is what is meant, and no slip loses work. */
@Tag("slow")
class WorkbenchKeepsWorkTest {
    private static final String SITE = """
            format: picket-scenario/1
            network:
              crs: m
              nodes: [{id: gate, x: 0, y: 0}, {id: yard, x: 100, y: 0}, {id: store, x: 200, y: 0}, {id: shed, x: 100, y: 80}]
              edges:
                - {id: drive, from: gate, to: yard, time: 70}
                - {id: door, from: yard, to: store, time: 70}
                - {id: path, from: yard, to: shed, time: 60}
                - {id: back, from: shed, to: store, time: 90}
            sensors: [{id: eye, detection: 0.5, cost: 1}]
            sources: [gate]
            targets:
              - # the store - not the shop
                {id: Store, circle: {x: 200, y: 0, radius: 5}, defender: {detected: 1, undetected: -9}, attacker: {detected: -1, undetected: 9}}
              - {node: shed, defender: {detected: 1, undetected: -5}, attacker: {detected: -1, undetected: 9}}
            installed: {back: eye}
            limits: {budget: 2, serverCapacity: 2.4}
            """;

    private static WorkbenchPage page;
    private Served served;
    private Path scenario;

    @TempDir
    Path folder;

    @BeforeEach
    void open() throws IOException {
        page = page == null ? new WorkbenchPage(Chromium.start()) : page;
        scenario = Files.writeString(folder.resolve("site.yaml"), SITE);
        start(scenario);
        page.press("2 Site");
    }

    private void start(Object... arguments) throws IOException {
        served = Served.start(Launch.ROOT.resolve("picket"), folder, arguments);
        page.open(served.address());
    }

    @AfterEach
    void stop() {
        if (served != null) {
            served.close();
        }
    }

    @Test
    void aProofIsCheckedAndSavedWithItsPlan() throws Exception {
        page.press("3 Solve");
        page.find("#proof").click();
        page.press("Solve");
        page.await("the check", () -> page.find("#panel").getText().contains("The bound was checked on"));
        page.photograph("proof");
        page.press("5 Keep");
        page.press("Save the scenario and the plan");
        page.await("the proof", () -> Files.exists(folder.resolve("site-plan.proof")));
        assertThat(folder.resolve("site-plan.html")).content().contains("The bound was checked on");
        assertThat(Launch.picket(
                                "verify", scenario, folder.resolve("site-plan.proof"), folder.resolve("site-plan.json"))
                        .result())
                .contains("The gap is at most 0.000");
    }

    @AfterAll
    static void quit() {
        if (page != null) {
            page.browser().quit();
        }
    }

    private Scenario saved() {
        page.press("5 Keep");
        page.press("Save the scenario only");
        return Scenarios.read(scenario);
    }

    private void solve(String game) {
        page.press("3 Solve");
        page.find("#game option[value=" + game + "]").click();
        page.press("Solve");
        page.await("the solve", () -> page.find("#panel").getText().contains("Proven"));
    }

    @Test
    void whatIsTypedIsWhatIsMeant() {
        page.typeSlowly("limits.budget", "3");
        page.keys("5" + Keys.TAB);
        page.typeSlowly("sensors[0].falseAlarm", "0,875");
        page.typeSlowly("responseTime", "1 min");
        page.typeSlowly("sensors[0].cost", "£250,000");
        page.typeSlowly("limits.budget", "250.000");
        page.await("the question", () -> page.find("dialog").getText().contains("250.000"));
        page.press("250000");
        Scenario saved = saved();
        assertThat(saved.limits().serverCapacity()).isEqualTo(5);
        assertThat(saved.limits().budget()).isEqualTo(250_000);
        assertThat(saved.sensors().get(0).falseAlarm()).isEqualTo(0.00875);
        assertThat(saved.sensors().get(0).cost()).isEqualTo(250_000);
        assertThat(saved.responseTime()).isEqualTo(60);
    }

    @Test
    void anErrorUsesTheFieldsOwnWordsAndMovesNoTarget() {
        String star = "#map .target";
        page.typeSlowly("targets[0].defender.undetected", "-20");
        assertThat(page.find(".error").getText()).isEqualTo("Loss if missed: give a number above 0.");
        assertThat(page.find(star).getLocation().x)
                .isGreaterThan(
                        page.browser().findElements(By.cssSelector(star)).get(1).getLocation().x);
    }

    @Test
    void aStaleTabRemovesNothing() {
        String first = page.browser().getWindowHandle();
        page.browser().switchTo().newWindow(WindowType.TAB);
        page.open(served.address());
        page.press("2 Site");
        page.find("[aria-label='Remove Store']").click();
        page.settle();
        page.browser().close();
        page.browser().switchTo().window(first);
        page.find("[aria-label='Remove Store']").click();
        page.await("the refusal", () -> page.find("#notice").getText().contains("another tab"));
        assertThat(saved().targets()).map(Target::id).containsExactly("shed");
    }

    @Test
    void workOutlivesTheServer() throws Exception {
        page.typeSlowly("limits.budget", "1");
        solve("mixed");
        page.press("Open another");
        page.browser().executeScript("window.confirm = (question) => { document.title = question; return false; }");
        page.press("A container port");
        assertThat(page.browser().getTitle()).contains("not saved");
        served.process().destroyForcibly().waitFor();
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(
                            files.filter(file -> file.toString().endsWith("recovery"))
                                    .findAny()
                                    .orElseThrow())))
                    .isEqualTo("rw-------");
        }

        start();
        page.press("5 Keep");
        page.press("Save the scenario and the plan");
        assertThat(Scenarios.read(scenario).limits().budget()).isEqualTo(1);
        served.close();

        start(folder.resolve("site-plan.json"));
        page.press("3 Solve");
        assertThat(page.find("#panel").getText()).contains("Proven optimal");
        assertThat(page.find("#game").getDomProperty("value")).isEqualTo("mixed");
        page.press("5 Keep");
        page.press("Save the scenario and the plan");
        assertThat(page.find("#notice").getText()).startsWith("Saved");
        assertThat(folder).isDirectoryNotContaining("glob:**recovery");
    }

    @Test
    void changesCarryWhatDependsOnThem() {
        solve("pure");
        page.press("2 Site");
        page.typeSlowly("sensors[0].id", "camera");
        page.press("4 What if");
        assertThat(page.find(".answer").getText()).contains("2 camera");
        page.clickEdge("back");
        page.press("Remove the link");
        page.clickNode("gate");
        page.press("Add a link from here");
        page.clickNode("shed");
        page.typeSlowly("network.edits.time.gate-shed", "2 min");
        Scenario saved = saved();
        assertThat(saved.installed()).isEmpty();
        assertThat(saved.network().edge("gate-shed").time()).isEqualTo(120);
    }

    @Test
    void aBoundaryMakesTheWaysInWhileOtherConnectionsStall() throws IOException {
        List<Socket> stalled = new ArrayList<>();
        try {
            for (int i = 0; i < 12; i++) {
                stalled.add(
                        new Socket(served.address().getHost(), served.address().getPort()));
                stalled.get(i).getOutputStream().write('G');
            }
            page.browser().navigate().refresh();
            page.press("Anywhere outside a circle");
            page.clickMap("[700000, 100000]");
            page.clickMap("[200000, 100000]");
            page.press("Done");
            page.photograph("boundary");
            assertThat(saved().sources()).anyMatch(source -> source.startsWith("cut:drive"));
        } finally {
            for (Socket socket : stalled) {
                socket.close();
            }
        }
    }
}
