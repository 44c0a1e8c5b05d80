package dev.picket.certified.curves;

import java.util.List;

/** Where the making of curves for a box stopped, from which its parts go on. */
final class Lead {
    final Prices prices;
    final List<PriceSearch.Plane> planes;
    /** It is large, so the tree takes it from the oldest leads. A job works on a copy of its lead. */
    Sharing sharing;

    Lead(Prices prices, List<PriceSearch.Plane> planes, Sharing sharing) {
        this.prices = prices;
        this.planes = planes;
        this.sharing = sharing;
    }

    Lead with(Sharing other) {
        return new Lead(prices, planes, other);
    }
}
