package dev.picket.model.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Wording shared by messages and summaries. */
public final class Words {
    private static final int LISTED = 12;

    private Words() {}

    /** Says that a name is unknown, and suggests the nearest known one or lists them. */
    public static String unknown(String kind, String name, Collection<String> known) {
        String start = "\"" + name + "\" is not a known " + kind + "; ";
        Optional<String> near = nearest(name, known);
        if (near.isPresent()) {
            return start + "did you mean \"" + near.get() + "\"?";
        }
        if (known.isEmpty()) {
            return start + "there are none";
        }
        return start + "use one of " + known.stream().sorted().limit(LISTED).collect(Collectors.joining(", "))
                + (known.size() > LISTED ? ", ..." : "");
    }

    /** Returns the known name that a typing slip could have turned into this one. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        String typed = name.toLowerCase(Locale.ROOT);
        int bestDistance = Math.min(4, Math.max(1, typed.length() / 3)) + 1;
        String best = null;
        for (String candidate : known) {
            if (Math.abs(candidate.length() - typed.length()) >= bestDistance) {
                continue;
            }
            int distance = editDistance(typed, candidate.toLowerCase(Locale.ROOT));
            if (distance < bestDistance) {
                bestDistance = distance;
                best = candidate;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Counts insertions, deletions, replacements and swaps of neighbours. */
    private static int editDistance(String a, String b) {
        int[][] rows = new int[3][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            int[] row = rows[i % 3];
            int[] above = rows[(i + 2) % 3];
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    row[j] = i + j;
                    continue;
                }
                int replace = above[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(replace, Math.min(above[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], rows[(i + 1) % 3][j - 2] + 1);
                }
            }
        }
        return rows[a.length() % 3][b.length()];
    }

    /** Writes a number to seven significant digits, with no trailing zeros. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(7)).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 15 ? rounded.toString() : rounded.toPlainString();
    }

    /** Writes an amount to the four digits that a reader can take in. */
    public static String amount(double value) {
        return number(
                !Double.isFinite(value)
                        ? value
                        : Math.abs(value) < 1e-12
                                ? 0
                                : new BigDecimal(value)
                                        .round(new MathContext(4))
                                        .doubleValue());
    }

    /** Writes a count with its noun, such as "1 edge" or "1,475 edges". */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** Returns a constant's name as files and the command line spell it. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** Writes a share as a percentage. */
    public static String percent(double share, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f%%", 100 * share);
    }
}
