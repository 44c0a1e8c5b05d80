package dev.picket.rgr;

import dev.picket.lp.LinearProgram;
import dev.picket.lp.LpException;
import dev.picket.lp.LpResult;
import dev.picket.lp.LpSolver;
import dev.picket.lp.LpStatus;
import dev.picket.lp.Terms;
import dev.picket.model.Deadline;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The best mixture that makes one response a best response.
 *
 * @param multipliers the dual (η) of the incentive constraint against each other response, in payoff units
 */
record Commitment(Profile profile, int response, List<Double> multipliers) {
    /**
     * Solves the LP of every response that could beat the best so far. Empty if the time ran out.
     *
     * @param lastDuals by response, the duals from a smaller game; any multipliers bound an LP, so these skip most
     */
    static Optional<Commitment> best(
            BimatrixGame game, Map<Integer, double[]> lastDuals, LpSolver lp, Deadline deadline) {
        double[] ceiling = IntStream.range(0, game.columns)
                .mapToDouble(column -> ceiling(game, column, lastDuals.getOrDefault(column, new double[0])))
                .toArray();
        Commitment best = null;
        for (int response : IntStream.range(0, game.columns)
                .boxed()
                .sorted(Comparator.comparingDouble(column -> -ceiling[column]))
                .toList()) {
            double toBeat = best == null
                    ? Double.NEGATIVE_INFINITY
                    : best.profile.utilities().defender();
            if (ceiling[response] <= toBeat + 1e-10 * game.defenderRange) {
                break;
            }
            LpResult result = lp.solve(program(game, response), Limit.of(deadline));
            if (result.status() == LpStatus.STOPPED) {
                return Optional.empty();
            }
            if (result.hasDuals()) {
                double scale = result.hasPoint() ? 1 : 1e4;
                lastDuals.put(
                        response,
                        IntStream.range(0, game.columns)
                                .mapToDouble(other -> scale * Math.max(0, result.dual(1 + other)))
                                .toArray());
            }
            if (result.status() == LpStatus.OPTIMAL) {
                Profile profile = game.profile(result::value, BimatrixGame.only(response));
                if (profile.utilities().defender() > toBeat) {
                    double units = game.defenderRange / game.attackerRange;
                    best = new Commitment(
                            profile,
                            response,
                            IntStream.range(0, game.columns)
                                    .mapToObj(other -> units * Math.max(0, result.dual(1 + other)))
                                    .toList());
                }
            }
        }
        if (best == null) {
            throw new LpException("the LP backend found no best response to any defence; try another backend");
        }
        return Optional.of(best);
    }

    private static double ceiling(BimatrixGame game, int response, double[] duals) {

        double highest = Double.NEGATIVE_INFINITY;
        for (int row = 0; row < game.rows; row++) {
            double bonus = 0;
            for (int other = 0; other < duals.length; other++) {
                bonus += duals[other] * (game.attackerUnit[row][response] - game.attackerUnit[row][other]);
            }
            highest = Math.max(highest, game.defender[row][response] + game.defenderRange * bonus);
        }
        return highest;
    }

    private static LinearProgram program(BimatrixGame game, int response) {
        LinearProgram program = BimatrixGame.simplex(game.rows, row -> true);
        for (int row = 0; row < game.rows; row++) {
            program.setCost(row, -game.defenderUnit[row][response]);
        }
        for (int other = 0; other < game.columns; other++) {
            Terms advantage = new Terms();
            for (int row = 0; row < game.rows; row++) {
                double difference = game.attackerUnit[row][response] - game.attackerUnit[row][other];
                // Equal payoffs that differ by round-off would otherwise forbid a tie.
                advantage.add(row, Math.abs(difference) < 1e-14 ? 0 : difference);
            }
            program.addRow(0, Double.POSITIVE_INFINITY, advantage);
        }
        return program;
    }
}
