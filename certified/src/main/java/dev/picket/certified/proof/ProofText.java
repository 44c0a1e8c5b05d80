package dev.picket.certified.proof;

import static java.util.Objects.requireNonNull;

import dev.picket.core.Tolerances;
import dev.picket.core.game.CoreGame;
import dev.picket.core.graph.ArcGraph;
import dev.picket.core.graph.CoreRoute;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Writes the lines of one proof, each a JSON value, and numbers what they define. */
public final class ProofText {
    /** The loss that the proof must show. */
    public final double loss;

    /** What a multiplier of 1 is in the defender's payoffs. */
    public final double unit;

    private final Writer out;
    private final Map<List<Object>, CoreRoute> standIns = new HashMap<>();
    private final IdentityHashMap<CoreRoute, Integer> routes = new IdentityHashMap<>();
    private final Map<Class<?>, Object> notes = new HashMap<>();

    ProofText(Writer out, double loss, double unit) {
        this.out = out;
        this.loss = loss;
        this.unit = unit;
    }

    /** Returns what one kind of step remembers while this proof is written. */
    public <T> T notes(Class<T> kind, Supplier<T> first) {
        return kind.cast(notes.computeIfAbsent(kind, key -> first.get()));
    }

    /** Writes a list of texts, numbers, flags, lists, arrays and maps. */
    public void line(Object... items) {
        value(List.of(items));
    }

    void value(Object value) {
        try {
            out.append(append(new StringBuilder(), value)).append('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static StringBuilder append(StringBuilder json, Object value) {
        if (value instanceof String text) {
            json.append('"');
            for (int i = 0; i < text.length(); i++) {
                char c = text.charAt(i);
                json.append(
                        c < ' ' || c == '"' || c == '\\' || Character.isSurrogate(c)
                                ? String.format("\\u%04x", (int) c)
                                : c);
            }
            return json.append('"');
        }
        if (value instanceof Map<?, ?> map) {
            return join(json.append('{'), map.entrySet()).append('}');
        }
        if (value instanceof Map.Entry<?, ?> field) {
            return append(append(json, field.getKey()).append(':'), field.getValue());
        }
        if (value instanceof List<?> list) {
            return join(json.append('['), list).append(']');
        }
        if (value instanceof int[] numbers) {
            return append(json, Arrays.stream(numbers).boxed().toList());
        }
        if (value instanceof double[] numbers) {
            return append(json, Arrays.stream(numbers).boxed().toList());
        }
        return value instanceof Double number && number == number.intValue()
                ? json.append(number.intValue())
                : json.append(value);
    }

    private static StringBuilder join(StringBuilder json, Collection<?> items) {
        String separator = "";
        for (Object item : items) {
            append(json.append(separator), item);
            separator = ",";
        }
        return json;
    }

    /** Returns the first route that was as good as one against every plan. A Nash plan's attack has only that one, so a proof must too. */
    public CoreRoute standIn(CoreGame game, CoreRoute route) {
        return standIns.computeIfAbsent(
                List.of(game, route, startsAtFoothold(game, route) ? IntBuffer.wrap(route.links) : ""), key -> route);
    }

    /** The link to a foothold is one that the game's own graph lacks. */
    private static boolean startsAtFoothold(CoreGame game, CoreRoute route) {
        return route.links.length > 0 && route.links[0] >= game.graph.linkCount;
    }

    /** Returns a route's number, and defines it if it is new. */
    public int route(CoreGame game, CoreRoute given) {
        CoreRoute route = standIn(game, given);
        if (routes.putIfAbsent(route, routes.size()) == null) {
            ArcGraph graph = game.graph;
            boolean isOnward = startsAtFoothold(game, route);
            int[] links = Arrays.copyOfRange(route.links, isOnward ? 1 : 0, route.links.length);
            double chance = isOnward
                    ? Math.min(1, route.base / Math.max(Tolerances.TINY, graph.route(route.target, links).base))
                    : 1;
            line(Stream.concat(
                            Stream.of("route", Rules.target(game, route.target), chance),
                            Rules.walk(game, graph.startOf(route.target, links), links))
                    .toArray());
        }
        return requireNonNull(routes.get(route));
    }
}
