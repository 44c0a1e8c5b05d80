package dev.picket.study;

import static dev.picket.model.internal.Ranges.require;

import dev.picket.engine.Picket;
import dev.picket.model.internal.Words;
import dev.picket.report.internal.Chart;
import dev.picket.report.internal.Csv;
import dev.picket.report.internal.Html;
import dev.picket.report.internal.Page;
import dev.picket.study.internal.Tasks;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The paper's evaluation, run again on instances of Picket's own making. */
public final class Reproduction {
    private static final String INTRODUCTION =
            "Each cell has Picket's figure, and the published one in brackets. The paper does not give its radius, sources, targets, payoffs, limits, initial sets or iteration cap, so the instances differ, and only the pattern can be compared.";

    private final int instances;
    private final List<Measurement> measured;

    private Reproduction(int instances, List<Measurement> measured) {
        this.instances = instances;
        this.measured = measured;
    }

    /** Runs the given number of instances of each setting; the paper has 100. */
    public static Reproduction run(Picket picket, int instances, int threads, TaskListener listener) {
        require(instances >= 1, "instances", instances, "1 or more");
        List<Supplier<List<Measurement>>> tasks = new ArrayList<>(List.of(() -> Trial.relations(picket)));
        for (int nodes : new int[] {4, 7, 10}) {
            addTrials(tasks, picket, Topology.DIAMOND, nodes, instances);
        }
        IntStream.rangeClosed(6, 10).forEach(nodes -> addTrials(tasks, picket, Topology.GEOMETRIC, nodes, instances));
        Map<Integer, List<Measurement>> results = new TreeMap<>();
        Tasks.run(tasks, threads, (index, result) -> {
            results.put(index, result);
            listener.finished(results.size(), tasks.size());
        });
        return new Reproduction(
                instances, results.values().stream().flatMap(List::stream).toList());
    }

    private static void addTrials(
            List<Supplier<List<Measurement>>> tasks, Picket picket, Topology topology, int nodes, int instances) {
        IntStream.range(0, instances)
                .forEach(instance -> tasks.add(() -> nodes <= 8
                        ? new Trial(picket, topology, nodes, instance).enumerable()
                        : new Trial(picket, topology, nodes, instance).larger()));
    }

    /** Returns every measurement, one to a row. */
    public String toCsv() {
        return Csv.row("experiment", "setting", "instance", "variant", "method", "metric", "value")
                + measured.stream()
                        .map(row -> Csv.row(
                                row.experiment(),
                                row.setting(),
                                row.instance(),
                                row.variant(),
                                row.method(),
                                row.metric(),
                                row.value()))
                        .collect(Collectors.joining());
    }

    /** Returns the tables as Markdown. */
    public String toMarkdown() {
        Function<List<String>, String> line = cells -> "| " + String.join(" | ", cells) + " |\n";
        return Words.count(instances, "instance") + " of each setting. " + INTRODUCTION + "\n"
                + new Tables(measured)
                        .all().stream()
                                .map(table -> "\n## " + table.title() + "\n\n" + table.remark() + "\n\n"
                                        + line.apply(table.header()) + "|---"
                                        + "|--:".repeat(table.header().size() - 1) + "|\n"
                                        + table.rows().stream().map(line).collect(Collectors.joining()))
                                .collect(Collectors.joining());
    }

    /** Returns a self-contained page of the tables, with bars for each one's first column. */
    public String toPage() {
        Page page = new Page("The paper's evaluation, reproduced")
                .add(Html.of(
                        "<div class=\"answer\"><p>%s of each setting. %s</p></div>",
                        Words.count(instances, "instance"), INTRODUCTION));
        for (Tables.Table table : new Tables(measured).all()) {
            Function<List<String>, List<Double>> figures = row -> Pattern.compile("[ ()]+")
                    .splitAsStream(row.get(1))
                    .filter(text -> !text.isEmpty())
                    .map(Double::valueOf)
                    .toList();
            double longest =
                    table.rows().stream().map(figures).flatMap(List::stream).reduce(1e-9, Math::max);
            page.section(
                    table.title(),
                    Html.of(
                            "<p>%s</p><div class=\"whole\">%s</div>",
                            table.remark(),
                            Html.table(
                                    Stream.concat(
                                                    table.header().stream(),
                                                    Stream.of(table.header().get(1) + ": ours above, published below"))
                                            .toList(),
                                    table.rows().stream()
                                            .map(row -> Stream.<Object>concat(
                                                            row.stream(),
                                                            Stream.of(Html.join(figures.apply(row).stream()
                                                                    .map(figure -> Html.of(
                                                                            "<div class=\"bars\">%s</div>",
                                                                            Chart.bar(figure / longest))))))
                                                    .toList()))));
        }
        return page.render();
    }
}
