package dev.picket.rgr;

import dev.picket.model.Configuration;
import dev.picket.model.Route;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gambit's format for games in normal form, in its version that lists payoffs. */
final class Nfg {
    private Nfg() {}

    static String of(String title, BimatrixGame game, List<Configuration> rows, List<List<Route>> columns) {
        StringBuilder text =
                new StringBuilder("NFG 1 R ").append(quoted(title)).append(" { \"Defender\" \"Attacker\" }\n{\n");
        text.append(labels(
                rows, row -> row.sensors().entrySet().stream().map(entry -> entry.getKey() + "=" + entry.getValue())));
        text.append(labels(
                        columns,
                        action -> action.stream().map(route -> route.target() + ":" + String.join(">", route.edges()))))
                .append("}\n\"\"\n\n");
        // The first player's strategy changes fastest.
        for (int column = 0; column < game.columns; column++) {
            for (int row = 0; row < game.rows; row++) {
                text.append(decimal(game.defender[row][column]))
                        .append(' ')
                        .append(decimal(game.attacker[row][column]))
                        .append('\n');
            }
        }
        return text.toString();
    }

    /** Numbers the labels, since Gambit wants them distinct. */
    private static <T> String labels(List<T> strategies, Function<T, Stream<String>> parts) {
        return IntStream.range(0, strategies.size())
                .mapToObj(i -> quoted((i + 1) + " "
                        + parts.apply(strategies.get(i))
                                .reduce((a, b) -> a + ", " + b)
                                .orElse("none")))
                .collect(Collectors.joining(" ", "{ ", " }\n"));
    }

    /** Gambit's labels are printable ASCII with single spaces. */
    private static String quoted(String text) {
        return '"'
                + text.strip()
                        .replaceAll("\\s+", " ")
                        .replaceAll("[^ -~]|\\\\", "?")
                        .replace("\"", "\\\"")
                + '"';
    }

    /** Gambit reads decimals as exact fractions, so round-off is cut away to keep ties tied. */
    private static String decimal(double payoff) {
        return new BigDecimal(payoff)
                .round(new MathContext(13))
                .stripTrailingZeros()
                .toPlainString();
    }
}
