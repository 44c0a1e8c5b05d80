package dev.picket.io.osm;

import static java.util.Objects.requireNonNull;

import dev.picket.io.internal.Ground;
import dev.picket.model.Node;
import dev.picket.model.Position;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A node, a way or a relation.
 *
 * @param nodes a node itself, or the nodes of a way in order, with their positions if the file gives them there
 * @param ways a relation's ways, with their nodes if the file gives them there
 */
public record OsmElement(
        Kind kind, String id, Map<String, String> tags, List<Node> nodes, List<OsmElement> ways, long line) {
    /** The three kinds, whose ids are apart. */
    public enum Kind {
        NODE,
        WAY,
        RELATION
    }

    /** A file's elements, which can be read more than once. */
    public interface Source {
        /** Passes on at least the elements of the given kinds. */
        void forEach(Set<Kind> kinds, Consumer<OsmElement> visitor) throws IOException;
    }

    /** Returns a way's node. Overpass may give only its position, which then is its id. */
    public static Node reference(@Nullable String id, @Nullable Position position) {
        return new Node(id != null ? id : Ground.idOf(requireNonNull(position)), null, position);
    }
}
