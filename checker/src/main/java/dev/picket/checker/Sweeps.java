package dev.picket.checker;

import static dev.picket.checker.Interval.down;

import dev.picket.checker.Graph.Arc;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Passes costs by distance along <em>channels</em>, which are roads with no cycle and no site twice. Each vertex hands on just what reaches it, and
 * any way to share that out is valid. So flows, demands and backward sweeps only steer. Costs are whole numbers, small enough that their sums are exact.
 */
final class Sweeps {
    /** The price that no configuration exceeds. It leaves half of a double's digits for sums. */
    private static final double WHOLE = 0x1p26;

    private final Ladder ladder;
    private final Sensors sensors;
    private final int size;
    private final Map<Integer, Vertex> vertices = new HashMap<>();

    /** Each comes after all that feed its tail. The last ones have no road, and stand for the ends. */
    private final List<Channel> channels = new ArrayList<>();

    private final List<Channel> ends = new ArrayList<>();
    private final Passage passage;

    private final class Vertex {
        final double[] received = new double[size];
        final double[] left = new double[size];
        final double[] demanded = new double[size];
        final List<Channel> out = new ArrayList<>();
        double flowIn;
        double flowOut = Double.MIN_NORMAL;
    }

    private final class Channel {
        final double[] cost = new double[size];
        final double[] demand = new double[size];
        final List<Arc> road;
        final Vertex tail;
        final @Nullable Vertex head;
        final boolean leavesOrigin;
        final double weight;
        double flow;

        Channel(int from, @Nullable Vertex head, List<Arc> road, double weight) {
            this.road = road;
            this.head = head;
            this.weight = weight;
            tail = vertex(from);
            leavesOrigin = from == ladder.origin;
            tail.out.add(this);
            channels.add(this);
        }
    }

    /** Reads the rule "channels". */
    Sweeps(Json line, Ladder ladder) {
        this.ladder = ladder;
        sensors = ladder.game.sensors;
        size = 1 + line.get(1).whole(1, ladder.top);
        passage = new Passage(ladder.crossings, size);
        line.require(
                8L * (line.get(2).size() + ladder.ends.size()) * size < 2 * Ladder.MOST_NUMBERS,
                "has too many channels for its rungs");
        BitSet passed = new BitSet();
        for (int i = 0; i < line.get(2).size(); i++) {
            List<Arc> road = line.get(2).get(i).in(ladder.roads);
            for (Arc arc : road) {
                line.require(arc.place() < 0 || !passed.get(arc.place()), "passes a site twice");
                passed.set(arc.place() < 0 ? sensors.standing.length : arc.place());
            }
            int to = road.get(road.size() - 1).head();
            Vertex head = vertex(to);
            head.flowIn += new Channel(
                            road.get(0).tail(), head, road, line.get(3).get(i).number(1, 1e50))
                    .weight;
            line.require(
                    to != ladder.origin && head.out.isEmpty(),
                    "has a channel into the origin, or into a vertex that an earlier one leaves");
        }
        ladder.ends.forEach(end -> ends.add(
                new Channel(end, null, List.of(), line.get(4).get(ends.size()).amount())));
        line.require(
                vertices.values().stream().noneMatch(vertex -> vertex.out.isEmpty()),
                "has a channel that leads to no end");
        for (int i = channels.size() - 1; i >= 0; i--) {
            Channel channel = channels.get(i);
            channel.flow =
                    channel.head == null ? channel.weight : channel.head.flowOut * channel.weight / channel.head.flowIn;
            channel.tail.flowOut += channel.flow;
        }
    }

    private Vertex vertex(int number) {
        return vertices.computeIfAbsent(number, key -> new Vertex());
    }

    /** Applies the rule "demands": what each end would give up for each distance. */
    void demand(Json line) {
        for (int end = 0; end < ends.size(); end++) {
            int[] at = line.get(2).get(end).items().stream()
                    .mapToInt(rung -> rung.whole(0, ladder.top))
                    .toArray();
            line.require(at.length == 4, "must give four rungs for each end");
            double scale = line.get(1).amount();
            double[] loss = end < ladder.losses.length && ladder.losses[end].length > ladder.top
                    ? ladder.losses[end]
                    : new double[ladder.top + 1];
            Arrays.setAll(
                    ends.get(end).demand,
                    rung -> WHOLE
                            * (scale * (loss[Math.max(at[0], Math.min(at[2], rung))] - loss[at[0]])
                                    + (rung < at[0] || rung > at[1] ? 1 : 0)
                                    + (rung > at[3] ? 2 : 0)));
        }
    }

    /** Applies the rule "sweep". Returns costs by end and rung, whose sum at any feasible plan's distances is at most 1. */
    double[][] sweep(Json line) {
        Prices prices = new Prices(line, sensors);
        double most = prices.most(ladder.all);
        double[] price = ladder.crossings.tariffs.stream()
                .mapToDouble(action -> Math.floor(WHOLE * Math.max(0, down(prices.of(action) / most))))
                .toArray();
        gatherDemands(line.get(3).flag(), price);
        vertices.values().forEach(vertex -> Arrays.fill(vertex.received, 0));
        for (Channel channel : channels) {
            give(channel);
            double magnitude = passage.carry(channel.cost, channel.road, true, price);
            line.require(magnitude < 0x1p51 / channels.size(), "makes costs too large to add exactly");
            if (channel.head != null) {
                add(channel.head.received, 1, channel.cost);
            }
        }
        return ends.stream()
                .map(end -> Arrays.stream(end.cost).map(cost -> cost / WHOLE).toArray())
                .toArray(double[][]::new);
    }

    /** The origin's distance is 0, so any cost will do beyond. The last channel from a vertex gets what the others leave. */
    private void give(Channel channel) {
        Vertex tail = channel.tail;
        if (channel.equals(tail.out.get(0))) {
            System.arraycopy(tail.received, 0, tail.left, 0, size);
        }
        if (channel.leavesOrigin) {
            Arrays.fill(channel.cost, 2 * WHOLE);
            channel.cost[0] = 0;
        } else if (channel.equals(tail.out.get(tail.out.size() - 1))) {
            System.arraycopy(tail.left, 0, channel.cost, 0, size);
        } else {
            share(channel.cost, channel.flow / tail.flowOut, tail.received, tail.demanded, channel.demand);
            add(tail.left, -1, channel.cost);
        }
    }

    /** Sums the demands at each vertex. A backward sweep first passes them upstream anew. */
    private void gatherDemands(boolean sweepsBack, double[] price) {
        vertices.values().forEach(vertex -> Arrays.fill(vertex.demanded, 0));
        for (int i = channels.size() - 1; i >= 0; i--) {
            Channel channel = channels.get(i);
            if (sweepsBack && channel.head != null && !channel.leavesOrigin) {
                share(
                        channel.demand,
                        channel.weight / channel.head.flowIn,
                        channel.head.received,
                        channel.head.demanded,
                        channel.cost);
                passage.carry(channel.demand, channel.road, false, price);
            }
            add(channel.tail.demanded, 1, channel.demand);
        }
    }

    private static void share(double[] part, double share, double[] received, double[] demanded, double[] own) {
        for (int rung = 0; rung < part.length; rung++) {
            part[rung] = Math.rint(share * (received[rung] + demanded[rung]) - own[rung]);
        }
    }

    private static void add(double[] sum, double sign, double[] term) {
        for (int rung = 0; rung < sum.length; rung++) {
            sum[rung] += sign * term[rung];
        }
    }
}
