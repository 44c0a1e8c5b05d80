package dev.picket.io.internal;

import dev.picket.model.InvalidInputException;
import dev.picket.model.internal.Words;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Reads YAML from the parser's events alone, so that it builds no object and every scalar stays as it was typed. */
public final class YamlText {
    private static final long MOST_VALUES_BY_ALIAS = 10_000_000;
    private static final Pattern CORE_TAG = Pattern.compile("!|tag:yaml\\.org,2002:(str|int|float|bool|null|map|seq)");

    private final Iterator<Event> events;
    private final String file;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private long values;
    private long valuesByAlias;
    private int line = 1;

    private record Anchored(Tree tree, long size) {}

    private YamlText(Iterator<Event> events, String file) {
        this.events = events;
        this.file = file;
    }

    public static Tree parse(Reader text, String file) {
        YamlText yaml = new YamlText(
                new Parse(LoadSettings.builder()
                                .setCodePointLimit(Integer.MAX_VALUE)
                                .build())
                        .parseReader(text)
                        .iterator(),
                file);
        try {
            return yaml.document();
        } catch (MarkedYamlEngineException e) {
            throw new InvalidInputException(
                    file + ":" + (e.getProblemMark().map(Mark::getLine).orElse(0) + 1),
                    "is not valid YAML: " + e.getProblem() + "; check the indentation and the quotes there");
        } catch (YamlEngineException | NumberFormatException e) {
            throw yaml.failure("is not valid YAML from here on (" + e.getMessage() + "); save it again as plain text");
        }
    }

    private InvalidInputException failure(String message) {
        return new InvalidInputException(file + ":" + line, message);
    }

    private Event next() {
        Event event = events.next();
        line = event.getStartMark().map(mark -> mark.getLine() + 1).orElse(line);
        return event;
    }

    private Tree document() {
        next();
        if (next().getEventId() != Event.ID.DocumentStart) {
            throw failure("holds nothing but comments; write the scenario below them");
        }
        Tree root = value(next(), 0);
        next();
        if (next().getEventId() != Event.ID.StreamEnd) {
            throw failure("holds a second document; keep one to a file");
        }
        return root;
    }

    private Tree value(Event event, int depth) {
        if (depth > JsonText.DEEPEST) {
            throw failure("is nested deeper than the limit of " + JsonText.DEEPEST + "; flatten it");
        }
        if (event instanceof AliasEvent alias) {
            return alias(alias.getAlias().getValue());
        }
        Optional<String> tag =
                event instanceof ScalarEvent scalar ? scalar.getTag() : ((CollectionStartEvent) event).getTag();
        if (tag.isPresent() && !CORE_TAG.matcher(tag.get()).matches()) {
            throw failure("has the tag " + Problems.shorten(tag.get()) + ", and tags are not supported; remove it");
        }
        long before = values++;
        Tree tree = event instanceof ScalarEvent scalar
                ? (scalar.isPlain() && Set.of("", "~", "null").contains(scalar.getValue())
                        ? new Tree.Nothing(line)
                        : new Tree.Scalar(line, scalar.getValue()))
                : event.getEventId() == Event.ID.SequenceStart ? list(depth) : object(depth);
        ((NodeEvent) event)
                .getAnchor()
                .ifPresent(anchor -> anchors.put(anchor.getValue(), new Anchored(tree, values - before)));
        return tree;
    }

    private Tree alias(String name) {
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            throw failure(Words.unknown("anchor", name, anchors.keySet()));
        }
        values += anchored.size;
        valuesByAlias += anchored.size;
        if (valuesByAlias > MOST_VALUES_BY_ALIAS) {
            throw failure(
                    "has aliases that expand past the limit of 10 million values; write them out, or put the network in a file of its own");
        }
        return anchored.tree;
    }

    private Tree list(int depth) {
        Tree.Items list = new Tree.Items(line, new ArrayList<>());
        for (Event event = next(); event.getEventId() != Event.ID.SequenceEnd; event = next()) {
            list.items().add(value(event, depth + 1));
        }
        return list;
    }

    private Tree object(int depth) {
        Tree.Members object = new Tree.Members(line, new LinkedHashMap<>());
        for (Event event = next(); event.getEventId() != Event.ID.MappingEnd; event = next()) {
            if (!(value(event, depth + 1) instanceof Tree.Scalar key)) {
                throw failure("has a key that is no plain name; put it in quotes");
            }
            if (object.members().containsKey(key.text())) {
                throw failure("has \"" + key.text() + "\" twice; remove one");
            }
            object.members().put(key.text(), value(next(), depth + 1));
        }
        if (object.members().get("<<") instanceof Tree.Members inherited) {
            object.members().remove("<<");
            inherited.members().forEach(object.members()::putIfAbsent);
        }
        return object;
    }

    /** A JSON string is a YAML string, once the characters that YAML forbids are escaped. */
    public static String quoted(String text) {
        return Pattern.compile("[\\x7F-\\x9F\\u2028\\u2029\\uFFFE\\uFFFF]")
                .matcher(JsonText.compact(text))
                .replaceAll(odd -> String.format("\\\\u%04x", (int) odd.group().charAt(0)));
    }
}
