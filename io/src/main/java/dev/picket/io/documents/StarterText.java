package dev.picket.io.documents;

import static java.util.Objects.requireNonNull;

import dev.picket.io.NetworkReader;
import dev.picket.io.importing.ImportRequest;
import dev.picket.io.internal.AtomicFile;
import dev.picket.io.internal.Field;
import dev.picket.io.internal.InputFile;
import dev.picket.io.internal.JsonText;
import dev.picket.io.internal.Numbers;
import dev.picket.io.internal.Tree;
import dev.picket.io.internal.YamlText;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;

/** What the first scenarios for networks and for open ground share. */
public final class StarterText {
    /** A position as it is typed: x,y. */
    public static final Pattern POSITION = Pattern.compile("\\s*(-?\\d+(?:\\.\\d+)?)\\s*,\\s*(-?\\d+(?:\\.\\d+)?)\\s*");

    private StarterText() {}

    /** Checks that the YAML for a destination's folder reads back, and writes it as it is, or as JSON if the name says so. */
    public static void write(
            Path destination, Function<Path, String> yamlFor, Consumer<String> warnings, List<NetworkReader> plugins) {
        AtomicFile.createFolderOf(destination);
        String yaml = yamlFor.apply(requireNonNull(destination.toAbsolutePath().getParent()));
        Tree tree = YamlText.parse(new StringReader(yaml), destination.toString());
        ScenarioReader.read(Field.root(destination, tree), warnings, plugins);
        AtomicFile.write(destination, Field.isYaml(destination) ? yaml : JsonText.write(plain(tree, "")));
    }

    /** Returns a file's name without its endings, quoted. */
    public static String nameOf(Path file) {
        return YamlText.quoted(String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\..*", ""));
    }

    /** Keeps ids as text, and turns the fields that hold numbers into numbers. */
    private static Object plain(Tree tree, String key) {
        if (tree instanceof Tree.Members object) {
            Map<String, Object> fields = new LinkedHashMap<>();
            object.members()
                    .forEach((name, value) -> fields.put(name, plain(value, key.equals("columns") ? "" : name)));
            return fields;
        }
        if (tree instanceof Tree.Items list) {
            return list.items().stream().map(item -> plain(item, "")).toList();
        }
        String text = ((Tree.Scalar) tree).text();
        return key.matches(
                                "detection|deterrence|falseAlarm|cost|load|(un)?detected|budget|serverCapacity|snap|speed|baseRate|responseTime|responseSpread|communication|x|y|radius|range|fieldOfView|dwell|delay|time|every|headings")
                        && Numbers.isPlain(text)
                ? Double.valueOf(text)
                : (ImportRequest.OPTIONS.contains(key) || key.equals("opaque")) && text.matches("true|false")
                        ? Boolean.valueOf(text)
                        : text;
    }

    /** Returns the path from a folder to a file, quoted. */
    public static String relative(Path folder, Path other) {
        try {
            // The system takes ".." from where a folder really is, so links are followed first.
            Path from = folder.toRealPath();
            Path plain = other.toAbsolutePath().normalize();
            Path real = plain;
            while (!Files.isDirectory(real)) {
                real = requireNonNull(real.getParent());
            }
            Path to = real.toRealPath().resolve(real.relativize(plain));
            boolean shareAFolder = Objects.equals(from.getRoot(), to.getRoot())
                    && (from.getNameCount() == 0 || from.getName(0).equals(to.getName(0)));
            Path path = plain.startsWith(folder) ? folder.relativize(plain) : shareAFolder ? from.relativize(to) : to;
            return YamlText.quoted(path.toString().replace(File.separatorChar, '/'));
        } catch (IOException e) {
            throw InputFile.unreadable(other, e);
        }
    }
}
