package dev.picket.report.internal;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import dev.picket.model.internal.Words;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Arrays;

/** Rows for a spreadsheet, in which text never runs as a formula. */
public final class Csv {
    /** Some spreadsheets also split at a semicolon or a tab, after which a formula could start. */
    private static final QuoteStrategy OTHER_SEPARATORS = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.contains(";") || value.contains("\t");
        }
    };

    private Csv() {}

    /** Returns one line. Numbers stay numbers; text that starts like a formula gets an apostrophe. */
    public static String row(Object... cells) {
        StringWriter line = new StringWriter();
        try (CsvWriter writer =
                CsvWriter.builder().quoteStrategy(OTHER_SEPARATORS).build(line)) {
            writer.writeRecord(Arrays.stream(cells).map(Csv::cell).toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return line.toString();
    }

    private static String cell(Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number)
                    ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                    : "";
        }
        String text = value instanceof Enum<?> constant ? Words.of(constant) : value.toString();
        return !(value instanceof Number) && text.matches("(?s)(\\s*[=+\\-@]|[\\t\\r]).*") ? "'" + text : text;
    }
}
