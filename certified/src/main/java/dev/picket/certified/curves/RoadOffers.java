package dev.picket.certified.curves;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The cheapest ways to put each number of rungs on a road, at some prices. Each road's are worked out when first needed. */
public final class RoadOffers {
    /** Some sensors on a road: one action, and the rest. */
    public record Offer(
            int rungs, float price, int action, @Nullable Offer rest) {}

    private static final Offer[] NONE = {};

    public final Prices prices;
    /** No action costs less. */
    public final double cheapest;

    public long steps;

    private final Roads roads;
    private final Offer[] @Nullable [] byRoad;

    public RoadOffers(Roads roads, Prices prices) {
        this.roads = roads;
        this.prices = prices;
        byRoad = new Offer[roads.count][];
        cheapest = Arrays.stream(roads.leastUse).mapToDouble(prices::of).min().orElseThrow();
    }

    /** Returns the offers on a road, by rising price and rungs. */
    public Offer[] on(int road) {
        Offer[] offers = byRoad[road];
        if (offers == null) {
            offers = NONE;
            for (int site : roads.sites[road]) {
                Offer[] without = offers;
                for (int action = roads.game.firstAction[site]; action < roads.game.firstAction[site + 1]; action++) {
                    offers = merge(offers, without, action);
                }
            }
            byRoad[road] = offers;
        }
        return offers;
    }

    /** Returns those of the known offers, and of the others with an action added, that no other beats. */
    private Offer[] merge(Offer[] known, Offer[] others, int action) {
        float price = (float) prices.of(action);
        int rungs = roads.rungsOfAction[action];
        Offer[] merged = new Offer[known.length + others.length + 1];
        int size = 0;
        for (int i = 0, j = -1, reached = 0; (i < known.length || j < others.length) && reached < roads.top; ) {
            float extended = j == others.length ? Float.POSITIVE_INFINITY : price + (j < 0 ? 0 : others[j].price);
            Offer next = null;
            if (i < known.length && known[i].price <= extended) {
                next = known[i++];
            } else {
                int more = Math.min(roads.top, rungs + (j < 0 ? 0 : others[j].rungs));
                next = more > reached ? new Offer(more, extended, action, j < 0 ? null : others[j]) : null;
                j++;
            }
            if (next != null && next.rungs > reached) {
                size -= size > 0 && merged[size - 1].price >= next.price ? 1 : 0;
                merged[size++] = next;
                reached = next.rungs;
            }
        }
        steps += 10L * (merged.length + 4);
        return Arrays.copyOf(merged, size);
    }
}
