package dev.picket.lp.ojalgo;

import dev.picket.lp.LinearProgram;
import dev.picket.lp.LpResult;
import dev.picket.lp.SolveLimit;
import java.util.IdentityHashMap;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.type.context.NumberContext;

/** One LP in ojAlgo's terms. */
final class OjAlgoModel {
    private final LinearProgram program;
    private final ExpressionsBasedModel model;

    /** Each one-sided constraint's row, as r for a lower bound and ~r for an upper one. */
    private final IdentityHashMap<Object, Integer> sides = new IdentityHashMap<>();

    OjAlgoModel(LinearProgram program) {
        this.program = program;
        Optimisation.Environment environment = Optimisation.newEnvironment();
        // Presolve drops the multipliers of singleton rows.
        environment.clearPresolvers();
        model = environment.newModel();
        model.options.feasibility = NumberContext.of(12, 9);

        for (int column = 0; column < program.columnCount(); column++) {
            Variable variable = model.addVariable().weight(program.cost(column));
            if (Double.isFinite(program.columnLower(column))) {
                variable.lower(program.columnLower(column));
            }
            if (Double.isFinite(program.columnUpper(column))) {
                variable.upper(program.columnUpper(column));
            }
        }
        // Ranges and equations go in as two inequalities, whose multipliers have a known sign.
        for (int row = 0; row < program.rowCount(); row++) {
            if (Double.isFinite(program.rowLower(row))) {
                sides.put(expression(row).lower(program.rowLower(row)), row);
            }
            if (Double.isFinite(program.rowUpper(row))) {
                sides.put(expression(row).upper(program.rowUpper(row)), ~row);
            }
        }
    }

    private Expression expression(int row) {
        Expression expression = model.addExpression();
        for (int k = 0; k < program.rowSize(row); k++) {
            expression.set(model.getVariable(program.columnAt(row, k)), program.valueAt(row, k));
        }
        return expression;
    }

    LpResult minimise(SolveLimit limit) {
        if (limit.isReached()) {
            return LpResult.stopped();
        }
        model.options.time_abort = model.options.time_suffice = (long) Math.ceil(1000 * limit.remainingSeconds()) + 1;
        // Its loops compare the clock with this field at each step, so clearing it stops them.
        Optimisation.Result result = limit.enforce(model::minimise, () -> model.options.time_abort = 0);
        Optimisation.State state = result.getState();
        double[] point = IntStream.range(0, program.columnCount())
                .mapToDouble(result::doubleValue)
                .toArray();
        if (limit.isReached()) {
            return LpResult.stopped();
        }
        return switch (state) {
            case OPTIMAL, DISTINCT -> LpResult.optimal(program, point, duals(result));
            case INFEASIBLE -> LpResult.infeasible(null);
            case UNBOUNDED -> LpResult.unbounded();
            default -> LpResult.failed("it ended in state " + state);
        };
    }

    private double[] duals(Optimisation.Result result) {
        double[] duals = new double[program.rowCount()];
        for (var multiplier : result.getDualValues()) {
            Integer side = sides.get(multiplier.getKey().getKey());
            if (side != null) {
                duals[side >= 0 ? side : ~side] += (side >= 0 ? 1 : -1) * Math.abs(multiplier.doubleValue());
            }
        }
        return duals;
    }
}
