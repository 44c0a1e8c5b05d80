package dev.picket.io.internal;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Reads numbers as people type them, in files and on the page: with a decimal point or comma, grouped digits, a percent sign or a currency. */
public final class Numbers {
    private static final Pattern PLAIN = Pattern.compile("[+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d{1,4})?");
    private static final Pattern EITHER_WAY = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern POINT_GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}(?:\\.\\d{3}){1,9}(?:,\\d*)?");
    private static final Pattern COMMA_GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}(?:,\\d{3}){1,9}(?:\\.\\d*)?");
    private static final Pattern SPACING = Pattern.compile("(?<=\\d)[ \u00A0\u202F\u2009'\u2019](?=\\d{3}(?!\\d)|%)");
    private static final String MONEY = "(?:(?:[A-Z]{1,2})?\\p{Sc}|EUR|USD|GBP|CHF|AUD|CAD|JPY)";
    private static final Pattern CURRENCY = Pattern.compile("^([-+\u2212]?)" + MONEY + "\\h*|\\h*" + MONEY + "$");
    private static final int LONGEST = 400;

    /** A file's decimal mark. It decides only numbers such as 1,234, which can be read both ways. */
    public enum Mark {
        POINT,
        COMMA,
        UNKNOWN
    }

    private Numbers() {}

    /** Returns whether the text is a number as programs write it. */
    public static boolean isPlain(String text) {
        return PLAIN.matcher(text).matches();
    }

    /** Returns the mark that this text proves, if any. */
    public static Mark evidence(String text) {
        String bare = bare(text);
        if (EITHER_WAY.matcher(bare).matches()) {
            return Mark.UNKNOWN;
        }
        if (bare.contains(".")
                && (PLAIN.matcher(bare).matches() || COMMA_GROUPED.matcher(bare).matches())) {
            return Mark.POINT;
        }
        return bare.contains(",")
                        && (PLAIN.matcher(bare.replace(',', '.')).matches()
                                || POINT_GROUPED.matcher(bare).matches())
                ? Mark.COMMA
                : Mark.UNKNOWN;
    }

    /**
     * Returns the finite number that the text stands for.
     *
     * @throws NumberFormatException with the value and the fix
     */
    public static double parse(String text, Mark mark) {
        String plain = mark != Mark.COMMA
                        && text.length() < LONGEST
                        && PLAIN.matcher(text).matches()
                ? text
                : normalise(text, mark);
        double value = text.strip().endsWith("%")
                ? new BigDecimal(plain).movePointLeft(2).doubleValue()
                : Double.parseDouble(plain);
        if (Double.isInfinite(value)) {
            throw new NumberFormatException(text + " is too large; use a smaller number");
        }
        return value;
    }

    /** Reads a number whose decimal mark the user has stated, so that the other mark can only group digits. */
    public static double parseStrictly(String text, Mark mark) {
        return parse(
                mark == Mark.COMMA && POINT_GROUPED.matcher(bare(text)).matches() ? text.replace(".", "") : text, mark);
    }

    private static boolean isMoney(String text) {
        return CURRENCY.matcher(text.strip()).find();
    }

    private static String normalise(String text, Mark mark) {
        String bare = bare(text);
        if (EITHER_WAY.matcher(bare).matches()) {
            if (isMoney(text)) {
                // No price has three decimals.
                return bare.replaceAll("[.,]", "");
            }
            boolean hasComma = bare.contains(",");
            if (hasComma ? mark == Mark.UNKNOWN : mark == Mark.COMMA) {
                throw new NumberFormatException(
                        "\"" + text
                                + "\" could be a fraction or thousands; write it without grouping, or set the network's \"decimal\" option to point or comma");
            }
            return bare.replace(",", mark == Mark.COMMA ? "." : "");
        }
        String plain = PLAIN.matcher(bare).matches()
                ? bare
                : COMMA_GROUPED.matcher(bare).matches()
                        ? bare.replace(",", "")
                        : POINT_GROUPED.matcher(bare).matches()
                                ? bare.replace(".", "").replace(',', '.')
                                : bare.replace(',', '.');
        if (plain.length() >= LONGEST || !PLAIN.matcher(plain).matches()) {
            throw new NumberFormatException(
                    "\"" + Problems.shorten(text) + "\" is not a number; write one such as 0.58, with no unit");
        }
        return plain;
    }

    private static String bare(String text) {
        String compact = SPACING.matcher(CURRENCY.matcher(text.strip()).replaceFirst("$1"))
                .replaceAll("")
                .replace('\u2212', '-');
        return compact.endsWith("%") ? compact.substring(0, compact.length() - 1) : compact;
    }
}
