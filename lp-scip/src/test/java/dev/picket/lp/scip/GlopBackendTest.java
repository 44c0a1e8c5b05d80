package dev.picket.lp.scip;

import dev.picket.lp.LpBackend;
import dev.picket.lp.contract.LpBackendContract;

class GlopBackendTest extends LpBackendContract {
    @Override
    protected LpBackend backend() {
        return new GlopBackend();
    }
}
