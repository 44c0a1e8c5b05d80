package dev.picket.lp.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.picket.lp.LinearProgram;
import dev.picket.lp.LpBackend;
import dev.picket.lp.LpResult;
import dev.picket.lp.LpSession;
import dev.picket.lp.LpSolver;
import dev.picket.lp.SolveLimit;
import dev.picket.lp.Terms;
import dev.picket.lp.contract.LpBackendContract;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DenseBackendTest extends LpBackendContract {
    @Override
    protected LpBackend backend() {
        return new DenseBackend();
    }

    /** The checked solver proves each verdict, so it is enough that the warm, unchecked one agrees with it. */
    @Property(tries = 1500, seed = "1")
    void warmAnswersEqualCheckedColdOnes(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        LinearProgram program = new LinearProgram();
        try (LpSession warm = backend().open(program)) {
            for (int step = 0; step < 10; step++) {
                program.addColumn(
                        random.nextInt(-2, 3), lower(random), upper(random), entries(random, program.rowCount()));
                program.addRow(
                        lower(random) + random.nextInt(2), upper(random) + 1, entries(random, program.columnCount()));
                program.setColumnBounds(random.nextInt(program.columnCount()), lower(random), upper(random));
                LpResult checked = LpSolver.of(backend()).solve(program, SolveLimit.none());
                LpResult result = warm.solve(SolveLimit.none());
                assertThat(result.status()).isEqualTo(checked.status());
                assertThat(result.objective()).isCloseTo(checked.objective(), within(1e-8));
            }
        }
    }

    private static Terms entries(SplittableRandom random, int size) {
        return Terms.of(random.ints(size, -2, 3).asDoubleStream().toArray());
    }

    private static double lower(SplittableRandom random) {
        return random.nextInt(4) == 0 ? Double.NEGATIVE_INFINITY : -random.nextInt(2);
    }

    private static double upper(SplittableRandom random) {
        return random.nextInt(3) == 0 ? Double.POSITIVE_INFINITY : random.nextInt(3);
    }
}
