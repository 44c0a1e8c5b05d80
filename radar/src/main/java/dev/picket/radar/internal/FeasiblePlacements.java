package dev.picket.radar.internal;

import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Layout;
import dev.picket.core.game.Placement;
import dev.picket.core.game.Usage;
import dev.picket.model.Deadline;
import dev.picket.model.InvalidInputException;
import dev.picket.model.internal.IntList;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** Lists and counts the feasible configurations. */
public final class FeasiblePlacements {
    private static final long SAMPLING_WORK = 20_000_000;
    private static final double LOG_COUNTLESS = Math.log(1e30);

    private FeasiblePlacements() {}

    /** Visits each feasible configuration, the empty one first. Returns false if the deadline came first. */
    public static boolean forEach(CoreGame game, Deadline deadline, Consumer<IntList> visitor) {
        IntList chosen = new IntList();
        Usage usage = new Usage(game);
        visitor.accept(chosen);
        int next = 0;
        for (int steps = 0; next < game.actionCount || !chosen.isEmpty(); steps++) {
            if (steps % 64 == 0 && deadline.expired()) {
                return false;
            }
            if (next == game.actionCount) {
                int last = chosen.pop();
                usage.remove(last);
                next = last + 1;
            } else if (usage.fits(next)) {
                chosen.add(next);
                usage.add(next);
                visitor.accept(chosen);
                next = game.firstAction[game.siteOf[next] + 1];
            } else {
                next++;
            }
        }
        return true;
    }

    /** Refuses a game with more than about {@code most} configurations; {@code reason} says what sets that limit. */
    public static void requireAtMost(CoreGame game, double most, String reason) {
        double logCount = estimateLogCount(game);
        if (logCount > Math.log(most)) {
            String count = logCount >= LOG_COUNTLESS
                    ? "more than 1e+30"
                    : String.format(Locale.ROOT, "about %.1e", Math.exp(logCount));
            throw new InvalidInputException(
                    "",
                    String.format(
                            Locale.ROOT,
                            "there are %s feasible configurations, and enumeration can handle about %.0e %s; use the method auto",
                            count,
                            most,
                            reason));
        }
    }

    /**
     * Estimates the logarithm of the count by Knuth's random probes: a probe adds random actions while any fits, and
     * the product of its first k numbers of fixings, over k!, is an unbiased count of the configurations of size k.
     */
    public static double estimateLogCount(CoreGame game) {
        SplittableRandom random = new SplittableRandom(1);
        Layout layout = new Layout(game);
        IntList fixings = new IntList();
        double total = 0;
        int probes = 0;
        for (long work = 0; probes < 200 && work < SAMPLING_WORK; probes++) {
            layout.reset(Placement.EMPTY);
            double ofThisSize = 1;
            while (ofThisSize > 0) {
                total += ofThisSize;
                if (Math.log(ofThisSize) > LOG_COUNTLESS) {
                    return LOG_COUNTLESS;
                }
                fixings.clear();
                for (int action = 0; action < game.actionCount; action++) {
                    if (layout.actionOn(game.siteOf[action]) == CoreGame.NONE && layout.usage.fits(action)) {
                        fixings.add(action);
                    }
                }
                work += game.actionCount;
                ofThisSize *= fixings.size() / (layout.actions.size() + 1.0);
                if (!fixings.isEmpty()) {
                    int action = fixings.get(random.nextInt(fixings.size()));
                    layout.set(game.siteOf[action], action);
                }
            }
        }
        return Math.log(total / probes);
    }
}
