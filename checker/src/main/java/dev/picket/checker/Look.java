package dev.picket.checker;

import static dev.picket.checker.Interval.down;
import static dev.picket.checker.Interval.up;

import dev.picket.checker.Sensors.Action;
import dev.picket.checker.Sensors.Sight;
import java.util.Collection;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** An action's sight of a route at a step, with at least its weight and at most its chance of missing on the route up to there. */
record Look(
        Action action,
        int step,
        double weight,
        double miss,
        @Nullable Look earlier) {
    /** Returns the last look of each action that a set allows and that sees a route, and of the placed ones if asked. */
    static Collection<Look> at(Route route, Sensors sensors, Configurations set, boolean withPlaced) {
        IdentityHashMap<Action, Look> last = new IdentityHashMap<>(route.places.length * sensors.kinds.size());
        for (int step = 0; step < route.places.length; step++) {
            for (Sight sight : sensors.sights.get(route.places[step])) {
                Action action = sight.action();
                if (set.allow(action) || (withPlaced && set.placed().contains(action))) {
                    Look before = last.get(action);
                    last.put(
                            action,
                            before == null
                                    ? new Look(
                                            action,
                                            step,
                                            sight.weight().hi(),
                                            sight.miss().lo(),
                                            null)
                                    : new Look(
                                            action,
                                            step,
                                            up(before.weight + sight.weight().hi()),
                                            Math.max(
                                                    0,
                                                    down(before.miss
                                                            * sight.miss().lo())),
                                            before));
                }
            }
        }
        return last.values();
    }
}
