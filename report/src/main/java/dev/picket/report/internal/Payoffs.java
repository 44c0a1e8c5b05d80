package dev.picket.report.internal;

import dev.picket.model.Particulars;
import dev.picket.model.Scenario;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Writes the defender's payoffs for people: to about four digits of all that is at stake, so that round-off never shows. */
public final class Payoffs {
    private final int decimals;

    private final Amounts amounts;

    /** Writes plain numbers. */
    public Payoffs(double span) {
        this(span, new Amounts(Particulars.NONE));
    }

    /** Writes the defender's payoffs in the scenario's currency. */
    public static Payoffs of(Scenario scenario) {
        return new Payoffs(scenario.defenderSpan(), Amounts.of(scenario));
    }

    private Payoffs(double span, Amounts amounts) {
        this.amounts = amounts;
        decimals = 3 - (int) Math.floor(Math.log10(span));
    }

    public String nearest(double value) {
        return rounded(value, RoundingMode.HALF_EVEN);
    }

    /** For a bound, which must not claim more than is proven. */
    public String up(double value) {
        return rounded(value, RoundingMode.CEILING);
    }

    /** For a guarantee, likewise. */
    public String down(double value) {
        return rounded(value, RoundingMode.FLOOR);
    }

    private String rounded(double value, RoundingMode mode) {
        // The first rounding removes the last bits' error, which would otherwise turn -1.6 into -1.601.
        BigDecimal clean = BigDecimal.valueOf(value).setScale(decimals + 8, RoundingMode.HALF_EVEN);
        return amounts.money(clean.setScale(decimals, mode).stripTrailingZeros().toPlainString());
    }
}
