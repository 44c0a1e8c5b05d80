package dev.picket.io.formats;

import com.fasterxml.jackson.core.JsonToken;
import dev.picket.io.importing.Assembly;
import dev.picket.io.importing.BuiltInReader;
import dev.picket.io.importing.SourceFile;
import dev.picket.io.internal.JsonText;
import dev.picket.io.internal.Tree;
import dev.picket.io.osm.OsmElement;
import dev.picket.io.osm.OsmNetwork;
import dev.picket.model.Node;
import dev.picket.model.Position;
import dev.picket.model.internal.Words;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads OpenStreetMap data in the JSON of the Overpass API. */
public final class OverpassReader extends BuiltInReader {
    private static final Pattern ELEMENTS = Pattern.compile("\"elements\"\\s*:\\s*\\[");

    @Override
    public String name() {
        return "overpass";
    }

    @Override
    public List<String> extensions() {
        return List.of("osm.json");
    }

    @Override
    public boolean recognises(String start) {
        return JsonText.opensAnObject(start) && ELEMENTS.matcher(start).find();
    }

    @Override
    protected void read(SourceFile source, Assembly sink) throws IOException {
        OsmNetwork.read(
                source,
                sink,
                (kinds, visitor) -> {
                    try (Reader text = source.text()) {
                        Tree rest = JsonText.parse(text, source.path().toString(), parser -> {
                            if (!parser.hasToken(JsonToken.START_OBJECT)) {
                                throw source.failure(
                                        JsonText.line(parser),
                                        "is not Overpass JSON; give an object with \"elements\"");
                            }
                            return JsonText.streaming(
                                    parser,
                                    "elements",
                                    element -> kinds.stream()
                                            .filter(kind -> Words.of(kind)
                                                    .equals(element.member("type")
                                                            .text()))
                                            .forEach(kind -> visitor.accept(element(source, kind, element, "id"))));
                        });
                        OsmNetwork.checkRemark(source, rest.member("remark").text());
                    }
                },
                false);
    }

    private static OsmElement element(SourceFile source, OsmElement.Kind kind, Tree element, String idField) {
        String id = element.member(idField).text();
        if (id.isBlank()) {
            throw source.failure(
                    element.line(), "has a " + Words.of(kind) + " with no " + idField + "; download it again");
        }
        List<Tree> references = element.member("nodes").items();
        List<Tree> points = element.member("geometry").items();
        List<Node> nodes = new ArrayList<>(
                kind == OsmElement.Kind.NODE ? List.of(new Node(id, null, position(source, element))) : List.of());
        for (int i = 0; i < Math.max(references.size(), points.size()); i++) {
            Position at = i < points.size() ? position(source, points.get(i)) : null;
            if (i < references.size() || at != null) {
                nodes.add(OsmElement.reference(
                        i < references.size() ? references.get(i).text() : null, at));
            }
        }
        return new OsmElement(
                kind,
                id,
                element.member("tags").texts(),
                nodes,
                element.member("members").items().stream()
                        .filter(member -> member.member("type").text().equals("way"))
                        .map(member -> element(source, OsmElement.Kind.WAY, member, "ref"))
                        .toList(),
                element.line());
    }

    private static @Nullable Position position(SourceFile source, Tree point) {
        return source.position(point.member("lon").text(), point.member("lat").text(), point.line());
    }
}
