package dev.picket.certified.boxes;

import dev.picket.certified.curves.Roads;
import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.model.Deadline;
import java.util.Arrays;
import java.util.List;

/**
 * Finds a flow from the origin that fills the cutsets which a cheap plan would use, and is spread thinly elsewhere. Each
 * end is held at the distance that is wanted for it, as a potential. Each road is a resistor that drops almost nothing
 * until its flow nears the cost of a sensor there, and then up to its sensors' weights. Newton's method solves this as
 * it does a network of pipes (Todini and Pilati). Any flow gives a valid bound, so it need not converge. Not thread-safe.
 */
final class Currents {
    /** A drop grows as the flow squared this often. Steeper laws tell cutsets of nearly one width apart, and take more steps. */
    private static final int SQUARINGS = 4;
    /** The resistance of a road that is far from full, which spreads the flow. */
    private static final double OPEN = 1e-3;
    /** The resistances that stand in for a closed valve and for an open one. */
    private static final double CLOSED = 30;

    private static final double HELD = 1e-2;
    /** Newton's method stops once no road's energy is off by more than this, which is a flow of a few percent, or after so many steps. */
    private static final double SETTLED = 2e-4;

    private static final int MOST_STEPS = 40;
    /** A step is long enough once the energy's slope is down to this share. */
    private static final double FLAT = 0.4;

    private static final int MOST_TRIES = 16;
    /** A free sensor is treated as one of this share of the mean cost. */
    private static final double CHEAPEST = 0.01;

    /** By road, and then by end for what leaves the network there. */
    final double[] flow;

    double[] potential = {};
    long steps;

    private final Roads roads;
    private final Laplacian laplacian;
    private final Deadline deadline;
    private final double[] perCapacity;
    private final double[] mostDrop;
    private final double[] oneSensorShare;
    private final double[] drop;
    private final double[] slope;
    private List<End> ends = List.of();

    /**
     * What is wanted at an end: a distance from the lowest rung to the highest, of which the top rung is no limit.
     *
     * @param draw the flow that it takes beyond the lowest rung, up to its reach
     */
    record End(int lowest, int highest, double draw, int reach) {}

    Currents(CurveContext context) {
        roads = context.roads();
        laplacian = context.laplacian();
        deadline = context.programs().deadline;
        flow = new double[roads.count + roads.ends.length];
        drop = new double[flow.length];
        slope = new double[flow.length];
        perCapacity = new double[roads.count];
        mostDrop = new double[roads.count];
        oneSensorShare = new double[roads.count];
        CoreGame game = roads.game;
        double[] total = new double[game.kindCount()];
        int[] count = new int[total.length];
        for (int action = 0; action < game.actionCount; action++) {
            total[game.sensorOf[action]] += game.use[0][action];
            count[game.sensorOf[action]]++;
        }
        for (int road = 0; road < roads.count; road++) {
            double cheapest = Double.POSITIVE_INFINITY;
            double strongest = 0;
            for (int site : roads.sites[road]) {
                double here = 0;
                for (int action = game.firstAction[site]; action < game.firstAction[site + 1]; action++) {
                    int kind = game.sensorOf[action];
                    here = Math.max(here, roads.rung * roads.rungsOfAction[action]);
                    cheapest =
                            Math.min(cheapest, total[kind] > 0 ? game.use[0][action] * count[kind] / total[kind] : 1);
                }
                mostDrop[road] += here;
                strongest = Math.max(strongest, here);
            }
            perCapacity[road] = 1 / Math.max(CHEAPEST, cheapest);
            oneSensorShare[road] = strongest == 0 ? 0 : strongest / mostDrop[road];
        }
    }

    /** Moves the flow towards the one that gives each end what it wants. */
    void settle(List<End> wanted) {
        ends = wanted;
        double error = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS && error > SETTLED && (step == 0 || !deadline.expired()); step++) {
            double[] change = newtonStep();
            double fall = 0;
            error = 0;
            for (int i = 0; i < flow.length; i++) {
                double energy = change[i] * change[i] * slope[i];
                fall += energy;
                error = energy > error ? energy : error;
            }
            double length = bestLength(change, fall);
            for (int i = 0; i < flow.length; i++) {
                flow[i] += length * change[i];
            }
        }
        if (!Arrays.stream(flow).allMatch(amount -> Math.abs(amount) < 1 / Tolerances.VIOLATION)) {
            Arrays.fill(flow, 0);
        }
    }

    /** Returns the drop in potential along a road. */
    double dropAlong(int road) {
        return Math.abs(potential[roads.from[road]] - potential[roads.to[road]]);
    }

    private double[] newtonStep() {
        double[] conductance = new double[roads.count];
        double[] grounding = new double[roads.vertices];
        double[] injected = new double[roads.vertices];
        Arrays.fill(grounding, Tolerances.VIOLATION);
        grounding[roads.origin] = 1 / Tolerances.VIOLATION;
        for (int road = 0; road < roads.count; road++) {
            measureRoad(road, flow[road]);
            conductance[road] = 1 / slope[road];
            double fixed = flow[road] - conductance[road] * drop[road];
            injected[roads.from[road]] += fixed;
            injected[roads.to[road]] -= fixed;
        }
        for (int end = 0, i = roads.count; end < roads.ends.length; end++, i++) {
            measureEnd(end, flow[i]);
            grounding[roads.ends[end]] += 1 / slope[i];
            injected[roads.ends[end]] += flow[i] - drop[i] / slope[i];
        }
        potential = laplacian.potentials(conductance, grounding, injected);
        steps += 2 * laplacian.steps + 100L * roads.count;
        double[] change = new double[flow.length];
        for (int i = 0; i < change.length; i++) {
            double across = i < roads.count
                    ? potential[roads.to[i]] - potential[roads.from[i]]
                    : -potential[roads.ends[i - roads.count]];
            change[i] = (across - drop[i]) / slope[i];
        }
        return change;
    }

    /** Sets a road's drop in potential at some flow, and how fast that grows. */
    private void measureRoad(int road, double amount) {
        if (amount < 0 && !roads.twoWay[road]) {
            slope[road] = CLOSED;
            drop[road] = CLOSED * amount;
            return;
        }
        double power = Math.abs(amount) * perCapacity[road];
        double growth = oneSensorShare[road] * perCapacity[road];
        for (int k = 0; k < SQUARINGS; k++) {
            growth *= 2 * power;
            power *= power;
        }
        double unused = 1 / (1 + power * oneSensorShare[road]);
        drop[road] = Math.copySign(mostDrop[road] * (1 - unused), amount) + OPEN * amount;
        slope[road] = mostDrop[road] * growth * unused * unused + OPEN;
    }

    /** An end draws flow while it is below its range, and gives flow while it is above. */
    private void measureEnd(int index, double amount) {
        End end = ends.get(index);
        int i = roads.count + index;
        double lowest = end.lowest * roads.rung;
        double open = end.draw > 0 ? end.reach * roads.rung : lowest;
        double highest = end.highest == roads.top ? Double.POSITIVE_INFINITY : Math.max(open, end.highest * roads.rung);
        double atTop = (open - highest) / CLOSED;
        if (amount >= 0) {
            // The potential falls from the reach to the range as the flow passes the draw.
            double perDraw = end.draw > 0 ? 1 / end.draw : 0;
            double ratio = amount * perDraw;
            double left = 1 / (1 + ratio * ratio * ratio * ratio);
            slope[i] = HELD + (open - lowest) * 4 * ratio * ratio * ratio * perDraw * left * left;
            drop[i] = HELD * amount - lowest - (open - lowest) * left;
        } else {
            slope[i] = amount < atTop ? HELD : CLOSED;
            drop[i] = amount < atTop ? HELD * (amount - atTop) - highest : CLOSED * amount - open;
        }
    }

    /** Returns about the share of a step at which the energy is least, given how fast it falls at first. */
    private double bestLength(double[] change, double fall) {
        double low = 0;
        double high = 2;
        double length = 1;
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            double rate = 0;
            for (int i = 0; i < flow.length; i++) {
                if (i < roads.count) {
                    measureRoad(i, flow[i] + length * change[i]);
                } else {
                    measureEnd(i - roads.count, flow[i] + length * change[i]);
                }
                rate += change[i] * drop[i];
            }
            steps += 15L * flow.length;
            if (Math.abs(rate) <= FLAT * fall) {
                break;
            }
            low = rate < 0 ? length : low;
            high = rate < 0 ? high : length;
            length = low == 0 ? high / 3 : (low + high) / 2;
        }
        return length;
    }
}
