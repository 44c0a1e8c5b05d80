package dev.picket.gis;

import com.google.protobuf.ByteString;
import dev.picket.io.osm.OsmElement;
import dev.picket.model.Node;
import dev.picket.model.Position;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The elements in one block of a PBF file. Field numbers are those of the format's osmformat.proto. */
final class PbfBlock {
    private static final int WAY_MEMBER = 1;

    private final PbfMessage block;
    private final long number;
    private final Consumer<OsmElement> visitor;
    private final List<String> strings;
    private final long granularity;
    private final long latitudeOffset;
    private final long longitudeOffset;

    PbfBlock(PbfMessage block, long number, Consumer<OsmElement> visitor) throws IOException {
        this.block = block;
        this.number = number;
        this.visitor = visitor;
        strings = PbfMessage.parse(block.bytes(1)).allBytes(1).stream()
                .map(ByteString::toStringUtf8)
                .toList();
        granularity = block.number(17, 100);
        latitudeOffset = block.number(19, 0);
        longitudeOffset = block.number(20, 0);
    }

    void read(Set<OsmElement.Kind> kinds) throws IOException {
        for (ByteString bytes : block.allBytes(2)) {
            PbfMessage group = PbfMessage.parse(bytes);
            if (kinds.contains(OsmElement.Kind.NODE)) {
                for (ByteString each : group.allBytes(1)) {
                    PbfMessage node = PbfMessage.parse(each);
                    visitNode(node.signed(1), node.signed(8), node.signed(9), tags(node));
                }
                readDenseNodes(PbfMessage.parse(group.bytes(2)));
            }
            for (ByteString way : kinds.contains(OsmElement.Kind.WAY) ? group.allBytes(3) : List.<ByteString>of()) {
                readWay(PbfMessage.parse(way));
            }
            for (ByteString relation :
                    kinds.contains(OsmElement.Kind.RELATION) ? group.allBytes(4) : List.<ByteString>of()) {
                readRelation(PbfMessage.parse(relation));
            }
        }
    }

    /** The tags of all the nodes are in one list, in which a zero ends each node's. */
    private void readDenseNodes(PbfMessage dense) throws IOException {
        long[] ids = dense.sums(1);
        long[] latitudes = dense.sums(8);
        long[] longitudes = dense.sums(9);
        long[] pairs = dense.numbers(10);
        for (int i = 0, at = 0; i < ids.length; i++, at++) {
            Map<String, String> tags = new HashMap<>();
            for (; at < pairs.length && pairs[at] != 0; at += 2) {
                tags.putIfAbsent(strings.get((int) pairs[at]), strings.get((int) pairs[at + 1]));
            }
            visitNode(ids[i], latitudes[i], longitudes[i], tags);
        }
    }

    private void visitNode(long id, long latitude, long longitude, Map<String, String> tags) {
        Node node = new Node(Long.toString(id), null, position(latitude, longitude));
        visitor.accept(new OsmElement(OsmElement.Kind.NODE, node.id(), tags, List.of(node), List.of(), number));
    }

    /** Osmium marks a location that it does not know by one off the globe. */
    private @Nullable Position position(long latitude, long longitude) {
        Position at = new Position(
                (double) (longitudeOffset + granularity * longitude) / 1e9,
                (double) (latitudeOffset + granularity * latitude) / 1e9);
        return Math.abs(at.x()) > 180 && Math.abs(at.y()) > 90 ? null : at;
    }

    /** A way may carry its nodes' positions itself. */
    private void readWay(PbfMessage way) throws IOException {
        long[] references = way.sums(8);
        long[] latitudes = way.sums(9);
        long[] longitudes = way.sums(10);
        List<Node> nodes = IntStream.range(0, references.length)
                .mapToObj(i -> new Node(
                        Long.toString(references[i]),
                        null,
                        i < latitudes.length ? position(latitudes[i], longitudes[i]) : null))
                .toList();
        visitor.accept(new OsmElement(
                OsmElement.Kind.WAY, Long.toString(way.number(1, 0)), tags(way), nodes, List.of(), number));
    }

    private void readRelation(PbfMessage relation) throws IOException {
        long[] members = relation.sums(9);
        long[] types = relation.numbers(10);
        List<OsmElement> ways = IntStream.range(0, members.length)
                .filter(i -> types[i] == WAY_MEMBER)
                .mapToObj(i -> new OsmElement(
                        OsmElement.Kind.WAY, Long.toString(members[i]), Map.of(), List.of(), List.of(), number))
                .toList();
        visitor.accept(new OsmElement(
                OsmElement.Kind.RELATION,
                Long.toString(relation.number(1, 0)),
                tags(relation),
                List.of(),
                ways,
                number));
    }

    private Map<String, String> tags(PbfMessage element) throws IOException {
        long[] keys = element.numbers(2);
        long[] values = element.numbers(3);
        Map<String, String> tags = new HashMap<>();
        for (int i = 0; i < keys.length; i++) {
            tags.putIfAbsent(strings.get((int) keys[i]), strings.get((int) values[i]));
        }
        return tags;
    }
}
