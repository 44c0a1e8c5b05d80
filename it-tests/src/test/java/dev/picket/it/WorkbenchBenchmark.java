package dev.picket.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Times the workbench on a scenario that -Dpicket.scenario names. It runs only when asked for by name, and prints its figures. */
class WorkbenchBenchmark {
    private static final String STEPS = """
const done = arguments[0];
Promise.all([import("./stage.js"), import("./store.js")]).then(async ([{site}, {act, store}]) => {
  const painted = () => new Promise((resume) => requestAnimationFrame(() => setTimeout(resume)));
  const median = async (step) => {
    const times = [];
    for (let i = 0; i < 21; i++) {
      const start = performance.now();
      await step(i);
      await painted();
      times.push(performance.now() - start);
    }
    return Math.round(times.sort((a, b) => a - b)[10]);
  };
  const zoom = site.map.getZoom();
  const {scenario, plan} = store.state.site;
  const masts = plan.posts.filter(({heading}) => heading !== undefined);
  const door = store.network.features.find(({kind}) => kind === "opening");
  const place = (i) => act("deploy", scenario.ground
    ? [masts[37 * i % masts.length]].map(({site, sensors}) => ({to: site, sensor: sensors[0]}))[0]
    : {to: store.network.edges[100 * i][0], sensor: scenario.sensors[0].id});
  done({
    pan: await median((i) => site.map.panBy([i % 2 ? 40 : -40, 0], {animate: false})),
    zoom: await median((i) => site.map.setZoom(zoom + (i % 2) / 2)),
    sensor: await median(place),
    delay: door && await median((i) => act("edit", {features: [{id: door.id, kind: door.kind, properties: {delay: 20 + i}}]})),
    response: await median((i) => act("edit", {edits: [{path: ["responseTime"], value: 40 + i}]})),
    notice: store.notice,
  });
});""";

    @Test
    void time(@TempDir Path folder) throws Exception {
        WorkbenchPage page = new WorkbenchPage(Chromium.start());
        try (Served served = Served.start(
                Launch.ROOT.resolve("picket"),
                folder,
                Path.of(System.getProperty("picket.scenario")).toAbsolutePath())) {
            long start = System.nanoTime();
            page.open(served.address());
            System.out.printf(Locale.ROOT, "usable after %.2f s%n", (System.nanoTime() - start) / 1e9);
            Map<?, ?> medians = (Map<?, ?>) page.browser().executeAsyncScript(STEPS);
            System.out.println("median milliseconds: " + medians);
            assertThat(medians.get("notice")).isEqualTo("");
        } finally {
            page.browser().quit();
        }
    }
}
