package dev.picket.certified.heuristic;

import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Layout;
import dev.picket.core.game.Placement;
import dev.picket.core.game.Sightings;
import dev.picket.core.graph.CoreRoute;
import dev.picket.model.internal.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Routes with their chances against a layout, kept up to date as its sensors change. Not thread-safe. */
final class RoutePool {
    /** A perfect sensor lets this much through here, so that it can be taken away by dividing. */
    private static final double LEAK = 1e-7;

    final Layout layout;
    final List<Member> members = new ArrayList<>();

    /** The sites whose sensors see a route that has changed. The pool only sets them. */
    final BitSet disturbed = new BitSet();

    /** About the numbers handled so far. */
    long steps;

    private final CoreGame game;
    private final Set<CoreRoute> known = new HashSet<>();
    private final List<List<Member>> byAction;

    /** One route, with the weight that the search gives to its excess. */
    final class Member {
        final CoreRoute route;
        final Sightings seen;
        double chance;
        double weight = 1;
        long lastOpen;
        private final double[] survival;
        private final IntList placed = new IntList();

        /** By prefix, what it and the longer ones add to the chance. */
        private final double[] onward;

        private Member(CoreRoute route) {
            this.route = route;
            seen = Sightings.of(game, route);
            survival = Arrays.stream(seen.weight)
                    .map(each -> Math.max(LEAK, Math.exp(-each)))
                    .toArray();
            onward = new double[seen.prefixes.mass.length + 1];
            Arrays.stream(layout.actions.toArray())
                    .map(seen::slotOf)
                    .filter(slot -> slot >= 0)
                    .forEach(placed::add);
            steps += 60L * survival.length;
            refresh();
        }

        private void refresh() {
            int prefixes = onward.length - 1;
            Arrays.fill(onward, 0, prefixes, 1);
            for (int i = 0; i < placed.size(); i++) {
                for (int entry = seen.first[placed.get(i)]; entry < seen.first[placed.get(i) + 1]; entry++) {
                    onward[seen.prefix[entry]] *= survival[entry];
                }
            }
            double passing = 1;
            for (int j = 0; j < prefixes; j++) {
                passing *= onward[j];
                onward[j] = passing * seen.prefixes.mass[j];
            }
            for (int j = prefixes - 1; j >= 0; j--) {
                onward[j] += onward[j + 1];
            }
            chance = seen.prefixes.floor + onward[0];
            steps += 60 + 4L * prefixes;
            disturb();
        }

        void disturb() {
            for (int i = 0; i < placed.size(); i++) {
                disturbed.set(game.siteOf[seen.actions[placed.get(i)]]);
            }
        }

        /** Returns the chance with one slot's sensor taken away and another's added. A negative slot is none. */
        double chanceAfter(int without, int with) {
            int out = without < 0 ? 0 : seen.first[without];
            int lastOut = without < 0 ? 0 : seen.first[without + 1];
            int in = with < 0 ? 0 : seen.first[with];
            int lastIn = with < 0 ? 0 : seen.first[with + 1];
            double sum = chance;
            double factor = 1;
            steps += 25;
            while (out < lastOut || in < lastIn) {
                boolean adds = out == lastOut || (in < lastIn && seen.prefix[in] <= seen.prefix[out]);
                double next = adds ? factor * survival[in] : factor / survival[out];
                sum += (next - factor) * onward[seen.prefix[adds ? in++ : out++]];
                factor = next;
            }
            return sum;
        }

        private void change(int slot, boolean adds) {
            if (adds) {
                placed.add(slot);
            }
            for (int i = 0; !adds && i < placed.size(); i++) {
                if (placed.get(i) == slot) {
                    placed.swapRemove(i);
                }
            }
            refresh();
        }
    }

    RoutePool(CoreGame game) {
        this.game = game;
        layout = new Layout(game);
        byAction = Stream.<List<Member>>generate(ArrayList::new)
                .limit(game.actionCount)
                .toList();
    }

    /** Adds a route unless it is known. */
    void add(CoreRoute route, long now) {
        if (known.add(route)) {
            Member member = new Member(route);
            member.lastOpen = now;
            members.add(member);
            Arrays.stream(member.seen.actions)
                    .forEach(action -> byAction.get(action).add(member));
        }
    }

    List<Member> seenBy(int action) {
        return action == CoreGame.NONE ? List.of() : byAction.get(action);
    }

    /** Puts an action on its site, or clears the site for NONE. */
    void set(int site, int action) {
        int old = layout.actionOn(site);
        layout.set(site, action);
        seenBy(old).forEach(member -> member.change(member.seen.slotOf(old), false));
        seenBy(action).forEach(member -> member.change(member.seen.slotOf(action), true));
        disturbed.set(site);
    }

    void reset(Placement placement) {
        Arrays.stream(layout.actions.toArray()).forEach(action -> set(game.siteOf[action], CoreGame.NONE));
        Arrays.stream(placement.actions).forEach(action -> set(game.siteOf[action], action));
    }

    /** Keeps the given number of routes that were last open most recently. */
    void shrinkTo(int size) {
        members.sort(Comparator.comparingLong(member -> -member.lastOpen));
        members.subList(size, members.size()).forEach(member -> known.remove(member.route));
        members.subList(size, members.size()).clear();
        byAction.forEach(List::clear);
        members.forEach(member -> Arrays.stream(member.seen.actions)
                .forEach(action -> byAction.get(action).add(member)));
        disturbed.set(0, game.graph.siteCount);
    }
}
