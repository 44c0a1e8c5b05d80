package dev.picket.io;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A network file, with the options that say how to read it. */
public final class NetworkFile {

    private final Path file;
    private final @Nullable Path nodesFile;
    private final Map<String, String> options;

    private final List<EdgeRule> rules;

    private NetworkFile(Path file, @Nullable Path nodesFile, Map<String, String> options, List<EdgeRule> rules) {
        this.file = file;
        this.nodesFile = nodesFile;
        this.options = options;
        this.rules = rules;
    }

    public static NetworkFile of(Path file) {
        return new NetworkFile(file, null, Map.of(), List.of());
    }

    /** Adds a rule, which overrides the file's own columns and earlier rules. */
    public NetworkFile withRule(EdgeRule rule) {
        return new NetworkFile(
                file,
                nodesFile,
                options,
                Stream.concat(rules.stream(), Stream.of(rule)).toList());
    }

    public List<EdgeRule> rules() {
        return rules;
    }

    /** Adds a table of the nodes' positions and names. */
    public NetworkFile withNodesFile(Path nodes) {
        return new NetworkFile(file, nodes, options, rules);
    }

    /** Sets an option, named as in a scenario's network section. */
    public NetworkFile withOption(String name, String value) {
        Map<String, String> extended = new LinkedHashMap<>(options);
        extended.put(name, value);
        return new NetworkFile(file, nodesFile, Collections.unmodifiableMap(extended), rules);
    }

    /** Names the column or attribute that plays a role, such as "from" or "detectionShift". */
    public NetworkFile withColumn(String role, String column) {
        return withOption("columns." + role, column);
    }

    public Path file() {
        return file;
    }

    public Optional<Path> nodesFile() {
        return Optional.ofNullable(nodesFile);
    }

    public Map<String, String> options() {
        return options;
    }
}
