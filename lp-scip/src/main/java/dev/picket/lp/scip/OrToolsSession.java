package dev.picket.lp.scip;

import static java.util.Objects.requireNonNull;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import dev.picket.lp.LinearProgram;
import dev.picket.lp.LpResult;
import dev.picket.lp.LpSession;
import dev.picket.lp.SolveLimit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A program mirrored in an OR-Tools solver. */
final class OrToolsSession implements LpSession {
    private final LinearProgram program;
    private final MPSolver solver;
    private final MPSolverParameters parameters = new MPSolverParameters();
    private final boolean hasDuals;
    private final List<MPVariable> variables = new ArrayList<>();
    private final List<MPConstraint> constraints = new ArrayList<>();
    private int[] entriesSent = new int[0];

    private OrToolsSession(LinearProgram program, String engine, String settings, boolean hasDuals) {
        this.program = program;
        this.hasDuals = hasDuals;
        solver = requireNonNull(MPSolver.createSolver(engine), engine + " is not in this build of OR-Tools");
        solver.setSolverSpecificParametersAsString(settings);
    }

    /** Presolve and scaling are off, because either one loses the basis between solves. */
    static OrToolsSession glop(LinearProgram program) {
        return new OrToolsSession(
                program,
                "GLOP",
                "use_preprocessing:false use_scaling:false primal_feasibility_tolerance:1e-10 dual_feasibility_tolerance:1e-10",
                true);
    }

    static OrToolsSession scip(LinearProgram program) {
        String settings = ScipBackend.SETTINGS.entrySet().stream()
                .map(setting ->
                        setting.getKey() + " = " + setting.getValue().toString().toUpperCase(Locale.ROOT) + "\n")
                .collect(Collectors.joining());
        OrToolsSession session = new OrToolsSession(program, "SCIP", settings, false);
        session.parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        return session;
    }

    @Override
    public LpResult solve(SolveLimit limit) {
        if (!catchUp(limit)) {
            return LpResult.stopped();
        }
        solver.setTimeLimit((long) Math.ceil(1000 * limit.remainingSeconds()) + 1);
        MPSolver.ResultStatus status = limit.enforce(() -> solver.solve(parameters), solver::interruptSolve);
        return switch (status) {
            case OPTIMAL ->
                LpResult.optimal(
                        program,
                        point(),
                        hasDuals
                                ? constraints.stream()
                                        .mapToDouble(MPConstraint::dualValue)
                                        .toArray()
                                : null);
            // The bound means something only once there is an incumbent.
            case FEASIBLE ->
                program.hasIntegers()
                        ? LpResult.stopped(
                                program,
                                point(),
                                finiteOrLess(solver.objective().bestBound()))
                        : LpResult.stopped();
            case INFEASIBLE -> LpResult.infeasible(null);
            case UNBOUNDED -> LpResult.unbounded();
            default -> limit.isReached() ? LpResult.stopped() : LpResult.failed("it ended in state " + status);
        };
    }

    /** SCIP writes minus infinity as -1e20. */
    static double finiteOrLess(double bound) {
        return bound <= -1e20 ? Double.NEGATIVE_INFINITY : bound;
    }

    private double[] point() {
        return variables.stream().mapToDouble(MPVariable::solutionValue).toArray();
    }

    private boolean catchUp(SolveLimit limit) {
        MPObjective objective = solver.objective();
        for (int column = 0; column < program.columnCount(); column++) {
            if (column == variables.size()) {
                variables.add(solver.makeVar(0, 0, program.isInteger(column), ""));
            }
            variables.get(column).setBounds(program.columnLower(column), program.columnUpper(column));
            objective.setCoefficient(variables.get(column), program.cost(column));
        }
        entriesSent = Arrays.copyOf(entriesSent, program.rowCount());
        for (int row = 0; row < program.rowCount(); row++) {
            if (row % 64 == 0 && limit.isReached()) {
                return false;
            }
            if (row == constraints.size()) {
                constraints.add(solver.makeConstraint());
            }
            constraints.get(row).setBounds(program.rowLower(row), program.rowUpper(row));
            for (; entriesSent[row] < program.rowSize(row); entriesSent[row]++) {
                constraints
                        .get(row)
                        .setCoefficient(
                                variables.get(program.columnAt(row, entriesSent[row])),
                                program.valueAt(row, entriesSent[row]));
            }
        }
        return true;
    }

    @Override
    public void close() {
        solver.delete();
        parameters.delete();
    }
}
