package dev.picket.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LpSolverTest {
    private record Scripted(String name, int rank, Function<LinearProgram, LpResult> answer) implements LpBackend {
        @Override
        public String description() {
            return name;
        }

        @Override
        public Set<Capability> capabilities() {
            return Set.of(Capability.DUALS);
        }

        @Override
        public int speedRank(LinearProgram program) {
            return rank;
        }

        @Override
        public LpSession open(LinearProgram program) {
            return limit -> answer.apply(program);
        }
    }

    private static final LpBackend HONEST =
            new Scripted("honest", 1, program -> LpResult.optimal(program, new double[] {2}, new double[] {1}));

    static Stream<Function<LinearProgram, LpResult>> lies() {
        return Stream.of(
                program -> LpResult.optimal(program, new double[] {1}, new double[] {1}),
                program -> LpResult.optimal(program, new double[] {3}, new double[] {1}),
                program -> LpResult.optimal(program, new double[] {3}, new double[] {1.5}),
                program -> LpResult.optimal(program, new double[] {2}, new double[] {-1}),
                program -> LpResult.optimal(program, new double[] {Double.NaN}, new double[] {1}),
                program -> LpResult.optimal(program, new double[] {2}, new double[] {Double.NaN}),
                program -> LpResult.infeasible(new double[] {1}),
                program -> LpResult.unbounded(),
                program -> {
                    throw new UnsatisfiedLinkError("gone");
                });
    }

    @ParameterizedTest
    @MethodSource("lies")
    void aWrongAnswerGoesToTheNextBackendOrIsReported(Function<LinearProgram, LpResult> lie) {
        LinearProgram atLeastTwo = new LinearProgram();
        atLeastTwo.addColumn(1, 0, Double.POSITIVE_INFINITY);
        atLeastTwo.addRow(2, Double.POSITIVE_INFINITY, Terms.of(1));
        LpBackend liar = new Scripted("liar", 2, lie);
        LpSolver both = LpSolver.of(HONEST, liar);
        assertThat(both.solve(atLeastTwo, SolveLimit.none()).objective()).isEqualTo(2);
        assertThat(both.backendsUsed()).containsExactly("honest");
        assertThatThrownBy(() -> LpSolver.of(liar).solve(atLeastTwo, SolveLimit.none()))
                .isInstanceOf(LpException.class)
                .hasMessageContaining("liar: ");
    }
}
