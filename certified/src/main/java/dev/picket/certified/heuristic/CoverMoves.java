package dev.picket.certified.heuristic;

import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.game.Layout;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The moves of a weighting local search, after Gao, Yao, Weise and Li. A route is <em>open</em> while its chance is above
 * its target's cap. A move adds a sensor against one open route, and takes away what is missed least until the limits
 * hold. Routes that stay open grow heavier, so that no hole is left for good. Not thread-safe.
 */
final class CoverMoves {
    /** An open route counts as if its excess were this much more, so that closing it beats narrowing several. */
    private static final double OPEN_PENALTY = 0.02;

    /** Gains are measured on at most this many open routes. More are mostly copies through one hole. */
    private static final int SAMPLE = 40;

    /** A sensor that was taken away stays away for up to this many moves. */
    private static final int TABU = 6;

    /** The price of a limit rises by this factor each time that it is exceeded, so that prices follow what binds. */
    private static final double PRICE_GROWTH = 1.02;

    /** By target. */
    final double[] cap;

    long moves;

    private final CoreGame game;
    private final RoutePool pool;
    private final Layout layout;
    private final SplittableRandom random;
    private final long[] tabuUntil;
    private final double[] gain;
    private final double[] price = new double[CoreGame.RESOURCES];

    /** What is lost if an action replaces the sensor at its site; for that sensor itself, if it is removed. */
    private final double[] lossOf;

    CoverMoves(CoreGame game, RoutePool pool, SplittableRandom random) {
        this.game = game;
        this.pool = pool;
        this.random = random;
        layout = pool.layout;
        cap = new double[game.targetCount];
        tabuUntil = new long[game.actionCount];
        gain = new double[game.actionCount];
        lossOf = new double[game.actionCount];
        Arrays.fill(price, 1.0 / price.length);
    }

    private double penalty(RoutePool.Member member, double chance) {
        double excess = chance - cap[member.route.target];
        return excess > 0 ? member.weight * (OPEN_PENALTY + excess) : 0;
    }

    private double use(int resource, int action) {
        return action == CoreGame.NONE || game.capacity[resource] == 0
                ? 0
                : game.use[resource][action] / game.capacity[resource];
    }

    private double priceOf(int action) {
        return price[0] * use(0, action) + price[1] * use(1, action) + price[2] * use(2, action);
    }

    /** Makes one move against some open routes, with the sensors of the allowed sites. */
    void move(List<RoutePool.Member> open, BitSet allowed) {
        moves++;
        int action = bestAddition(open, allowed);
        if (action != CoreGame.NONE) {
            pool.set(game.siteOf[action], action);
            repair(action);
        }
        for (RoutePool.Member member : open) {
            member.lastOpen = moves;
            if (member.chance > cap[member.route.target]) {
                member.weight++;
                member.disturb();
            }
        }
    }

    private int bestAddition(List<RoutePool.Member> open, BitSet allowed) {
        int first = random.nextInt(open.size());
        int[] candidates = Arrays.stream(open.get(first).seen.actions)
                .filter(action -> allowed.get(game.siteOf[action])
                        && tabuUntil[action] <= moves
                        && layout.actionOn(game.siteOf[action]) != action)
                .toArray();
        Arrays.stream(candidates).forEach(action -> gain[action] = Tolerances.TINY);
        for (int i = 0; i < Math.min(SAMPLE, open.size()); i++) {
            RoutePool.Member member =
                    open.get(open.size() > SAMPLE && i > 0 ? random.nextInt(open.size()) : (first + i) % open.size());
            double now = penalty(member, member.chance);
            for (int slot = 0; slot < member.seen.actions.length; slot++) {
                int action = member.seen.actions[slot];
                if (gain[action] != 0) {
                    int present = layout.actionOn(game.siteOf[action]);
                    gain[action] += now
                            - penalty(
                                    member,
                                    member.chanceAfter(
                                            present == CoreGame.NONE ? -1 : member.seen.slotOf(present), slot));
                }
            }
            pool.steps += 2L * member.seen.actions.length;
        }
        int best = CoreGame.NONE;
        double bestRatio = 0;
        for (int action : candidates) {
            // An upgrade that costs no more still uses up some other limit.
            double ratio = gain[action]
                    / Math.max(
                            priceOf(action) - priceOf(layout.actionOn(game.siteOf[action])),
                            priceOf(action) / TABU + Tolerances.PROGRESS);
            if (gain[action] > Tolerances.ROUND_OFF
                    && (ratio > bestRatio || (ratio == bestRatio && tabuUntil[action] < tabuUntil[best]))) {
                best = action;
                bestRatio = ratio;
            }
            gain[action] = 0;
        }
        return best;
    }

    /** Removes or replaces sensors until the limits hold. The spared action goes only if nothing else helps. */
    void repair(int spared) {
        while (!layout.usage.isFeasible()) {
            int exceeded = IntStream.range(0, price.length)
                    .filter(resource -> layout.usage.room(resource) < 0)
                    .findFirst()
                    .orElseThrow();
            price[exceeded] *= PRICE_GROWTH;
            double total = Arrays.stream(price).sum();
            Arrays.setAll(price, resource -> price[resource] / total + Tolerances.PROGRESS);
            relieve(exceeded, spared);
        }
    }

    private void relieve(int exceeded, int spared) {
        int from = spared;
        int to = CoreGame.NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0, start = random.nextInt(layout.actions.size()); i < layout.actions.size(); i++) {
            int placed = layout.actions.get((start + i) % layout.actions.size());
            int site = game.siteOf[placed];
            for (int other = game.firstAction[site]; placed != spared && other < game.firstAction[site + 1]; other++) {
                int next = other == placed ? CoreGame.NONE : other;
                lossOf[other] = pool.disturbed.get(site) ? Double.NaN : lossOf[other];
                double freed = priceOf(placed) - priceOf(next);
                // What is taken away is tabu for the rest of the move, so the repair ends.
                if (use(exceeded, next) < use(exceeded, placed)
                        && (next == CoreGame.NONE || (freed > 0 && tabuUntil[next] <= moves))) {
                    lossOf[other] = Double.isNaN(lossOf[other]) ? loss(placed, next) : lossOf[other];
                    if (lossOf[other] / freed < least) {
                        least = lossOf[other] / freed;
                        from = placed;
                        to = next;
                    }
                }
            }
            pool.disturbed.set(site, placed == spared);
        }
        from = from == CoreGame.NONE || layout.actionOn(game.siteOf[from]) != from ? layout.actions.get(0) : from;
        tabuUntil[from] = moves + 2 + random.nextInt(TABU);
        pool.set(game.siteOf[from], to);
        pool.steps += 40L * layout.actions.size();
    }

    private double loss(int placed, int next) {
        double loss = 0;
        for (RoutePool.Member member : pool.seenBy(placed)) {
            loss += penalty(
                            member,
                            member.chanceAfter(
                                    member.seen.slotOf(placed), next == CoreGame.NONE ? -1 : member.seen.slotOf(next)))
                    - penalty(member, member.chance);
        }
        return loss;
    }
}
