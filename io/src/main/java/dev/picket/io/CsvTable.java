package dev.picket.io;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.picket.io.internal.Numbers;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the table in delimited text. The separator is the one under which the header has the required columns. */
final class CsvTable {
    private static final Pattern COMMA_NUMBER = Pattern.compile("[+-]?\\d+,\\d+");

    private CsvTable() {}

    static Table open(NetworkSource source, List<Column> required) throws IOException {
        source.requireFewLines(NetworkSink.MOST_EDGES + 100L);
        for (char separator : separatorsByUse(source)) {
            Table table = Table.find(visitor -> walk(source, separator, visitor, line -> {}), required)
                    .orElse(null);
            if (table != null) {
                // Spreadsheets separate with semicolons where the comma is the decimal mark.
                source.assume(table.decimalMark(
                        separator == ';' && table.hasCommaIn(COMMA_NUMBER)
                                ? Numbers.Mark.COMMA
                                : Numbers.Mark.UNKNOWN));
                return table.over(
                        visitor -> walk(
                                source,
                                separator,
                                visitor,
                                line -> source.reject(
                                        line,
                                        "ends in the middle of a row; the file may be cut short, so copy it again or end the row with a line break")));
            }
        }
        throw Table.noHeader(source, required);
    }

    private static List<Character> separatorsByUse(NetworkSource source) {
        String sample = source.input().start();
        return Stream.of(',', ';', '\t', '|', ' ')
                .filter(separator -> sample.indexOf(separator) >= 0)
                .sorted(Comparator.comparingLong(separator -> separator == ' '
                        ? 0
                        : -sample.chars().filter(c -> c == separator).count()))
                .toList();
    }

    private static void walk(NetworkSource source, char separator, Predicate<Table.Row> visitor, LongConsumer cutShort)
            throws IOException {
        long line = 0;
        int width = 0;
        boolean lastRowIsShort = false;
        try (CsvReader<CsvRecord> records = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(true)
                .maxBufferSize(1 << 20)
                .ofCsvRecord(source.text())) {
            for (CsvRecord record : records) {
                line = record.getStartingLineNumber();
                List<String> cells = record.getFields().stream()
                        .map(cell -> cell.replace('\u00A0', ' ')
                                .replace('\u001A', ' ')
                                .strip())
                        .toList();
                if (cells.stream().allMatch(String::isEmpty)) {
                    continue;
                }
                lastRowIsShort = cells.size() < width && cells.size() > 1;
                width = cells.size();
                if (!visitor.test(new Table.Row(line, cells))) {
                    return;
                }
            }
        } catch (CsvParseException e) {
            throw source.failure(line + 1, "is not valid CSV from here on; look for a quote that is not closed");
        }
        if (lastRowIsShort && !source.input().endsWithLineBreak()) {
            cutShort.accept(line);
        }
    }
}
