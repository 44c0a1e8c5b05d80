package dev.picket.workbench;

import dev.picket.io.internal.Field;
import dev.picket.io.internal.Numbers;
import dev.picket.io.internal.Quantity;
import dev.picket.io.internal.Unit;
import dev.picket.model.InvalidInputException;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Reads what is typed into a field of the page, with the parser that reads files. */
final class TypedNumber {
    private static final Map<String, Unit.Dimension> DIMENSIONS =
            Map.of("time", Unit.Dimension.TIME, "speed", Unit.Dimension.SPEED, "length", Unit.Dimension.LENGTH);

    private TypedNumber() {}

    /**
     * Returns each number that a text can mean, in metres and seconds: two if it is ambiguous, and none if it is no number.
     *
     * @param kind time, speed, length, percent, or anything else for a plain number
     */
    static List<Double> readings(String text, String kind) {
        String typed = kind.equals("percent") ? text.strip().replaceFirst("\\s*%$", "") : text.strip();
        Unit.Dimension dimension = DIMENSIONS.get(kind);
        if (dimension == Unit.Dimension.TIME && typed.matches("\\d+:\\d\\d")) {
            return Stream.of("0:" + typed, typed + ":00")
                    .flatMap(clock -> readings(clock, kind).stream())
                    .distinct()
                    .toList();
        }
        return Stream.of(Numbers.Mark.POINT, Numbers.Mark.COMMA)
                .flatMap(mark -> {
                    ToDoubleFunction<String> numbers = number -> Numbers.parseStrictly(number, mark);
                    try {
                        return Stream.of(
                                dimension == null
                                        ? numbers.applyAsDouble(typed)
                                        : Quantity.parse(typed, dimension, numbers)
                                                .inBaseUnits());
                    } catch (NumberFormatException noNumber) {
                        return Stream.<Double>empty();
                    }
                })
                .distinct()
                .sorted()
                .toList();
    }

    /** Reads a setting that is used at once, and so cannot wait for an answer. */
    static double setting(Field field, String label, String kind, double absent) {
        String text = field.textOrNull();
        List<Double> readings = text == null ? List.of(absent) : readings(text, kind);
        if (readings.size() != 1) {
            throw new InvalidInputException(
                    label,
                    "\"" + text + "\" " + (readings.isEmpty() ? "is not a number" : "can be read in two ways")
                            + "; write one such as 60");
        }
        return readings.get(0);
    }
}
