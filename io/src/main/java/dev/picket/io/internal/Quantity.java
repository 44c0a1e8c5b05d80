package dev.picket.io.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.picket.model.internal.Words;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A length, a time or a speed as it was written. This is the one place that turns them into metres and seconds.
 *
 * @param unit null for a bare number
 */
public record Quantity(double amount, @Nullable Unit unit) {
    private static final Pattern TERM = Pattern.compile(
            "\\s*+([-+.,]?\\d(?:[\\d.,]|[ '\u2019\u202F](?=\\d{3}))*+)\\s*+(\\p{L}[\\p{L}/-]*+\\.?|['\"]),?");
    private static final Pattern CLOCK =
            Pattern.compile("(?:(\\d{1,6}) days?,? )?(\\d{1,6}):([0-5]?\\d):([0-5]?\\d(?:[.,]\\d{1,9})?)");
    private static final Pattern SHORT_CLOCK = Pattern.compile("(\\d{1,6}):(\\d\\d)([.,]\\d{1,9})?");

    /**
     * Reads a bare number, one with a unit, a sum such as "1 min 30 s", or hours, minutes and seconds.
     *
     * @param numbers reads a number by the decimal mark of the text's file
     * @throws NumberFormatException with the value and the fix
     */
    public static Quantity parse(String written, Unit.Dimension dimension, ToDoubleFunction<String> numbers) {
        String text = written.replace('\u00A0', ' ').strip();
        if (Numbers.isPlain(text)
                || (text.chars().noneMatch(c -> Character.isLetter(c) || c == ':' || c == '"')
                        && !text.endsWith("'"))) {
            return new Quantity(numbers.applyAsDouble(text), null);
        }
        if (dimension == Unit.Dimension.TIME && text.contains(":")) {
            return clock(text);
        }
        Quantity sum = null;
        Matcher term = TERM.matcher(text);
        for (int at = 0; at < text.length(); at = term.end()) {
            Unit unit = term.region(at, text.length()).lookingAt()
                    ? Unit.named(term.group(2), dimension).orElse(null)
                    : null;
            if (unit == null) {
                // An exponent's letter is no unit.
                if (text.matches("[-+\\d.,]+[eE][-+]?\\d+")) {
                    return new Quantity(numbers.applyAsDouble(text), null);
                }
                throw unreadable(text, dimension);
            }
            double amount = numbers.applyAsDouble(term.group(1));
            sum = sum == null ? new Quantity(amount, unit) : new Quantity(sum.inBaseUnits() / unit.size + amount, unit);
        }
        return requireNonNull(sum);
    }

    private static Quantity clock(String text) {
        Matcher whole = CLOCK.matcher(text);
        if (whole.matches()) {
            double hours = 24 * Double.parseDouble(requireNonNullElse(whole.group(1), "0"))
                    + Double.parseDouble(whole.group(2));
            return new Quantity(
                    3600 * hours
                            + 60 * Double.parseDouble(whole.group(3))
                            + Double.parseDouble(whole.group(4).replace(',', '.')),
                    Unit.SECOND);
        }
        Matcher part = SHORT_CLOCK.matcher(text);
        if (!part.matches()) {
            throw unreadable(text, Unit.Dimension.TIME);
        }
        long count = 60 * Long.parseLong(part.group(1)) + Long.parseLong(part.group(2));
        if (part.group(3) != null) {
            // Only seconds have a fraction.
            return new Quantity(
                    (double) count + Double.parseDouble(part.group(3).replace(',', '.')), Unit.SECOND);
        }
        throw new NumberFormatException("\"" + text + "\" could be minutes and seconds, or hours and minutes; write "
                + count + " s or " + count + " min");
    }

    private static NumberFormatException unreadable(String text, Unit.Dimension dimension) {
        return new NumberFormatException("\"" + Problems.shorten(text) + "\" is not a " + Words.of(dimension)
                + "; write one such as " + dimension.examples);
    }

    /** Returns this with the given unit, unless it has its own. */
    public Quantity orIn(@Nullable Unit usual) {
        return unit == null ? new Quantity(amount, usual) : this;
    }

    /** Returns it in metres and seconds, which a bare number is taken to be in. */
    public double inBaseUnits() {
        return unit == null ? amount : amount * unit.size;
    }
}
