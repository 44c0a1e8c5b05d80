package dev.picket.certified.bound;

import static java.util.Objects.requireNonNull;

import dev.picket.certified.proof.ProofText;
import dev.picket.certified.proof.Rules;
import dev.picket.certified.proof.Step;
import dev.picket.core.game.CoreGame;
import dev.picket.core.graph.CoreRoute;
import dev.picket.core.objective.Goal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes a {@link DualBound} as the rule "weigh" and its prices. */
record Weighing(CoreGame game, DualBound dual, @Nullable Goal clipping) implements Step {
    @Override
    public void write(ProofText out) {
        List<Object> rows = new ArrayList<>();
        for (int i = 0; i < dual.weights.length; i++) {
            List<CoreRoute> routes = dual.cuts.get(i).routes();
            List<Object> row = new ArrayList<>(List.of(
                    out.unit * dual.weights[i] / routes.size(),
                    routes.stream().map(route -> out.route(game, route)).toList()));
            describe(dual.cuts.get(i).inequality(), out.standIn(game, routes.get(0)), row);
            rows.add(row);
        }
        Map<String, Double> clips = new LinkedHashMap<>();
        for (int target = 0; clipping != null && target < game.targetCount; target++) {
            if (dual.byTarget[target] > 0 && clipping.cap(target, clipping.lower) > 0) {
                clips.put(Rules.target(game, target), clipping.cap(target, clipping.lower));
            }
        }
        out.line(clips.isEmpty() ? new Object[] {"weigh", rows} : new Object[] {"weigh", rows, clips});
        out.line(
                "prices",
                IntStream.range(0, CoreGame.RESOURCES)
                        .mapToDouble(resource -> dual.resourcePrices[resource] == 0
                                ? 0
                                : out.unit * dual.resourcePrices[resource] * game.capacity[resource])
                        .toArray(),
                Rules.bySensor(
                        game,
                        Arrays.stream(dual.kindPrices)
                                .map(price -> out.unit * price)
                                .toArray()));
    }

    private void describe(Inequality inequality, CoreRoute route, List<Object> row) {
        if (inequality instanceof Inequality.Tangent tangent) {
            row.addAll(List.of("tangent", tangent.pivot()));
        } else if (inequality instanceof Inequality.Chord chord) {
            row.addAll(List.of("chord", chord.through()));
        } else if (inequality instanceof Inequality.Cover cover) {
            row.addAll(List.of("cover", cover.parts()));
        } else {
            describePrefixes(((Inequality.Summed) inequality).byPrefix(), route, row);
        }
    }

    /** A proof counts a route's edges and junctions as its steps, whether or not they have a site here. */
    private void describePrefixes(List<Inequality> byPrefix, CoreRoute route, List<Object> row) {
        Inequality last = game.graph.timing == null ? byPrefix.get(0) : Inequality.Tangent.at(0, 0);
        describe(last, route, row);
        for (int i = 0, step = 0; game.graph.timing != null && i < route.links.length; i++) {
            int link = route.links[i];
            int slot = Arrays.binarySearch(route.sites, game.graph.site[link]);
            if (slot >= 0 && !byPrefix.get(route.prefixes().first[slot]).equals(last)) {
                last = byPrefix.get(route.prefixes().first[slot]);
                row.add(step);
                describe(last, route, row);
            }
            step += requireNonNull(game.verbatim).place().apply(link).isPresent() ? 1 : 0;
        }
    }
}
