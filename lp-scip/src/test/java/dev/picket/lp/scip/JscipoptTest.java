package dev.picket.lp.scip;

import dev.picket.lp.LpBackend;
import dev.picket.lp.contract.LpBackendContract;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

@EnabledIfEnvironmentVariable(named = "PICKET_JSCIPOPT", matches = ".+")
class JscipoptTest extends LpBackendContract {
    @Override
    protected LpBackend backend() {
        return new ScipBackend();
    }
}
