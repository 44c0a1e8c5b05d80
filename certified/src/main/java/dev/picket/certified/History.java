package dev.picket.certified;

import dev.picket.certified.game.Ledger;
import dev.picket.model.Certificate;
import dev.picket.model.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Passes a ledger's improvements on to a listener, and keeps enough of them to draw a chart. */
final class History implements Consumer<Ledger> {
    private final long start = System.nanoTime();
    private final Consumer<Progress> listener;
    private final List<Progress> kept = new ArrayList<>();

    History(Consumer<Progress> listener) {
        this.listener = listener;
    }

    @Override
    public void accept(Ledger ledger) {
        Ledger.Outcome outcome = ledger.outcome();
        double value = outcome.utilities().defender();
        double bound = outcome.certificate() instanceof Certificate.Nash nash
                ? value + nash.defenderRegret()
                : ((Certificate.Stackelberg) outcome.certificate()).upperBound();
        Progress progress = new Progress(
                (System.nanoTime() - start) / 1e9,
                value,
                bound,
                outcome.certificate().gap());
        // The last entry is always the latest; the ones before it are at least 10% apart in time.
        int size = kept.size();
        if (size > 1 && kept.get(size - 1).seconds() < 1.1 * kept.get(size - 2).seconds() + 1e-3) {
            kept.remove(size - 1);
        }
        kept.add(progress);
        listener.accept(progress);
    }

    List<Progress> entries() {
        return kept;
    }
}
