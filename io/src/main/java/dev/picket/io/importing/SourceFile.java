package dev.picket.io.importing;

import dev.picket.io.NetworkFile;
import dev.picket.io.NetworkSource;
import dev.picket.io.internal.InputFile;
import dev.picket.io.internal.Numbers;
import dev.picket.io.internal.Problems;
import dev.picket.io.internal.Quantity;
import dev.picket.io.internal.Unit;
import dev.picket.model.Doubt;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Node;
import dev.picket.model.Position;
import dev.picket.model.internal.Words;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One file of a network, with the user's options and what its reading turns up. Plug-ins see it as a {@link NetworkSource}. */
public final class SourceFile {
    private static final Pattern XML_ENCODING =
            Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"'](?!(?i:utf))([\\w.-]+)");
    private static final List<String> ROLES = List.of(
            "id",
            "from",
            "to",
            "name",
            "detectionShift",
            "costFactor",
            "sensors",
            "node",
            "nodeName",
            "x",
            "y",
            "geometry",
            "oneWay",
            "time",
            "baseDetection",
            "length",
            "level");

    private static final int LONGEST_LINE = 1 << 20;

    private final InputFile input;
    private final Map<String, String> options;
    private final Consumer<String> warnings;
    private final Problems problems;
    private final Findings findings;
    private final Map<String, String> keys = new HashMap<>();
    private List<Column> nodeRoles = List.of();
    private Numbers.Mark decimalMark = Numbers.Mark.UNKNOWN;
    private boolean warnedOfEncoding;
    private boolean isTable;
    private @Nullable Path nodesFile;

    /** {@code content} is the network's file, or the member of it that is to be read if it is an archive. */
    SourceFile(NetworkFile network, Path content, Consumer<String> warnings) {
        this(content, network.options(), warnings, new Problems(), new Findings());
        Path file = network.file();
        nodesFile = network.nodesFile().orElse(null);
        for (String option : options.keySet()) {
            String role = option.replaceFirst("^columns\\.", "");
            if (!role.equals(option) && !ROLES.contains(role)) {
                throw new InvalidInputException(file + ": columns", Words.unknown("role", role, ROLES));
            }
        }
    }

    private SourceFile(
            Path file, Map<String, String> options, Consumer<String> warnings, Problems problems, Findings findings) {
        this.findings = findings;
        this.input = InputFile.open(file);
        this.options = options;
        this.warnings = warnings;
        this.problems = problems;
    }

    /** Opens the user's file of nodes, if there is one. Unless a reader takes it, it is read as a table afterwards. */
    public Optional<SourceFile> takeNodesFile() {
        Optional<SourceFile> taken = Optional.ofNullable(nodesFile).map(this::beside);
        nodesFile = null;
        return taken;
    }

    public boolean hasNodesFile() {
        return nodesFile != null;
    }

    /** Passes on each line with its number, and returns how many there were. */
    public long forEachLine(ObjLongConsumer<String> visitor) throws IOException {
        if (input.longestLine() > LONGEST_LINE) {
            throw failure(
                    input.longestLineNumber(),
                    "has a line longer than the limit of 1 MiB; check that the file is of this format");
        }
        requireFewLines(4L * Capacity.MOST_EDGES);
        long number = 0;
        try (BufferedReader lines = new BufferedReader(text())) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                visitor.accept(line, ++number);
            }
        }
        return number;
    }

    public void requireFewLines(long most) {
        if (input.lineCount() > most) {
            throw failure(
                    most + 1,
                    String.format(
                            Locale.ROOT,
                            "has more than the limit of %,d lines; cut it down to the area that matters",
                            most));
        }
    }

    /** Opens another file of the same network. */
    public SourceFile beside(Path file) {
        return new SourceFile(file, options, warnings, problems, findings);
    }

    /** Opens a file that only adds detail, and whose faults are therefore kept apart. */
    public SourceFile optional(Path file) {
        return new SourceFile(file, options, warnings, new Problems(), findings);
    }

    Findings findings() {
        return findings;
    }

    /** Returns whether some of its text was decoded by a guess. */
    boolean guessedEncoding() {
        return warnedOfEncoding;
    }

    public InputFile input() {
        return input;
    }

    public Problems problems() {
        return problems;
    }

    public Path path() {
        return input.path();
    }

    /** Opens the file's bytes, unpacked if it is compressed. */
    public InputStream bytes() throws IOException {
        return input.bytes();
    }

    /** Opens the file's text, decoded and past any byte-order mark. */
    public Reader text() throws IOException {
        Matcher declared = XML_ENCODING.matcher(input.isLegacyEncoded() ? input.start() : "");
        Optional<String> encoding =
                option("encoding").or(() -> declared.lookingAt() ? Optional.of(declared.group(1)) : Optional.empty());
        if (encoding.isPresent()) {
            return input.text(charset(encoding.get()));
        }
        if (input.isLegacyEncoded() && !warnedOfEncoding) {
            warnedOfEncoding = true;
            warn("is not Unicode, so it was read as Windows-1252; if names look wrong, set the \"encoding\" option");
        }
        return input.text();
    }

    private Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException(
                    path() + ":1: encoding",
                    "\"" + name + "\" is not a known encoding; use one such as windows-1250 or Shift_JIS");
        }
    }

    /** Returns an option that the user set. */
    public Optional<String> option(String name) {
        return Optional.ofNullable(options.get(name));
    }

    /** Returns an option that is true or false. */
    public boolean flag(String name, boolean absent) {
        return oneOf(name, List.of("true", "yes", "false", "no"))
                .map(value -> value.equals("true") || value.equals("yes"))
                .orElse(absent);
    }

    private Optional<String> oneOf(String name, List<String> choices) {
        Optional<String> value = option(name).map(text -> text.toLowerCase(Locale.ROOT));
        if (value.isPresent() && !choices.contains(value.get())) {
            throw new InvalidInputException(path() + ": " + name, Words.unknown("choice", value.get(), choices));
        }
        return value;
    }

    /** Sets the decimal mark that the file's numbers suggest. */
    public void assume(Numbers.Mark mark) {
        decimalMark = mark;
    }

    /** Reads a number as people type it. If the text is none, it records the fault and returns 0. */
    public double number(String text, String field, long line) {
        try {
            return parse(text);
        } catch (NumberFormatException e) {
            problems.add(place(line) + ": " + field, String.valueOf(e.getMessage()));
            return 0;
        }
    }

    /** Reads a length, a time or a speed. It throws a NumberFormatException, with the value and the fix, if the text is none. */
    Quantity quantity(String text, Unit.Dimension dimension) {
        return Quantity.parse(text, dimension, this::parse);
    }

    /** Returns an option that is a length or a speed. */
    public Optional<Quantity> quantityOption(String name, Unit.Dimension dimension) {
        try {
            return option(name).map(text -> quantity(text, dimension));
        } catch (NumberFormatException e) {
            problems.add(place(0) + ": " + name, String.valueOf(e.getMessage()));
            throw problems.toException();
        }
    }

    /** Returns an option that names a unit. */
    Optional<Unit> unitOption(String name, Unit.Dimension dimension) {
        return option(name)
                .map(text -> Unit.named(text, dimension)
                        .orElseThrow(() -> new InvalidInputException(
                                path() + ": " + name, Words.unknown("unit", text, Unit.symbols(dimension)))));
    }

    public void corrected(Correction correction) {
        findings.corrections.add(correction);
    }

    private double parse(String text) {
        return oneOf("decimal", List.of("point", "comma"))
                .map(chosen ->
                        Numbers.parseStrictly(text, chosen.equals("comma") ? Numbers.Mark.COMMA : Numbers.Mark.POINT))
                .orElseGet(() -> Numbers.parse(text, decimalMark));
    }

    /** Says that an attribute's T and F can only mean true and false. */
    public void markAsLogical(String attribute) {
        findings.logical.add(attribute);
    }

    /** Says that its rows name the two ends of each link, in an order that may be a direction. */
    public void markAsTable() {
        isTable = true;
    }

    boolean isTable() {
        return isTable;
    }

    /** Reads a position from two attributes; null if both are absent or blank. */
    public @Nullable Position position(@Nullable String x, @Nullable String y, long line) {
        if ((x == null || x.isBlank()) && (y == null || y.isBlank())) {
            return null;
        }
        return new Position(
                number(Objects.requireNonNullElse(x, "").strip(), "x", line),
                number(Objects.requireNonNullElse(y, "").strip(), "y", line));
    }

    /** Makes a node of its attributes, in which the usual names for a label and a position are recognised. */
    public Node node(String id, Map<String, String> attributes, long line) {
        if (nodeRoles.isEmpty()) {
            nodeRoles = List.of(
                    Column.of(this, "nodeName", "name", "label"),
                    Column.of(this, "x", "lon", "lng", "long", "longitude", "x coord", "easting"),
                    Column.of(this, "y", "lat", "latitude", "y coord", "northing"));
        }
        Map<String, String> values = byKey(attributes);
        findings.namesDegrees |=
                !values.containsKey("x") && (values.containsKey("lat") || values.containsKey("latitude"));
        return new Node(
                id,
                nodeRoles.get(0).valueIn(values),
                position(nodeRoles.get(1).valueIn(values), nodeRoles.get(2).valueIn(values), line));
    }

    /** Returns the attributes that are not blank, under names without case, spaces or punctuation. */
    public Map<String, String> byKey(Map<String, String> attributes) {
        Map<String, String> values = new HashMap<>();
        attributes.forEach((name, value) -> {
            if (!value.isBlank()) {
                values.putIfAbsent(keys.computeIfAbsent(name, Column::key), value.strip());
            }
        });
        return values;
    }

    /** Records a fault and lets reading go on. The message should give the value and the fix. */
    public void reject(long line, String message) {
        problems.add(place(line), message);
    }

    /** Returns the exception to throw for a fault past which reading cannot go on. */
    public InvalidInputException failure(long line, String message) {
        reject(line, message);
        return problems.toException();
    }

    /** Tells the user of something that is legal but suspect. */
    public void warn(String message) {
        warnings.accept(path() + ": " + message);
    }

    /** Records something that was dropped or guessed and could change who can reach what. It is warned of, and follows the plan. */
    public void doubt(Doubt doubt) {
        Doubt distinct = doubt;
        for (int copy = 2; findings.doubts.containsKey(distinct.id()); copy += copy < 10 ? 1 : findings.doubts.size()) {
            if (distinct.equals(findings.doubts.get(distinct.id()))) {
                return;
            }
            distinct = new Doubt(
                    doubt.kind(), doubt.subject() + "#" + copy, doubt.position(), doubt.finding(), doubt.remedy());
        }
        findings.doubts.put(distinct.id(), distinct);
    }

    List<Doubt> doubts() {
        return List.copyOf(findings.doubts.values());
    }

    boolean hasDoubt(String kind) {
        return findings.doubts.values().stream().anyMatch(doubt -> doubt.kind().equals(kind));
    }

    /** Proposes a built-in option that the user has not set. A starter scenario takes it, with the reason as its comment. */
    public void suggest(String option, String value, String reason) {
        if (option(option).isEmpty() && ImportRequest.OPTIONS.contains(option)) {
            findings.suggestions.put(option, new Findings.Suggestion(value, reason));
        }
    }

    String place(long line) {
        return line > 0 ? path() + ":" + line : path().toString();
    }
}
