package dev.picket.certified.boxes;

import dev.picket.model.Deadline;
import dev.picket.model.internal.IntList;
import dev.picket.model.internal.NodeHeap;
import java.util.Arrays;
import java.util.Optional;

/**
 * Solves for the potentials in a network of resistors, by sparse Gaussian elimination in minimum-degree order (Tinney
 * and Walker). Eliminating a node joins its neighbours, which on a nearly planar network adds few links. The order is
 * immutable, and may be shared by threads.
 */
final class Laplacian {
    /** Asking for the time costs as much as eliminating a few nodes. */
    private static final int CHECK_EVERY = 256;

    /** The multiplications of one solve. */
    final long steps;

    private final int[] rank;
    /** By rank: the ranks of the neighbours that each node has when it is eliminated, ascending. */
    private final int[] first;

    private final int[] later;
    private final int[] slotOfLink;

    private Laplacian(int[] from, int[] to, int[] order, int[][] neighbours, long steps) {
        this.steps = steps;
        rank = new int[order.length];
        first = new int[order.length + 1];
        for (int i = 0; i < order.length; i++) {
            rank[order[i]] = i;
            first[i + 1] = first[i] + neighbours[order[i]].length;
        }
        later = new int[first[order.length]];
        for (int i = 0; i < order.length; i++) {
            for (int k = first[i]; k < first[i + 1]; k++) {
                later[k] = rank[neighbours[order[i]][k - first[i]]];
            }
            Arrays.sort(later, first[i], first[i + 1]);
        }
        slotOfLink = new int[from.length];
        Arrays.setAll(slotOfLink, link -> {
            int low = Math.min(rank[from[link]], rank[to[link]]);
            return Arrays.binarySearch(later, first[low], first[low + 1], Math.max(rank[from[link]], rank[to[link]]));
        });
    }

    /** Returns nothing if a solve would take more than the given steps, as on a large network that is far from planar, or if time runs out. */
    static Optional<Laplacian> of(int nodes, int[] from, int[] to, long mostSteps, Deadline deadline) {
        int[][] neighbours = neighbours(nodes, from, to);
        NodeHeap byDegree = new NodeHeap();
        for (int node = 0; node < nodes; node++) {
            byDegree.push(node, neighbours[node].length);
        }
        boolean[] gone = new boolean[nodes];
        IntList order = new IntList();
        long steps = 0;
        while (order.size() < nodes
                && steps <= mostSteps
                && !(order.size() % CHECK_EVERY == CHECK_EVERY - 1 && deadline.expired())) {
            double degree = byDegree.minKey();
            int node = byDegree.pop();
            if (!gone[node] && degree == neighbours[node].length) {
                gone[node] = true;
                order.add(node);
                steps += (long) neighbours[node].length * (neighbours[node].length + 1);
                for (int other : neighbours[node]) {
                    neighbours[other] = union(neighbours[other], neighbours[node], node, other);
                    byDegree.push(other, neighbours[other].length);
                }
            }
        }
        return order.size() < nodes
                ? Optional.empty()
                : Optional.of(new Laplacian(from, to, order.toArray(), neighbours, steps));
    }

    private static int[][] neighbours(int nodes, int[] from, int[] to) {
        int[] degree = new int[nodes];
        for (int link = 0; link < from.length; link++) {
            degree[from[link]]++;
            degree[to[link]]++;
        }
        int[][] lists = new int[nodes][];
        Arrays.setAll(lists, node -> new int[degree[node]]);
        for (int link = 0; link < from.length; link++) {
            lists[from[link]][--degree[from[link]]] = to[link];
            lists[to[link]][--degree[to[link]]] = from[link];
        }
        for (int node = 0; node < nodes; node++) {
            Arrays.sort(lists[node]);
            lists[node] = union(lists[node], new int[0], node, node);
        }
        return lists;
    }

    /** Merges two ascending lists, without repeats and without two given nodes. */
    private static int[] union(int[] a, int[] b, int without, int alsoWithout) {
        int[] merged = new int[a.length + b.length];
        int size = 0;
        for (int i = 0, j = 0; i < a.length || j < b.length; ) {
            int next = j == b.length || (i < a.length && a[i] <= b[j]) ? a[i++] : b[j++];
            if (next != without && next != alsoWithout && (size == 0 || merged[size - 1] != next)) {
                merged[size++] = next;
            }
        }
        return Arrays.copyOf(merged, size);
    }

    /**
     * Returns the potentials, by node.
     *
     * @param conductance by link, above 0
     * @param grounding by node, its conductance to potential 0; each connected part needs some
     * @param injected by node, the current that is fed in
     */
    double[] potentials(double[] conductance, double[] grounding, double[] injected) {
        int nodes = rank.length;
        double[] joining = new double[later.length];
        for (int link = 0; link < conductance.length; link++) {
            if (slotOfLink[link] >= 0) {
                joining[slotOfLink[link]] += conductance[link];
            }
        }
        double[] ground = new double[nodes];
        double[] value = new double[nodes];
        for (int node = 0; node < nodes; node++) {
            ground[rank[node]] = grounding[node];
            value[rank[node]] = injected[node];
        }
        for (int i = 0; i < nodes; i++) {
            eliminate(i, joining, ground, value);
        }
        for (int i = nodes - 1; i >= 0; i--) {
            for (int k = first[i]; k < first[i + 1]; k++) {
                value[i] += joining[k] * value[later[k]];
            }
        }
        double[] byNode = new double[nodes];
        Arrays.setAll(byNode, node -> value[rank[node]]);
        return byNode;
    }

    /** The star-mesh transform. It only adds positive numbers, so conductances may differ by many orders. */
    private void eliminate(int i, double[] joining, double[] ground, double[] value) {
        int end = first[i + 1];
        double total = ground[i];
        for (int k = first[i]; k < end; k++) {
            total += joining[k];
        }
        for (int k = first[i]; k < end; k++) {
            int other = later[k];
            double share = joining[k] / total;
            ground[other] += share * ground[i];
            value[other] += share * value[i];
            for (int m = k + 1, slot = first[other]; m < end; m++) {
                while (later[slot] != later[m]) {
                    slot++;
                }
                joining[slot] += share * joining[m];
            }
            joining[k] = share;
        }
        value[i] /= total;
    }
}
