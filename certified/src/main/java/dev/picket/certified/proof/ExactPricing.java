package dev.picket.certified.proof;

import dev.picket.core.game.CoreGame;
import dev.picket.core.game.RouteWeights;
import dev.picket.core.response.DefenderBranching;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The reason for a bound that a search over configurations gave. Its tree is not kept, but searched again as it is written.
 *
 * @param prices the routes' multipliers, less those of the floors
 * @param least the least that they come to, of which as much may be lost as the bound has to spare
 */
public record ExactPricing(CoreGame game, RouteWeights prices, double least, double bound, double scale)
        implements Step {
    /** Returns a reason that shows constraints to be impossible as one for any bound: no two losses are as much as 2 apart. */
    public ExactPricing asContradiction() {
        return new ExactPricing(game, prices, least, Double.NEGATIVE_INFINITY, 2 / bound);
    }

    @Override
    public void write(ProofText out) {
        double unit = scale * out.unit;
        List<Object> rows = new ArrayList<>();
        prices.forEach((route, price) -> rows.add(
                price > 0
                        ? List.of(unit * price, List.of(out.route(game, route)), "given")
                        : List.of(-unit * price, Rules.target(game, route.target), "floor")));
        out.line("weigh", rows);
        new DefenderBranching(game, prices)
                .explain(least - Math.max(0, bound - out.loss), new DefenderBranching.Listener() {
                    @Override
                    public void split(int action) {
                        Rules.place(game, action).write(out);
                    }

                    @Override
                    public void bound(double[] byLimit) {
                        out.line(
                                "prices",
                                Arrays.stream(byLimit)
                                        .map(price -> unit * price)
                                        .toArray());
                    }
                });
    }
}
