package dev.picket.lp.scip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.picket.lp.LpException;
import dev.picket.lp.LpResult;
import dev.picket.lp.LpStatus;
import dev.picket.lp.SolveLimit;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

class AbandonableTest {
    @Test
    void aSolveThatIgnoresCancellationIsLeftBehind() {
        CountDownLatch release = new CountDownLatch(1);
        LpResult result = Abandonable.run(
                () -> {
                    release.await();
                    return LpResult.unbounded();
                },
                SolveLimit.of(1e6, () -> true));
        release.countDown();
        assertThat(result.status()).isEqualTo(LpStatus.STOPPED);
    }

    @Test
    void anAnswerOrAFailureComesThrough() {
        assertThat(Abandonable.run(LpResult::unbounded, SolveLimit.none()).status())
                .isEqualTo(LpStatus.UNBOUNDED);
        assertThatThrownBy(() -> Abandonable.run(
                        () -> {
                            throw new LpException("broken");
                        },
                        SolveLimit.none()))
                .hasMessage("broken");
    }
}
