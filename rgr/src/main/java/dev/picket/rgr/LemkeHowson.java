package dev.picket.rgr;

import dev.picket.model.Deadline;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The Lemke-Howson method with integer pivoting and the lexicographic ratio test, which cannot cycle. Payoffs are
 * rounded to 2^-36 of their range first, and nothing is rounded after that.
 */
final class LemkeHowson {
    private static final double GRID = 0x1p36;

    private final BimatrixGame game;
    private final Polytope defence;
    private final Polytope attack;

    /** Labels below rows stand for rows, and the others for columns. */
    LemkeHowson(BimatrixGame game) {
        this.game = game;
        defence = new Polytope(game.columns, game.rows, 0, column -> BimatrixGame.column(game.attackerUnit, column));
        attack = new Polytope(game.rows, 0, game.rows, row -> game.defenderUnit[row]);
    }

    Optional<Profile> solve(int dropped, Deadline deadline) {
        boolean defenceMoves = dropped < game.rows;
        int label = dropped;
        do {
            if (deadline.expired()) {
                return Optional.empty();
            }
            label = (defenceMoves ? defence : attack).enter(label);
            defenceMoves = !defenceMoves;
        } while (label != dropped);
        return Optional.of(game.profile(defence::value, column -> attack.value(game.rows + column)));
    }

    /** One player's best-response polytope, with a tableau column for each label and a last one for the constants. */
    private final class Polytope {
        private final BigInteger[][] cell;
        private final int[] basis;
        private final int firstSlack;
        private final int constants = game.rows + game.columns;
        private BigInteger determinant = BigInteger.ONE;

        Polytope(int constraints, int firstSlack, int firstStrategy, IntFunction<double[]> payoffs) {
            this.firstSlack = firstSlack;
            cell = new BigInteger[constraints][constants + 1];
            basis = IntStream.range(firstSlack, firstSlack + constraints).toArray();
            for (int i = 0; i < constraints; i++) {
                Arrays.fill(cell[i], BigInteger.ZERO);
                double[] row = payoffs.apply(i);
                for (int j = 0; j < row.length; j++) {
                    cell[i][firstStrategy + j] = BigInteger.valueOf(Math.round((1 + row[j]) * GRID));
                }
                cell[i][basis[i]] = BigInteger.ONE;
                cell[i][constants] = BigInteger.valueOf((long) GRID);
            }
        }

        /** Pivots a label in and returns the one that leaves. */
        int enter(int label) {
            int row = -1;
            for (int i = 0; i < cell.length; i++) {
                if (cell[i][label].signum() > 0 && (row < 0 || hasSmallerRatio(i, row, label))) {
                    row = i;
                }
            }
            BigInteger pivot = cell[row][label];
            for (int i = 0; i < cell.length; i++) {
                BigInteger factor = cell[i][label];
                for (int j = 0; i != row && j <= constants; j++) {
                    cell[i][j] = cell[i][j]
                            .multiply(pivot)
                            .subtract(factor.multiply(cell[row][j]))
                            .divide(determinant);
                }
            }
            determinant = pivot;
            int left = basis[row];
            basis[row] = label;
            return left;
        }

        private boolean hasSmallerRatio(int a, int b, int label) {
            int order = compareRatios(a, b, label, constants);
            for (int slack = firstSlack; order == 0; slack++) {
                order = compareRatios(a, b, label, slack);
            }
            return order < 0;
        }

        private int compareRatios(int a, int b, int label, int column) {
            return cell[a][column].multiply(cell[b][label]).compareTo(cell[b][column].multiply(cell[a][label]));
        }

        double value(int label) {
            for (int i = 0; i < basis.length; i++) {
                if (basis[i] == label) {
                    return new BigDecimal(cell[i][constants])
                            .divide(new BigDecimal(determinant), MathContext.DECIMAL128)
                            .doubleValue();
                }
            }
            return 0;
        }
    }
}
