package dev.picket.certified.boxes;

import dev.picket.certified.curves.Messages;
import dev.picket.certified.curves.Prices;
import java.util.List;

/** Where the making of curves for a box stopped, from which its parts go on. */
final class Checkpoint {
    final Prices prices;
    final List<PriceSearch.Plane> planes;
    /** It is large, so the tree takes it from the oldest checkpoints. A job works on a copy of its checkpoint. */
    Messages messages;

    Checkpoint(Prices prices, List<PriceSearch.Plane> planes, Messages messages) {
        this.prices = prices;
        this.planes = planes;
        this.messages = messages;
    }

    Checkpoint with(Messages other) {
        return new Checkpoint(prices, planes, other);
    }
}
