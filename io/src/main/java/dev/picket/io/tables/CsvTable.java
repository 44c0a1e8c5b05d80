package dev.picket.io.tables;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.picket.io.importing.Capacity;
import dev.picket.io.importing.Column;
import dev.picket.io.importing.SourceFile;
import dev.picket.io.internal.Numbers;
import dev.picket.io.internal.Problems;
import dev.picket.model.Doubt;
import dev.picket.model.InvalidInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the table in delimited text. The separator is the one under which the header has the required columns. */
final class CsvTable {
    private static final Pattern COMMA_NUMBER = Pattern.compile("[+-]?\\d+,\\d+");

    private static final int LONGEST_ROW = 1 << 20;

    private CsvTable() {}

    static Table open(SourceFile source, List<Column> required) throws IOException {
        return openAny(source, List.of(required));
    }

    /** Opens the table whose header has one of the given sets of columns, the earliest by preference. */
    static Table openAny(SourceFile source, List<List<Column>> choices) throws IOException {
        source.requireFewLines(Capacity.MOST_EDGES + 100L);
        List<Character> separators = separatorsByUse(source);
        for (List<Column> required : choices) {
            for (char separator : separators) {
                Table table = Table.find(visitor -> walk(source, separator, visitor, false), required)
                        .orElse(null);
                if (table != null) {
                    // Spreadsheets separate with semicolons where the comma is the decimal mark.
                    source.assume(table.decimalMark(
                            separator == ';' && table.hasCommaIn(COMMA_NUMBER)
                                    ? Numbers.Mark.COMMA
                                    : Numbers.Mark.UNKNOWN));
                    return table.over(visitor -> walk(source, separator, visitor, true));
                }
            }
        }
        String first = source.input().start().lines().findFirst().orElse("");
        if (source.input().longestLine() > LONGEST_ROW) {
            throw tooLong(source, source.input().longestLineNumber());
        }
        throw Table.noHeader(
                source,
                choices.get(0),
                first
                        + (first.chars().filter(c -> c == '"').count() % 2 == 0
                                ? ""
                                : ", with a quote that is not closed"));
    }

    private static InvalidInputException tooLong(SourceFile source, long line) {
        return source.failure(
                line, "has a cell longer than the limit of 1 MiB; shorten it, or look for a quote that is not closed");
    }

    private static List<Character> separatorsByUse(SourceFile source) {
        String sample = source.input().start();
        return Stream.of(',', ';', '\t', '|', ' ')
                .filter(separator -> sample.indexOf(separator) >= 0)
                .sorted(Comparator.comparingLong(separator -> separator == ' '
                        ? 0
                        : -sample.chars().filter(c -> c == separator).count()))
                .toList();
    }

    /** A walk that is not {@code strict} seeks the header under a separator that may be wrong, so it ends quietly at a fault. */
    private static void walk(SourceFile source, char separator, Predicate<Table.Row> visitor, boolean strict)
            throws IOException {
        long line = 0;
        long nextLine = 1;
        int width = 0;
        boolean lastRowIsShort = false;
        try (CsvReader<CsvRecord> records = CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .skipEmptyLines(false)
                .trimWhitespacesAroundQuotes(true)
                .maxBufferSize(LONGEST_ROW)
                .ofCsvRecord(source.text())) {
            for (CsvRecord record : records) {
                List<String> cells = new ArrayList<>(record.getFieldCount());
                nextLine = record.getStartingLineNumber() + 1;
                boolean blank = true;
                for (String field : record.getFields()) {
                    cells.add(
                            field.replace('\u00A0', ' ').replace('\u001A', ' ').strip());
                    blank &= cells.get(cells.size() - 1).isEmpty();
                    if (field.indexOf('\n') >= 0 || field.indexOf('\r') >= 0) {
                        nextLine += (field + " ").lines().count() - 1;
                        if (strict) {
                            doubtRowsInside(source, record.getStartingLineNumber(), field, separator, width);
                        }
                    }
                }
                if (blank) {
                    continue;
                }
                line = record.getStartingLineNumber();
                lastRowIsShort = cells.size() < width && cells.size() > 1;
                width = cells.size();
                if (!visitor.test(new Table.Row(line, cells))) {
                    return;
                }
            }
        } catch (CsvParseException e) {
            if (!strict) {
                return;
            }
            throw Stream.iterate((Throwable) e, Objects::nonNull, Throwable::getCause)
                            .anyMatch(
                                    cause -> String.valueOf(cause.getMessage()).contains("buffer size"))
                    ? tooLong(source, nextLine)
                    : source.failure(
                            nextLine,
                            "is not valid CSV from here on; look for a quote that opens in this row and is not closed");
        }
        if (strict && lastRowIsShort && !source.input().endsWithLineBreak()) {
            source.reject(
                    line,
                    "ends in the middle of a row; the file may be cut short, so copy it again or end the row with a line break");
        }
    }

    /** Two stray quotes are valid CSV, and turn the rows between them into one cell. */
    private static void doubtRowsInside(SourceFile source, long line, String cell, char separator, int width) {
        cell.lines()
                .skip(1)
                .filter(text ->
                        width > 1 && text.chars().filter(c -> c == separator).count() >= width - 1)
                .findFirst()
                .ifPresent(row -> source.doubt(new Doubt(
                        "swallowed-row",
                        "line " + line,
                        null,
                        "a quoted cell that opens on line " + line + " holds \"" + Problems.shorten(row)
                                + "\", which looks like a row",
                        "if it is one, remove the stray quotes")));
    }
}
