package dev.picket.certified.curves;

import static java.util.Objects.requireNonNull;

import dev.picket.certified.proof.ProofText;
import dev.picket.certified.proof.Rules;
import dev.picket.certified.proof.Step;
import dev.picket.core.game.CoreGame;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How some cost curves were made, which a proof gives in place of their many numbers: the channels, and each sweep along them from no messages. */
public final class Recipe {
    private final Roads roads;
    private final int top;
    private final Box scope;
    private final int[] ways;
    private final float[] flows;
    private final double[] flowToEnd;
    private final List<Sweep> sweeps = new ArrayList<>();

    /** A forward sweep, after a backward one if there are demands for that. */
    public static final class Sweep {
        private final Recipe recipe;
        private final Prices prices;
        private final QueryPoint.@Nullable Outline demands;

        private Sweep(Recipe recipe, Prices prices, QueryPoint.@Nullable Outline demands) {
            this.recipe = recipe;
            this.prices = prices;
            this.demands = demands;
        }
    }

    /** What a proof needs of the recipes, and the numbers of what it has defined. */
    private static final class Written {
        final Set<Sweep> wanted = new HashSet<>();
        final Map<Sweep, Integer> curves = new HashMap<>();
        final Map<Integer, Integer> roads = new HashMap<>();
    }

    /** Keeps the channels only for a proof. */
    public Recipe(Roads roads, Channels channels, int top, Box scope) {
        this.roads = roads;
        this.top = top;
        this.scope = scope;
        boolean isKept = roads.game.verbatim != null;
        ways = isKept ? channels.way : new int[0];
        flows = isKept ? channels.flowIn : new float[0];
        flowToEnd = channels.flowToEnd;
    }

    public Sweep add(Prices prices, @Nullable QueryPoint sweptBackFrom) {
        sweeps.add(new Sweep(this, prices, sweptBackFrom == null ? null : sweptBackFrom.outline()));
        return sweeps.get(sweeps.size() - 1);
    }

    /** Returns the step that sets up a ladder. Without losses, no target trades its distance for another's. */
    public static Step ladder(Roads roads, @Nullable Losses losses) {
        return out -> out.line(
                "ladder",
                roads.rung,
                roads.top,
                Arrays.stream(roads.ends, roads.game.targetCount, roads.ends.length)
                        .mapToObj(hub -> Rules.vertex(roads.game, roads.nodeOf[hub]))
                        .toList(),
                losses == null ? List.of() : List.of(losses.at));
    }

    /** Returns the step that closes a box by some curves, each with a multiplier. */
    static Step weighing(List<CostCurves> curves, double[] multipliers) {
        // The costs themselves take much memory, and a proof does not need them.
        List<Sweep> used = curves.stream().map(each -> each.sweep).toList();
        double[] scaled = IntStream.range(0, multipliers.length)
                .mapToDouble(i -> multipliers[i] / curves.get(i).unit)
                .toArray();
        return new Weighed(used, scaled);
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Weighed(List<Sweep> used, double[] multipliers) implements Step {
        @Override
        public void announce(ProofText out) {
            out.notes(Written.class, Written::new).wanted.addAll(used);
        }

        @Override
        public void write(ProofText out) {
            Written written = out.notes(Written.class, Written::new);
            List<Object> terms = new ArrayList<>();
            for (int i = 0; i < multipliers.length; i++) {
                if (!written.curves.containsKey(used.get(i))) {
                    used.get(i).recipe.write(out, written);
                }
                terms.add(List.of(out.unit * multipliers[i], requireNonNull(written.curves.get(used.get(i)))));
            }
            out.line("curves", terms);
        }
    }

    private void write(ProofText out, Written written) {
        // A proof has each channel after those that feed it.
        int[] order =
                IntStream.rangeClosed(1, ways.length).map(i -> ways.length - i).toArray();
        int[] numbers = Arrays.stream(order)
                .map(channel -> road(ways[channel], out, written))
                .toArray();
        out.line(
                "channels",
                top,
                numbers,
                Arrays.stream(order).mapToDouble(channel -> flows[channel]).toArray(),
                flowToEnd);
        writeDemands(out, null);
        int last = IntStream.range(0, sweeps.size())
                .filter(i -> written.wanted.contains(sweeps.get(i)))
                .max()
                .orElseThrow();
        for (int i = 0; i <= last; i++) {
            Sweep sweep = sweeps.get(i);
            boolean isWanted = written.wanted.contains(sweep);
            if (sweep.demands != null && !sweep.demands.equals(sweeps.get(i - 1).demands)) {
                writeDemands(out, sweep.demands);
            }
            if (isWanted || sweeps.get(i + 1).demands != null) {
                double[] each = sweep.prices.each;
                out.line(
                        "sweep",
                        Arrays.copyOf(each, CoreGame.RESOURCES),
                        Rules.bySensor(roads.game, Arrays.copyOfRange(each, CoreGame.RESOURCES, each.length)),
                        sweep.demands != null,
                        isWanted);
            }
            if (isWanted) {
                written.curves.put(sweep, written.curves.size());
            }
        }
    }

    private int road(int way, ProofText out, Written written) {
        if (written.roads.putIfAbsent(way, written.roads.size()) == null) {
            int start = roads.nodeOf[(way % 2 == 0 ? roads.from : roads.to)[way / 2]];
            out.line(Stream.concat(Stream.of("road"), Rules.walk(roads.game, start, roads.linksAlong(way)))
                    .toArray());
        }
        return requireNonNull(written.roads.get(way));
    }

    /** The first sweep has only the ends' highest rungs. */
    private void writeDemands(ProofText out, QueryPoint.@Nullable Outline demands) {
        out.line(
                "demands",
                demands == null ? 0 : demands.scale(),
                IntStream.range(0, scope.high.length)
                        .mapToObj(end -> demands != null && end < demands.first().length
                                ? List.of(
                                        demands.first()[end], demands.last()[end], demands.flat()[end], scope.high[end])
                                : List.of(demands == null ? 0 : scope.low[end], roads.top, 0, scope.high[end]))
                        .toList());
    }
}
