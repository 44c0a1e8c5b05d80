package dev.picket.core.response;

import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Placement;
import dev.picket.core.game.RouteWeights;
import dev.picket.core.game.Sightings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The objective in any game: each prefix of a route is a term, and each action has its own chance of missing it. */
final class ActionExposure extends Exposure {
    /** By term, the actions that see it with their chances of missing it, and the same by action. */
    private final List<Row> byTerm = new ArrayList<>();

    private final Row[] byAction;

    /** By action, what it would stop if its site were empty. */
    private final double[] alone;

    /** Ascending indices, each with a chance. */
    private static final class Row {
        int[] index = {};
        double[] survival = {};
        int size;

        void add(int other, double chance) {
            if (size == index.length) {
                index = Arrays.copyOf(index, 2 * size + 4);
                survival = Arrays.copyOf(survival, index.length);
            }
            index[size] = other;
            survival[size++] = chance;
        }
    }

    ActionExposure(CoreGame game, RouteWeights objective, int mostPrefixes) {
        super(game);
        byAction = Stream.generate(Row::new).limit(game.actionCount).toArray(Row[]::new);
        DoubleStream.Builder coefficients = DoubleStream.builder();
        coefficients.add(objective.sum(route -> route.prefixes().floor));
        byTerm.add(new Row());
        objective.forEach((route, weight) -> {
            Sightings seen = Sightings.of(game, route);
            double[] masses = merged(seen.prefixes.mass, mostPrefixes);
            for (int prefix = 0; prefix < masses.length; prefix++) {
                if (masses[prefix] > 0) {
                    coefficients.add(weight * masses[prefix]);
                    addTerm(seen, prefix);
                }
            }
        });
        coefficient = coefficients.build().toArray();
        mass = coefficient.clone();
        alone = new double[game.actionCount];
        sites = IntStream.range(0, game.actionCount)
                .filter(this::seesAny)
                .map(action -> game.siteOf[action])
                .distinct()
                .toArray();
    }

    /** Gathers runs of prefixes, of about equal mass, on their middle ones. */
    private static double[] merged(double[] masses, int most) {
        if (masses.length <= most) {
            return masses;
        }
        double[] merged = new double[masses.length];
        double share = Arrays.stream(masses).sum() / most;
        double sum = 0;
        for (int prefix = 0, given = 0; prefix < masses.length; prefix++) {
            sum += masses[prefix];
            for (; given < most && sum >= (given + 0.5) * share; given++) {
                merged[prefix] += share;
            }
        }
        return merged;
    }

    private void addTerm(Sightings seen, int prefix) {
        Row term = new Row();
        for (int slot = 0; slot < seen.actions.length; slot++) {
            double survival = seen.survival(slot, prefix);
            if (survival < 1) {
                term.add(seen.actions[slot], survival);
                byAction[seen.actions[slot]].add(byTerm.size(), survival);
            }
        }
        steps += seen.prefix.length;
        byTerm.add(term);
    }

    @Override
    void scaleMasses(int action) {
        Row terms = byAction[action];
        for (int i = 0; i < terms.size; i++) {
            mass[terms.index[i]] *= terms.survival[i];
        }
    }

    @Override
    boolean seesAny(int action) {
        return byAction[action].size > 0;
    }

    @Override
    double clear() {
        layout.reset(Placement.EMPTY);
        double total = recompute();
        Arrays.fill(alone, 0);
        IntStream.range(0, mass.length).forEach(term -> spread(term, mass[term]));
        return total;
    }

    private void spread(int term, double change) {
        Row actions = byTerm.get(term);
        for (int i = 0; i < actions.size; i++) {
            alone[actions.index[i]] += change * (1 - actions.survival[i]);
        }
        steps += actions.size;
    }

    @Override
    double gain(int site, int present, int action) {
        if (present == CoreGame.NONE) {
            return alone[action];
        }
        Row old = byAction[present];
        Row rival = action == CoreGame.NONE ? new Row() : byAction[action];
        double gain = action == CoreGame.NONE ? 0 : alone[action];
        for (int i = 0, j = 0; i < old.size; i++) {
            while (j < rival.size && rival.index[j] < old.index[i]) {
                j++;
            }
            double passing = j < rival.size && rival.index[j] == old.index[i] ? rival.survival[j] : 1;
            gain -= mass[old.index[i]] * passing * (1 / Math.max(LEAK, old.survival[i]) - 1);
        }
        steps += old.size;
        return gain;
    }

    @Override
    double apply(int site, int action) {
        double change = rescale(layout.actionOn(site), true) + rescale(action, false);
        layout.set(site, action);
        return change;
    }

    private double rescale(int action, boolean removes) {
        double sum = 0;
        for (int i = 0; action != CoreGame.NONE && i < byAction[action].size; i++) {
            int term = byAction[action].index[i];
            double survival = Math.max(LEAK, byAction[action].survival[i]);
            double after = removes ? mass[term] / survival : mass[term] * survival;
            spread(term, after - mass[term]);
            sum += after - mass[term];
            mass[term] = after;
        }
        return sum;
    }

    @Override
    double measureGains(boolean[] decided, double[] gains) {
        Arrays.fill(gains, 0);
        double reachable = 0;
        for (int term = 0; term < mass.length; term++) {
            Row actions = byTerm.get(term);
            boolean open = false;
            for (int i = 0; mass[term] > 0 && i < actions.size; i++) {
                if (!decided[game.siteOf[actions.index[i]]]) {
                    gains[actions.index[i]] += mass[term] * (1 - actions.survival[i]);
                    open = true;
                }
            }
            reachable += open ? mass[term] : 0;
        }
        return reachable;
    }
}
