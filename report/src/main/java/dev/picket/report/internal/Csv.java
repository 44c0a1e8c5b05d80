package dev.picket.report.internal;

import dev.picket.model.internal.Words;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Rows for a spreadsheet, in which text never runs as a formula. */
public final class Csv {
    private Csv() {}

    /** Returns one line. Numbers stay numbers; text that starts like a formula gets an apostrophe. */
    public static String row(Object... cells) {
        return Arrays.stream(cells).map(Csv::cell).collect(Collectors.joining(",", "", "\r\n"));
    }

    private static String cell(Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number)
                    ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                    : "";
        }
        String text = value instanceof Enum<?> constant ? Words.of(constant) : value.toString();
        String safe = !(value instanceof Number) && text.matches("(?s)(\\s*[=+\\-@]|[\\t\\r]).*") ? "'" + text : text;
        return safe.matches("(?s).*[\",;\\r\\n\\t].*") ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }
}
