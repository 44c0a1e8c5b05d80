package dev.picket.certified.proof;

import static java.util.Objects.requireNonNull;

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
    private final Map<List<Object>, Integer> routes = new HashMap<>();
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
                json.append(c < ' ' || c == '"' || c == '\\' || Character.isSurrogate(c) ? String.format("\\u%04x", (int) c) : c);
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
        return value instanceof Double number && number == number.intValue() ? json.append(number.intValue()) : json.append(value);
    }

    private static StringBuilder join(StringBuilder json, Collection<?> items) {
        String separator = "";
        for (Object item : items) {
            append(json.append(separator), item);
            separator = ",";
        }
        return json;
    }

    /** Returns a route's number, and defines it if it is new. A first link that the game's graph lacks leads to a foothold. */
    public int route(CoreGame game, CoreRoute route) {
        List<Object> key = List.of(game, route.target, route.base, IntBuffer.wrap(route.links));
        if (routes.putIfAbsent(key, routes.size()) == null) {
            ArcGraph graph = game.graph;
            int[] links = Arrays.stream(route.links).filter(link -> link < graph.linkCount).toArray();
            int start = graph.destination[route.target];
            for (int i = links.length - 1; i >= 0; i--) {
                start = graph.opposite(links[i], start);
            }
            double chance = links.length == route.links.length || route.base == 0 ? 1 : route.base / graph.route(route.target, links).base;
            line(Stream.concat(Stream.of("route", Rules.target(game, route.target), route.base == 0 && links.length < route.links.length ? 0 : Math.min(1, chance)), Rules.walk(game, start, links)).toArray());
        }
        return requireNonNull(routes.get(key));
    }
}
