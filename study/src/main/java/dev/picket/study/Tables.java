package dev.picket.study;

import static java.util.Objects.requireNonNull;

import dev.picket.io.internal.Field;
import dev.picket.io.internal.YamlText;
import dev.picket.model.internal.Words;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The paper's tables, with our figures and the published ones in brackets. */
final class Tables {
    static final String MEANT_TO_FAIL = "A pure Stackelberg outcome is always a Nash equilibrium (meant to fail)";

    private final List<Measurement> measured;
    private final Field published;

    /** Rows of text under a header, with a word on how they differ from the paper's. */
    record Table(String title, String remark, List<String> header, List<List<String>> rows) {}

    private record Column(String title, String metric, ToDoubleFunction<DoubleSummaryStatistics> summary) {
        static Column mean(String title, String metric) {
            return new Column(title, metric, DoubleSummaryStatistics::getAverage);
        }

        static Column max(String title, String metric) {
            return new Column(title, metric, DoubleSummaryStatistics::getMax);
        }

        /** Returns our figure for some rows, or nothing if none has this metric. */
        String figure(List<Measurement> rows) {
            DoubleSummaryStatistics values = rows.stream()
                    .filter(row -> row.metric().equals(metric) && !Double.isNaN(row.value()))
                    .mapToDouble(Measurement::value)
                    .summaryStatistics();
            double ours = values.getCount() == 0 ? Double.NaN : summary.applyAsDouble(values);
            return Double.isNaN(ours)
                    ? ""
                    : Words.number(
                            Math.abs(ours) < 1e-8
                                    ? 0
                                    : new BigDecimal(ours)
                                            .round(new MathContext(3))
                                            .doubleValue());
        }
    }

    Tables(List<Measurement> measured) {
        this.measured = measured;
        try (Reader text = new InputStreamReader(
                requireNonNull(Tables.class.getResourceAsStream("published.yaml")), StandardCharsets.UTF_8)) {
            published = Field.root(Path.of("published.yaml"), YamlText.parse(text, "published.yaml"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<Table> all() {
        Column exact = Column.mean("Exact, %", "exact");
        Column[] pure = {
            exact,
            Column.mean("Mean gap, %", "gap"),
            Column.max("Max gap, %", "gap"),
            Column.mean("Time, ms", "ms"),
            Column.mean("Evaluations", "evaluations")
        };
        Function<Measurement, String> both = row -> row.setting() + " " + row.method();
        Predicate<Measurement> any = row -> true;
        return List.of(
                table("response", Measurement.Experiment.PURE_RESPONSE, any, Measurement::method, exact),
                table(
                        "generators",
                        Measurement.Experiment.ROUTE_GENERATORS,
                        any,
                        Measurement::method,
                        exact,
                        Column.mean("Mean route gap", "gap"),
                        Column.max("Max route gap", "gap")),
                table(
                        "pure",
                        Measurement.Experiment.PURE_METHODS,
                        any,
                        row -> row.method()
                                + row.variant().substring(row.variant().indexOf(',')),
                        pure),
                table(
                        "topologies",
                        Measurement.Experiment.PURE_METHODS,
                        row -> row.variant().endsWith("pessimistic"),
                        both,
                        pure),
                table(
                        "restricted",
                        Measurement.Experiment.RESTRICTED_GAMES,
                        any,
                        both,
                        Column.mean("Mean difference, %", "difference"),
                        Column.max("Max difference, %", "difference"),
                        Column.mean("Mean signed, %", "signed difference"),
                        Column.mean("Mean regret, %", "regret")),
                table(
                        "larger",
                        Measurement.Experiment.LARGER_GAMES,
                        any,
                        both,
                        Column.mean("Completed, %", "completed"),
                        Column.mean("Mean gain left", "gain")),
                table(
                        "relations",
                        Measurement.Experiment.RELATIONS,
                        any,
                        row -> row.setting() + ": " + row.method(),
                        Column.max("Residual", "residual")));
    }

    private Table table(
            String key,
            Measurement.Experiment experiment,
            Predicate<Measurement> filter,
            Function<Measurement, String> label,
            Column... columns) {
        Field source = published.get(key);
        List<List<String>> rows = new ArrayList<>();
        measured.stream()
                .filter(row -> row.experiment() == experiment && filter.test(row))
                .collect(Collectors.groupingBy(label, LinkedHashMap::new, Collectors.toList()))
                .forEach((name, group) -> {
                    List<Field> theirs = source.get("rows").get(name).itemsIfPresent();
                    List<String> cells = new ArrayList<>(List.of(name));
                    for (int i = 0; i < columns.length; i++) {
                        boolean hasTheirs = i < theirs.size() && theirs.get(i).isPresent();
                        cells.add(columns[i].figure(group)
                                + (hasTheirs ? " (" + theirs.get(i).text() + ")" : ""));
                    }
                    rows.add(cells);
                });
        return new Table(
                source.get("title").text(),
                source.get("remark").text(),
                Stream.concat(Stream.of(""), Stream.of(columns).map(Column::title))
                        .toList(),
                rows);
    }
}
