package dev.picket.report.internal;

import dev.picket.model.Particulars;
import dev.picket.model.Scenario;
import dev.picket.model.internal.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Writes money and false alarms in a scenario's own units, where it states them. */
public record Amounts(Particulars particulars) {
    /** From this many units up, nobody reads the cents. */
    private static final double WHOLE = 1000;

    public static Amounts of(Scenario scenario) {
        return new Amounts(scenario.particulars());
    }

    public String money(double amount) {
        return money(
                particulars.currency() == null || !Double.isFinite(amount)
                        ? Words.amount(amount)
                        : BigDecimal.valueOf(amount)
                                .setScale(Math.abs(amount) < WHOLE ? 2 : 0, RoundingMode.HALF_EVEN)
                                .toPlainString()
                                .replaceFirst("\\.00$", ""));
    }

    /** Takes a number that is already rounded. A sign goes before it, and a code after. */
    String money(String digits) {
        String currency = particulars.currency();
        if (currency == null) {
            return digits;
        }
        String sign = digits.startsWith("-") ? "-" : "";
        String grouped =
                digits.substring(sign.length()).replaceAll("(?<!\\.\\d{0,20})(\\d)(?=(\\d{3})+(\\.|$))", "$1,");
        return sign + (currency.matches(".*\\p{Sc}") ? currency + grouped : grouped + " " + currency);
    }

    /** Returns a phrase such as " per day", or nothing. */
    public String perPeriod() {
        String period = particulars.falseAlarmPeriod();
        return period == null ? "" : " per " + period;
    }
}
