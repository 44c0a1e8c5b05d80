package dev.picket.io.importing;

import static java.util.Objects.requireNonNullElse;

import dev.picket.io.Link;
import dev.picket.io.internal.Attributes;
import dev.picket.model.Doubt;
import dev.picket.model.Edge;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides which links are the two directions of one link. Merging two that are not loses a way in, and failing to
 * merge doubles one.
 *
 * <p>By default, and for ever since saved digests depend on it, all opposite arcs of a directed file merge. The option
 * "pairArcs" merges only those that agree. Without it, each pair on which the two rules differ is a doubt.
 */
final class ArcPairs {
    /** Parallel arcs are few, and this keeps a file with thousands of them from taking quadratic time. */
    private static final int MOST_CANDIDATES = 8;
    /** A table that lists both directions shows it in its first rows, so that the rest need not be remembered. */
    private static final int SAMPLE = 50_000;
    /** Below this share of a table's rows, reversed ones are taken for parallel links. */
    private static final double COMMON = 0.1;

    private static final String OPTION = "set the \"pairArcs\" option, which merges only opposite links that agree";

    /**
     * @param marked what the link's own "directed" attribute says, if anything
     * @param way its OpenStreetMap ids, if it has any
     * @param isArc whether the file, by its mark or else as a whole, has another link for the way back
     */
    private record Arc(Edge edge, int index, @Nullable Boolean marked, Set<String> way, boolean isArc) {}

    private record Ends(String from, String to, long course) {}

    private final SourceFile source;
    private final boolean careful;
    private final boolean keepsDirections;
    private final @Nullable Boolean allDirected;
    private final Map<Ends, List<Arc>> unpaired = new HashMap<>();
    /** Links that are not paired under the options given, to see whether they should be. */
    private final Map<Ends, List<Arc>> watched = new HashMap<>();

    private final List<Doubt> reversedRows = new ArrayList<>();
    private int sampled;
    private int unlikeRows;

    ArcPairs(SourceFile source) {
        this.source = source;
        careful = source.flag("pairArcs", false);
        keepsDirections = source.flag("keepDirections", false);
        allDirected = source.option("directed").isPresent() ? source.flag("directed", false) : null;
    }

    /** Returns the number of the earlier edge whose way back this link is, or -1 if it becomes an edge with the given number. */
    int twinOf(Edge edge, int index, Link link, Map<String, String> values) {
        boolean directed = requireNonNullElse(allDirected, link.directed());
        Boolean marked = Attributes.truth(values.get("directed")).orElse(null);
        Set<String> way = values.containsKey("osmid")
                ? Set.copyOf(Attributes.members(values.getOrDefault("osmid", "")))
                : Set.of();
        Arc arc = new Arc(edge, index, marked, way, requireNonNullElse(marked, true));
        Arc twin = null;
        // Kept directions pair with care, and only where each link is one direction.
        if (careful || keepsDirections) {
            twin = arc.isArc && (careful || edge.oneWay())
                    ? meet(unpaired, arc, 0, other -> disagreement(other, arc) == null, false)
                    : null;
        } else if (directed) {
            twin = mergeAny(arc, link);
        } else if (allDirected == null
                && !edge.oneWay()
                && !edge.from().equals(edge.to())
                && (sampled < SAMPLE || marked != null)) {
            watch(arc);
        }
        return twin == null ? -1 : twin.index;
    }

    private @Nullable Arc mergeAny(Arc arc, Link link) {
        // Two one-way streets between the same junctions are two ways in. OSMnx's line shapes tell them apart.
        long course = link.attributes().containsKey("osmid")
                ? Set.copyOf(link.shape()).hashCode()
                : Long.MAX_VALUE;
        Arc twin = meet(unpaired, arc, course, other -> EdgeAttributes.senseAlike(other.edge, arc.edge), true);
        String reason = twin == null ? null : disagreement(twin, arc);
        if (twin != null && reason != null) {
            source.doubt(doubt(
                    "merged", twin, arc, "became one edge, though " + reason, "if they are two links, " + OPTION));
            source.suggest("pairArcs", "true", "Opposite arcs that differ are separate links.");
        }
        return twin;
    }

    private void watch(Arc arc) {
        sampled++;
        boolean isSure = Boolean.TRUE.equals(arc.marked) || !arc.way.isEmpty();
        Arc twin = meet(watched, arc, 0, other -> disagreement(other, arc) == null, true);
        if (twin == null) {
            return;
        }
        if (disagreement(twin, arc) != null) {
            unlikeRows++;
        } else if (isSure) {
            source.doubt(doubt(
                    "doubled", twin, arc, "are marked as the two directions of one link, but each is an edge", OPTION));
            source.suggest("pairArcs", "true", "The file lists a link once for each direction.");
        } else {
            reversedRows.add(doubt("doubled", twin, arc, "are alike but for their direction, and each is an edge", ""));
        }
    }

    /** Takes an opposite arc that suits from those that wait, or any if {@code orAny}. Failing that, this one waits. */
    private static @Nullable Arc meet(
            Map<Ends, List<Arc>> waiting, Arc arc, long course, Predicate<Arc> suits, boolean orAny) {
        Ends reversed = new Ends(arc.edge.to(), arc.edge.from(), course);
        List<Arc> opposites = waiting.getOrDefault(reversed, List.of());
        int chosen = IntStream.range(0, Math.min(MOST_CANDIDATES, opposites.size()))
                .filter(i -> suits.test(opposites.get(i)))
                .findFirst()
                .orElse(orAny && !opposites.isEmpty() ? 0 : -1);
        if (chosen < 0) {
            waiting.computeIfAbsent(new Ends(arc.edge.from(), arc.edge.to(), course), ends -> new ArrayList<>(1))
                    .add(arc);
            return null;
        }
        Arc twin = opposites.remove(chosen);
        if (opposites.isEmpty()) {
            waiting.remove(reversed);
        }
        return twin;
    }

    /** Returns why two opposite links may be two links on the ground, or null if nothing says so. */
    private static @Nullable String disagreement(Arc a, Arc b) {
        if (!a.isArc || !b.isArc) {
            return "the file marks one as passable both ways";
        }
        if (!EdgeAttributes.senseAlike(a.edge, b.edge)) {
            return "their sensing attributes differ, and the first's are used";
        }
        if (!a.way.equals(b.way) || !Set.copyOf(a.edge.shape()).equals(Set.copyOf(b.edge.shape()))) {
            return "they take different courses";
        }
        // A file that marks its arcs may name each for its direction.
        boolean namesTell = (a.marked == null || b.marked == null) && a.way.isEmpty();
        return namesTell && !Objects.equals(a.edge.name(), b.edge.name()) ? "their names differ" : null;
    }

    private static Doubt doubt(String kind, Arc a, Arc b, String finding, String remedy) {
        return new Doubt(
                kind,
                a.edge.from() + "-" + a.edge.to(),
                null,
                "the opposite links " + label(a) + label(b).replaceFirst("(?s).+", "and $0") + "between \""
                        + a.edge.from() + "\" and \"" + a.edge.to() + "\" " + finding,
                remedy);
    }

    private static String label(Arc arc) {
        String label = requireNonNullElse(arc.edge.name(), arc.edge.id());
        return label.isEmpty() ? "" : "\"" + label + "\" ";
    }

    void finish() {
        if (reversedRows.size() > COMMON * sampled) {
            // Merging everything is advised only where it can lose no link.
            String remedy = "if they are the two directions of one link, "
                    + (unlikeRows == 0 && sampled < SAMPLE ? "set the \"directed\" option to true" : OPTION);
            reversedRows.forEach(
                    row -> source.doubt(new Doubt(row.kind(), row.subject(), null, row.finding(), remedy)));
        }
        unpaired.clear();
        watched.clear();
    }
}
