package dev.picket.lp.ojalgo;

import dev.picket.lp.LpBackend;
import dev.picket.lp.contract.LpBackendContract;

class OjAlgoBackendTest extends LpBackendContract {
    @Override
    protected LpBackend backend() {
        return new OjAlgoBackend();
    }
}
