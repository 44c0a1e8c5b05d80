package dev.picket.checker;

import dev.picket.checker.Graph.Arc;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a case says of the intruder's way to a target: its last arcs, the arcs that do not come just before them, and the vertices that it does not
 * pass earlier. Against a rota, that way is a best route. Against a fixed plan it has the fewest arcs among those whose every vertex is reached unseen
 * with the target's best chance, and so has no shortcut. It passes one source and one end. Immutable.
 */
record Approach(Target target, List<Arc> last, Set<Arc> notBefore, Set<Integer> avoided) {
    static Approach any(Target target) {
        return new Approach(target, List.of(), Set.of(), Set.of());
    }

    int first() {
        return last.isEmpty() ? target.destination : last.get(0).tail();
    }

    boolean passes(int vertex) {
        return vertex == target.destination || last.stream().anyMatch(arc -> arc.tail() == vertex);
    }

    /** Returns the last arcs, whose chance is at least the route's. */
    Route asRoute() {
        return new Route(target, first(), 1, last);
    }

    /** Applies the rule "via". Against a fixed plan only the arc's tail matters. */
    List<Approach> split(Json line, Game game) {
        Graph graph = game.scenario.network.graph;
        List<Arc> step = game.scenario.network.walk(line, 2);
        line.require(
                step.size() == 1 && step.get(0).head() == first(), "must give one step to where the known arcs start");
        Arc arc = step.get(0);
        Stream<Integer> shortcuts =
                game.isFixed ? graph.in.get(first()).stream().map(Arc::tail) : Stream.empty();
        return List.of(
                new Approach(
                        target,
                        Stream.concat(step.stream(), last.stream()).toList(),
                        Set.of(),
                        with(avoided, Stream.concat(Stream.of(first()), shortcuts))),
                new Approach(
                        target,
                        last,
                        with(notBefore, Stream.of(arc)),
                        with(avoided, game.isFixed ? Stream.of(arc.tail()) : Stream.empty())));
    }

    private static <T> Set<T> with(Set<T> known, Stream<T> more) {
        return Stream.concat(known.stream(), more).collect(Collectors.toSet());
    }

    /** Returns whether any way from the origin fits. */
    boolean isPossible(Graph graph) {
        Predicate<Arc> isOpen = arc -> !notBefore.contains(arc)
                && !avoided.contains(arc.tail())
                && (arc.place() < 0 || !(target.sources.contains(arc.head()) || target.ends.contains(arc.tail())));
        return graph.best(List.of(first()), 0, false, (value, arc) -> isOpen.test(arc) ? 0 : Double.NEGATIVE_INFINITY)[
                        target.origin]
                == 0;
    }
}
