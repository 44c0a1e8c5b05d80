package dev.picket.core.game;

import dev.picket.core.Tolerances;
import dev.picket.core.graph.CoreRoute;
import dev.picket.core.graph.Prefixes;
import dev.picket.model.internal.IntList;
import java.util.Arrays;

/** The actions of a game that see a route, with the weight that each adds to its prefixes. Its arrays must not be changed. */
public final class Sightings {
    public final Prefixes prefixes;

    /** Ascending. An action's place here is its <em>slot</em>. */
    public final int[] actions;

    /** The entries of slot i are from first[i] up to first[i + 1]. Each adds a weight to a prefix and all longer ones. */
    public final int[] first;

    public final int[] prefix;
    public final double[] weight;
    private final double[] survival;
    private final CoreGame game;

    private Sightings(CoreGame game, CoreRoute route) {
        this.game = game;
        prefixes = route.prefixes();
        Views views = game.views();
        int count = 0;
        for (int site : route.sites) {
            count += views.firstWatcher[site + 1] - views.firstWatcher[site];
        }
        // Sorting one number for each look, made of its action, its prefix and its place, groups the looks.
        long[] looks = new long[count];
        double[] exposure = new double[count];
        long stages = prefixes.mass.length;
        for (int i = 0, look = 0; i < route.sites.length; i++) {
            for (int w = views.firstWatcher[route.sites[i]]; w < views.firstWatcher[route.sites[i] + 1]; w++, look++) {
                looks[look] = (views.watcher[w] * stages + prefixes.first[i]) * count + look;
                exposure[look] = views.watcherExposure[w];
            }
        }
        Arrays.sort(looks);
        IntList seeing = new IntList();
        IntList starts = new IntList();
        IntList stage = new IntList();
        double[] sums = new double[count];
        for (int i = 0; i < count; i++) {
            int action = (int) (looks[i] / count / stages);
            if (seeing.isEmpty() || seeing.get(seeing.size() - 1) != action) {
                seeing.add(action);
                starts.add(stage.size());
            }
            if (i == 0 || looks[i] / count != looks[i - 1] / count) {
                stage.add((int) (looks[i] / count % stages));
            }
            sums[stage.size() - 1] +=
                    exposure[(int) (looks[i] % count)] * Math.min(Tolerances.ENDLESS, game.weight[action]);
        }
        starts.add(stage.size());
        actions = seeing.toArray();
        first = starts.toArray();
        prefix = stage.toArray();
        weight = Arrays.copyOf(sums, prefix.length);
        survival = Arrays.stream(weight).map(each -> Math.exp(-each)).toArray();
    }

    public static Sightings of(CoreGame game, CoreRoute route) {
        if (route.memo() instanceof Sightings known && known.game.equals(game)) {
            return known;
        }
        Sightings made = new Sightings(game, route);
        route.remember(made);
        return made;
    }

    /** Returns a negative number if the action does not see the route. */
    public int slotOf(int action) {
        return Arrays.binarySearch(actions, action);
    }

    /** Returns the chance of passing a slot's sensor unseen, up to the end of a prefix. */
    public double survival(int slot, int lastPrefix) {
        double product = 1;
        for (int entry = first[slot]; entry < first[slot + 1] && prefix[entry] <= lastPrefix; entry++) {
            product *= survival[entry];
        }
        return product;
    }

    public double survival(int slot) {
        return survival(slot, Integer.MAX_VALUE);
    }

    /** Returns the route's chance against some actions. */
    public double nonDetection(int[] placed) {
        IntList slots = new IntList();
        for (int action : placed) {
            int slot = slotOf(action);
            if (slot >= 0) {
                slots.add(slot);
            }
        }
        return nonDetection(slots, -1, -1);
    }

    /** Returns the route's chance against the sensors in some slots, with one slot left out and one added, or -1 for none. */
    public double nonDetection(IntList slots, int without, int with) {
        double[] factor = new double[prefixes.mass.length];
        Arrays.fill(factor, 1);
        for (int i = with < 0 ? 0 : -1; i < slots.size(); i++) {
            int slot = i < 0 ? with : slots.get(i);
            for (int entry = first[slot]; entry < first[slot + 1] && slot != without; entry++) {
                factor[prefix[entry]] *= survival[entry];
            }
        }
        return chanceBy(factor);
    }

    /** Returns the share of the route's base that a slot's sensor leaves, if it is the only one. Several leave at least the product of theirs. */
    public double shareLeftBy(int slot) {
        double left = prefixes.floor;
        double base = prefixes.floor;
        double passing = 1;
        for (int j = 0, entry = first[slot]; j < prefixes.mass.length; j++) {
            passing *= entry < first[slot + 1] && prefix[entry] == j ? survival[entry++] : 1;
            left += passing * prefixes.mass[j];
            base += prefixes.mass[j];
        }
        return base > 0 ? left / base : 1;
    }

    /** Returns the route's chance if each action is there with its share, independently of the others. */
    public double nonDetectionIfDrawn(double[] share) {
        double[] factor = new double[prefixes.mass.length];
        Arrays.fill(factor, 1);
        for (int slot = 0; slot < actions.length; slot++) {
            double there = share[actions[slot]];
            double passing = 1;
            for (int entry = first[slot];
                    there > 0 && entry < first[slot + 1] && 1 - there + there * passing > 0;
                    entry++) {
                factor[prefix[entry]] *=
                        (1 - there + there * passing * survival[entry]) / (1 - there + there * passing);
                passing *= survival[entry];
            }
        }
        return chanceBy(factor);
    }

    /** Takes, by prefix, the chance of passing what it adds to the one before. */
    private double chanceBy(double[] factor) {
        double chance = 0;
        for (int j = factor.length - 1; j >= 0; j--) {
            chance = factor[j] * (prefixes.mass[j] + chance);
        }
        return prefixes.floor + chance;
    }
}
