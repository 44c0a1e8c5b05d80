package dev.picket.rgr;

import dev.picket.model.Deadline;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The Lemke-Howson method in doubles, with ties broken by tiny random shifts. It can go wrong, so callers verify. */
final class QuickLemkeHowson {
    private static final double SHIFT = 1e-10;
    private static final double SMALLEST_PIVOT = 1e-9;

    private QuickLemkeHowson() {}

    /** Gives up on a path of more than {@code mostPivots} steps, since another label's is often short. */
    static Optional<Profile> solve(BimatrixGame game, int dropped, int mostPivots, Deadline deadline) {
        SplittableRandom random = new SplittableRandom(dropped);
        Polytope defence = new Polytope(
                IntStream.range(0, game.columns).mapToObj(column -> BimatrixGame.column(game.attackerUnit, column)),
                game.rows,
                0,
                random);
        Polytope attack = new Polytope(Arrays.stream(game.defenderUnit), 0, game.rows, random);
        int label = dropped;
        for (int pivots = 0; pivots < mostPivots && label >= 0 && !deadline.expired(); pivots++) {
            label = ((pivots % 2 == 0) == (dropped < game.rows) ? defence : attack).enter(label);
            if (label == dropped) {
                return Optional.of(game.profile(defence::value, column -> attack.value(game.rows + column)));
            }
        }
        return Optional.empty();
    }

    /** Constraints basic[i] + Σ cell[i][j] · nonbasic[j] = constant[i], with variables named by their labels. */
    private static final class Polytope {
        private final double[][] cell;
        private final double[] constant;
        private final int[] basic;
        private final int[] nonbasic;

        Polytope(Stream<double[]> payoffs, int firstSlack, int firstStrategy, SplittableRandom random) {
            cell = payoffs.map(
                            row -> Arrays.stream(row).map(payoff -> 1 + payoff).toArray())
                    .toArray(double[][]::new);
            constant = random.doubles(cell.length, 1, 1 + SHIFT).toArray();
            basic = IntStream.range(firstSlack, firstSlack + cell.length).toArray();
            nonbasic = IntStream.range(firstStrategy, firstStrategy + cell[0].length)
                    .toArray();
        }

        /** Pivots a label in and returns the one that leaves, or -1 if round-off has left no pivot. */
        int enter(int label) {
            int column = indexOf(nonbasic, label);
            int row = -1;
            for (int i = 0; column >= 0 && i < cell.length; i++) {
                if (cell[i][column] > SMALLEST_PIVOT
                        && (row < 0 || constant[i] * cell[row][column] < constant[row] * cell[i][column])) {
                    row = i;
                }
            }
            if (row < 0) {
                return -1;
            }
            double[] source = cell[row];
            double pivot = source[column];
            source[column] = 1;
            Arrays.setAll(source, j -> source[j] / pivot);
            constant[row] /= pivot;
            for (int i = 0; i < cell.length; i++) {
                if (i != row) {
                    double[] target = cell[i];
                    double factor = target[column];
                    target[column] = 0;
                    for (int j = 0; j < source.length; j++) {
                        target[j] -= factor * source[j];
                    }
                    constant[i] -= factor * constant[row];
                }
            }
            nonbasic[column] = basic[row];
            basic[row] = label;
            return nonbasic[column];
        }

        double value(int label) {
            int row = indexOf(basic, label);
            return row < 0 ? 0 : constant[row];
        }

        private static int indexOf(int[] labels, int label) {
            int index = labels.length - 1;
            while (index >= 0 && labels[index] != label) {
                index--;
            }
            return index;
        }
    }
}
