package dev.picket.report.internal;

import dev.picket.io.internal.JsonText;
import dev.picket.io.internal.PictureFile;
import dev.picket.model.Particulars;
import dev.picket.model.Plan;
import dev.picket.model.Scenario;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One self-contained page. Its content security policy forbids every request. */
public final class Page {
    /** Modules, each after those that it imports. A page joins them into one. */
    private static final List<String> MAP_SCRIPTS =
            List.of("map-scale.js", "ground-layer.js", "symbol-layer.js", "site-map.js", "plan-figure.js");

    private final String title;
    private final List<Html> sections = new ArrayList<>();
    private final List<Object> views = new ArrayList<>();
    private @Nullable Drawing drawing;

    public Page(String title) {
        this.title = title;
    }

    public Page add(Html markup) {
        sections.add(markup);
        return this;
    }

    public Page section(String heading, Html... parts) {
        return add(Html.of("<section><h2>%s</h2>\n%s</section>", heading, Html.join(Stream.of(parts))));
    }

    /** Returns a map of a plan, on the drawing of any map that came before. */
    public Html map(Scenario scenario, Plan plan, String label) {
        return map(new Overlay(scenario, plan, drawing == null ? Drawing.of(scenario) : drawing), label);
    }

    /** Returns an interactive map to place on this page. All its maps must share one drawing. */
    public Html map(Overlay overlay, String label) {
        drawing = overlay.drawing;
        views.add(overlay.toData());
        Html stepper = !overlay.isRandom()
                ? Html.of("")
                : Html.of(
                        "<div class=\"stepper\"><button type=\"button\" class=\"previous\" aria-label=\"Previous configuration\">&lsaquo;</button><output class=\"shown\" aria-live=\"polite\"></output><button type=\"button\" class=\"next\" aria-label=\"Next configuration\">&rsaquo;</button></div>");
        return Html.of(
                """
                <figure class="view">
                <div class="controls"><label>Target <select class="pick"><option value="">All targets</option>%s</select></label><button type="button" class="closer" hidden>Zoom in on it</button>%s</div>
                <div class="map" role="application" aria-label="%s. Arrow keys pan; plus and minus zoom."></div>
                <p class="reading" aria-live="polite"></p>
                <figcaption class="legend">%s</figcaption>
                </figure>""",
                Html.join(IntStream.range(0, overlay.targets.size())
                        .mapToObj(i -> Html.of(
                                "<option value=\"%d\">%s</option>",
                                i, overlay.targets.get(i).label()))),
                stepper,
                label,
                overlay.legendMarkup());
    }

    public String render() {
        // With every < escaped, no name can close the script element.
        String data = drawing == null
                ? "null"
                : JsonText.compact(JsonText.object(
                                "ground", drawing.toData(), "views", views, "picture", pictureInPage(drawing)))
                        .replace("<", "\\u003c");
        return Html.of(
                        """
                <!DOCTYPE html>
                <html lang="en"><head><meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:">
                <link rel="icon" href="data:,"><title>%s</title>
                <style>%s
                %s</style></head>
                <body><main><h1>%s</h1>
                %s</main>
                <script type="application/json" id="data">%s</script>
                <script>%s</script>
                <script type="module">%s
                        %s</script></body></html>
                """,
                        title,
                        mapResource("leaflet.css"),
                        resource("page.css"),
                        title,
                        Html.join(sections.stream()),
                        Html.trusted(data),
                        mapResource("leaflet.js"),
                        resource("tables.js"),
                        Html.join(MAP_SCRIPTS.stream().map(this::mapResource)))
                .toString();
    }

    private static @Nullable String pictureInPage(Drawing drawing) {
        return Optional.ofNullable(drawing.scenery.picture())
                .filter(Particulars.Picture::inPage)
                .map(picture -> PictureFile.read(picture.file()))
                .map(picture -> "data:" + picture.mediaType() + ";base64,"
                        + Base64.getEncoder().encodeToString(picture.bytes()))
                .orElse(null);
    }

    private Html mapResource(String name) {
        return drawing == null ? Html.of("") : resource(name);
    }

    private static Html resource(String name) {
        return Html.trusted(asset(name)
                .orElseThrow()
                .replaceAll(name.endsWith(".css") ? "url\\([^)]*\\)" : "(?m)^import .*;$|^export ", ""));
    }

    /** Returns a script or a style sheet that pages are made with. */
    public static Optional<String> asset(String name) {
        try (InputStream in = name.matches("[a-z-]+\\.(js|css)") ? Page.class.getResourceAsStream(name) : null) {
            return in == null
                    ? Optional.empty()
                    : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8)
                            .replaceAll("//# sourceMappingURL=.*", ""));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
