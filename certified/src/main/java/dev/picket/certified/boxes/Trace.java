package dev.picket.certified.boxes;

import dev.picket.certified.curves.Channels;
import dev.picket.certified.curves.RoadOffers;
import dev.picket.certified.curves.Roads;
import dev.picket.certified.curves.Sweeps;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Follows a forward sweep back from some rungs at the ends, to find the sensors that it paid for. */
final class Trace {
    /** Smaller parcels are most of them, and add up to nothing that would move a price. */
    private static final double NEGLIGIBLE = 1e-3;

    /** By action, how much of it was paid for. */
    final Map<Integer, Double> bought = new TreeMap<>();

    private final Roads roads;
    private final Sweeps sweeps;
    private final RoadOffers offers;
    private final @Nullable Parcel[] parcels;
    /** The cheapest rung so far at the tail of the channel in hand, and its cost. */
    private int bestRung;

    private float bestCost;

    /** A share of the flow that has some distance at a vertex, and the other shares there. */
    private static final class Parcel {
        final int rung;
        final @Nullable Parcel next;
        double share;

        Parcel(int rung, @Nullable Parcel next) {
            this.rung = rung;
            this.next = next;
        }
    }

    Trace(Roads roads, Sweeps sweeps, RoadOffers offers, int[] rungOfEnd) {
        this.roads = roads;
        this.sweeps = sweeps;
        this.offers = offers;
        Channels channels = sweeps.channels;
        parcels = new Parcel[channels.vertices.length];
        for (int end = 0; end < rungOfEnd.length; end++) {
            send(channels.placeOfEnd[end], rungOfEnd[end], channels.endShare[end]);
        }
        for (int place = 0; place < parcels.length; place++) {
            for (int channel = channels.firstIn[place]; channel < channels.firstIn[place + 1]; channel++) {
                for (Parcel parcel = parcels[place]; parcel != null; parcel = parcel.next) {
                    send(
                            channels.tail[channel],
                            rungAtTail(channel, parcel),
                            parcel.share * channels.outShare[channel]);
                }
            }
        }
    }

    private void send(int place, int rung, double share) {
        if (share < NEGLIGIBLE) {
            return;
        }
        Parcel parcel = parcels[place];
        while (parcel != null && parcel.rung != rung) {
            parcel = parcel.next;
        }
        if (parcel == null) {
            parcel = new Parcel(rung, parcels[place]);
            parcels[place] = parcel;
        }
        parcel.share += share;
    }

    /** Returns the rung at a channel's tail from which a parcel came, and notes the sensors that it passed. */
    private int rungAtTail(int channel, Parcel parcel) {
        int road = sweeps.channels.road[channel];
        int rung = Math.max(0, parcel.rung - roads.standing[road]);
        float cost = sweeps.brought(channel, parcel.rung);
        bestRung = rung;
        bestCost = sweeps.given(channel, rung);
        if (bestCost <= cost) {
            return rung;
        }
        int low = rung;
        int high = roads.isSymmetric(road) ? rung : sweeps.top;
        look(channel, rung, high);
        int chosen = bestRung;
        float least = bestCost;
        RoadOffers.Offer passed = null;
        for (RoadOffers.Offer offer : offers.on(road)) {
            if (least <= cost) {
                break;
            }
            look(channel, Math.max(0, rung - offer.rungs()), low - 1);
            look(channel, high + 1, Math.min(sweeps.top, rung + offer.rungs()));
            low = Math.max(0, rung - offer.rungs());
            high = Math.max(high, rung + offer.rungs());
            if (offer.price() + bestCost < least) {
                least = offer.price() + bestCost;
                chosen = bestRung;
                passed = offer;
            }
        }
        for (; passed != null; passed = passed.rest()) {
            bought.merge(passed.action(), parcel.share, Double::sum);
        }
        return chosen;
    }

    private void look(int channel, int from, int to) {
        for (int rung = from; rung <= to; rung++) {
            float cost = sweeps.given(channel, rung);
            if (cost < bestCost) {
                bestCost = cost;
                bestRung = rung;
            }
        }
    }
}
