package dev.picket.core.game;

import dev.picket.core.graph.Reduction;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Marks a game whose graph is the scenario's own, but for links that no route can use, so that a proof can name each step.
 *
 * @param whole the game with every site, all of which a proof must allow for
 * @param vertex by node, its name in a proof
 * @param place by link, the name of its edge or junction, if it has one
 */
public record Verbatim(CoreGame whole, IntFunction<String> vertex, IntFunction<Optional<String>> place) {
    Verbatim within(Reduction reduction) {
        return new Verbatim(
                whole, node -> vertex.apply(reduction.wholeNode(node)), link -> place.apply(reduction.wholeLink(link)));
    }
}
