package dev.picket.lp.scip;

import static org.assertj.core.api.Assertions.assertThat;

import dev.picket.lp.LpBackend;
import dev.picket.lp.contract.LpBackendContract;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BundledScipTest extends LpBackendContract {
    @Override
    protected LpBackend backend() {
        return ScipBackend.bundled();
    }

    @Test
    void aMissingBuildOfJscipoptSaysWhatToDo(@TempDir Path folder) {
        assertThat(ScipBackend.jscipopt(folder).whyUnavailable().orElseThrow()).contains("PICKET_JSCIPOPT", "scip.jar");
    }
}
