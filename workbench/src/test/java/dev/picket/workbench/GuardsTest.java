package dev.picket.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Key;
import com.google.inject.name.Names;
import dev.picket.engine.Picket;
import dev.picket.engine.Solver;
import dev.picket.ground.Terrain;
import dev.picket.io.Scenarios;
import dev.picket.model.Game;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each guard, on a server and files of the test's own. */
class GuardsTest {
    private static final Picket PICKET = Picket.create();
    private static final String SCENARIO = """
format: picket-scenario/1
network: {file: roads.csv}
sensors: [{id: eye, detection: 0.5, cost: 1}]
sources: [a]
targets: [{node: c, defender: {detected: 1, undetected: -9}, attacker: {detected: -1, undetected: 9}}]
limits: {budget: 1}
""";

    @TempDir
    Path top;

    private Path folder;
    private Workbench workbench;

    private void start(Picket picket) {
        workbench = new Workbench(
                picket, folder, folder.resolve("site.yaml"), false, 0, "http://127.0.0.1:9/{z}/{x}/{y}.png");
    }

    @BeforeEach
    void prepare() throws IOException {
        folder = Files.createDirectory(top.resolve("inside"));
        Files.writeString(folder.resolve("roads.csv"), "from,to\na,b\nb,c\n");
        Files.writeString(top.resolve("secret.csv"), "from,to\na,covert\ncovert,c\n");
        Files.writeString(folder.resolve("site.yaml"), SCENARIO);
        Files.createSymbolicLink(folder.resolve("link.csv"), top.resolve("secret.csv"));
        Files.createSymbolicLink(folder.resolve("up"), top);
        Files.createSymbolicLink(folder.resolve("dangling.yaml"), top.resolve("made.yaml"));
        start(PICKET);
    }

    @AfterEach
    void stop() {
        workbench.close();
    }

    private String host() {
        return workbench.address().getAuthority();
    }

    private String raw(String line, String headers, String body) throws IOException {
        try (Socket socket =
                new Socket(workbench.address().getHost(), workbench.address().getPort())) {
            socket.getOutputStream()
                    .write((line + " HTTP/1.1\r\n" + headers + "\r\nConnection: close\r\n\r\n" + body)
                            .getBytes(StandardCharsets.UTF_8));
            socket.shutdownOutput();
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private String get(String path) throws IOException {
        return raw("GET " + workbench.address().getPath() + path, "Host: " + host(), "");
    }

    private String post(String action, String body) throws IOException {
        return raw(
                "POST " + workbench.address().getPath() + action,
                "Host: " + host() + "\r\nOrigin: http://" + host() + "\r\nContent-Length: " + body.length(),
                body.replace('\'', '"'));
    }

    @Test
    void onlyThePageWithTheTokenGetsIn() throws IOException {
        String state = "GET " + workbench.address().getPath() + "state";
        assertThat(workbench.address().toString()).matches("http://127\\.0\\.0\\.1:\\d+/[0-9a-f]{48}/");
        assertThat(get(""))
                .startsWith("HTTP/1.1 200")
                .contains("default-src 'none'; script-src 'self'")
                .doesNotContain("unsafe");
        assertThat(List.of(
                        raw("GET /state", "Host: " + host(), ""),
                        raw("GET /" + "0".repeat(48) + "/state", "Host: " + host(), ""),
                        raw(state, "Host: elsewhere.test", ""),
                        raw(state, "Host: " + host() + "\r\nOrigin: http://elsewhere.test", ""),
                        raw(state.replace("GET", "POST"), "Host: " + host(), "")))
                .allMatch(answer -> answer.startsWith("HTTP/1.1 403"));
        assertThat(get("../module-info.class")).startsWith("HTTP/1.1 404");
        assertThat(raw(
                        "POST " + workbench.address().getPath() + "edit",
                        "Host: " + host() + "\r\nOrigin: http://" + host() + "\r\nContent-Length: 9000000",
                        ""))
                .startsWith("HTTP/1.1 413")
                .contains("limit of 2 MB");
    }

    @Test
    void nothingOutsideTheFolderIsRead() throws IOException {
        for (String path : List.of(
                "../secret.csv",
                "link.csv",
                "up/secret.csv",
                "none/../../secret.csv",
                "../secrets.csv",
                top.resolve("secret.csv").toString())) {
            assertThat(List.of(
                            post("open", "{'file': '" + path + "'}"),
                            post("edit", "{'edits': [{'path': ['network', 'file'], 'value': '" + path + "'}]}"),
                            post("edit", "{'edits': [{'path': ['network', 'nodesFile'], 'value': '" + path + "'}]}")))
                    .as(path)
                    .allMatch(answer ->
                            answer.startsWith("HTTP/1.1 400") && answer.contains("outside the workbench's folder"));
        }
        assertThat(get("state") + get("network") + get("files")).doesNotContain("secret", "covert");
    }

    @Test
    void savingReplacesOnlyWhatItHasSeen() throws IOException {
        for (String name : List.of("../made.yaml", "up/made.yaml", "dangling.yaml", "roads.csv")) {
            assertThat(post("save", "{'name': '" + name + "'}")).as(name).startsWith("HTTP/1.1 400");
        }
        assertThat(post("upload?../made.yaml", "x") + post("upload?roads.csv", "x"))
                .doesNotContain("HTTP/1.1 200");
        assertThat(top.resolve("made.yaml")).doesNotExist();
        post("edit", "{'edits': [{'path': ['limits', 'budget'], 'value': 2}]}");
        assertThat(post("open", "{'example': 'office.yaml'}")).contains("not saved");
        assertThat(post("save", "{'name': 'site.yaml'}")).startsWith("HTTP/1.1 200");
        Files.writeString(folder.resolve("site.yaml"), "# mine\n", StandardOpenOption.APPEND);
        assertThat(post("save", "{'name': 'site.yaml', 'withPlan': true}")).contains("changed on disk");
        assertThat(folder.resolve("site.yaml")).hasContent(SCENARIO.replace("budget: 1", "budget: 2") + "# mine\n");
        assertThat(folder.resolve("site-plan.json")).doesNotExist();
        assertThat(post("save", "{'name': 'copies/site.yaml'}")).startsWith("HTTP/1.1 200");
        assertThat(Scenarios.read(folder.resolve("copies/site.yaml")).limits().budget())
                .isEqualTo(2);
    }

    private String awaitEnd() throws IOException {
        String progress = get("progress");
        while (progress.contains("\"solving\":true")) {
            progress = get("progress");
        }
        return progress;
    }

    @Test
    void oneSolveRunsAtATimeAndAStoppedOrFailedOneLeavesTheServerUsable() throws IOException {
        Solver real =
                (scenario, options, lp, deadline) -> PICKET.solve(scenario, options.withCancellation(() -> false));
        workbench.close();
        start(Picket.create(binder -> binder.bind(Key.get(Solver.class, Names.named("auto")))
                .toInstance((scenario, options, lp, deadline) -> {
                    if (options.game() == Game.NASH) {
                        throw new IllegalStateException("a planted fault");
                    }
                    while (!deadline.expired()) {
                        LockSupport.parkNanos(1_000_000);
                    }
                    return real.solve(scenario, options, lp, deadline);
                })));
        post("solve", "{'game': 'nash'}");
        assertThat(awaitEnd()).contains("a planted fault");
        assertThat(post("solve", "{'game': 'pure'}")).startsWith("HTTP/1.1 200");
        assertThat(post("solve", "{}")).startsWith("HTTP/1.1 429");
        post("stop", "{}");
        awaitEnd();
        assertThat(get("state")).contains("Run 1 (pure)", "Proven optimal");
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().equals("picket-solve"));
    }

    @Test
    void picturesStayInsideTheFolderAndWithinTheLimits() throws IOException {
        byte[] header = HexFormat.of().parseHex("89504e470d0a1a0a0000000d494844520000006400000064");
        Files.write(top.resolve("secret.png"), header);
        Files.writeString(top.resolve("secret.pdf"), "covert");
        Files.write(
                folder.resolve("huge.png"),
                HexFormat.of().parseHex("89504e470d0a1a0a0000000d494844520001000000010000"));
        assertThat(List.of(
                        get("pdf?../secret.pdf"),
                        get("pdf?up/secret.pdf"),
                        post("open", "{'file': 'up/secret.png'}"),
                        post(
                                "edit",
                                "{'edits': [{'path': ['picture'], 'value': {'file': '../secret.png', 'topLeft': [0, 1], 'topRight': [1, 1], 'bottomLeft': [0, 0]}}]}"),
                        post("edit", "{'edits': [{'path': ['drawing'], 'value': '../secret.geojson'}]}")))
                .allMatch(answer -> answer.contains("is outside the workbench's folder"));
        assertThat(List.of(get("pdf?roads.csv"), get("picture"))).allMatch(answer -> answer.startsWith("HTTP/1.1 404"));
        assertThat(post("open", "{'file': 'huge.png'}")).contains("65536 by 65536 pixels");
        assertThat(get("page")).contains("sandbox allow-scripts").doesNotContain("allow-same-origin");
    }

    @Test
    void anImportedDrawingIsChangedWithoutBeingWrittenOver() throws IOException {
        String imported = """
{"type": "FeatureCollection", "features": [
{"type": "Feature", "properties": {"kind": "barrier", "id": "fence", "delay": 40}, "geometry": {"type": "Polygon", "coordinates": [[[300, 300], [370, 300], [370, 370], [300, 370], [300, 300]]]}},
{"type": "Feature", "properties": {"kind": "opening", "id": "gate", "delay": 5}, "geometry": {"type": "Point", "coordinates": [330, 300]}}]}""";
        Path file = Files.writeString(folder.resolve("yard.geojson"), imported);
        post("open", "{'file': 'yard.geojson', 'as': 'ground'}");
        assertThat(
                        post(
                                "edit",
                                "{'features': [{'kind': 'obstacle', 'id': 'bow', 'geometry': {'type': 'Polygon', 'coordinates': [[[0, 0], [9, 9], [9, 0], [0, 9], [0, 0]]]}}]}"))
                .contains("crosses itself");
        post(
                "edit",
                "{'features': [{'kind': 'barrier', 'id': 'fence', 'properties': {'delay': 70}}, {'kind': 'opening', 'id': 'gate', 'remove': true}]}");
        assertThat(post("save", "{'name': 'yard.yaml'}")).contains("yard-drawing.geojson");
        // Opened again, its own drawing may be saved over, and is as it was left.
        assertThat(post("open", "{'file': 'yard.yaml'}")).contains("\"saved\":true");
        post("edit", "{'features': [{'kind': 'barrier', 'id': 'fence', 'properties': {'name': '007'}}]}");
        assertThat(post("save", "{'name': 'yard.yaml'}")).startsWith("HTTP/1.1 200");
        assertThat(file).hasContent(imported);
        assertThat(Terrain.of(Scenarios.read(folder.resolve("yard.yaml"), warning -> {}))
                        .orElseThrow()
                        .features)
                .filteredOn(feature -> feature.traits().seconds() > 0)
                .extracting(feature -> feature.label() + " " + feature.traits().seconds())
                .containsExactly("007 70.0");
    }

    @Test
    void theWidestMarginSpendsWhatTheCheapestPlanSaves() throws Exception {
        Files.writeString(folder.resolve("roads.csv"), "from,to\na,b\nb,d\nd,e\ne,c\n");
        // Each sensor halves the intruder's chance. Two leave it 25%, which is below the 30% that deters.
        Files.writeString(
                folder.resolve("site.yaml"),
                SCENARIO.replace("budget: 1", "budget: 10")
                        .replace("detected: 1,", "detected: 0.01,")
                        .replace("detected: -1, undetected: 9", "detected: -3, undetected: 7"));
        post("open", "{'file': 'site.yaml'}");
        for (String action : List.of("solve", "cheapest", "widest")) {
            assertThat(post(action, "{'game': 'pure', 'seconds': '30'}")).startsWith("HTTP/1.1 200");
            while (get("progress").contains("\"solving\":true")) {
                Thread.sleep(20);
            }
        }
        assertThat(get("state"))
                .contains("Every target is deterred, and 6 of the budget is unspent")
                .containsPattern("\"Cheapest\"[^}]*\"lowest\":\"75%\"[^}]*\"cost\":\"2\"[^}]*\"gap\":\"0.00%\"")
                .containsPattern("\"Widest margin\"[^}]*\"lowest\":\"94%\"[^}]*\"cost\":\"4\"");
    }
}
