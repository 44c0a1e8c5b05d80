package dev.picket.io;

import dev.picket.io.importing.Assembly;
import dev.picket.io.importing.PluginBridge;
import dev.picket.io.importing.SourceFile;
import dev.picket.model.Doubt;
import dev.picket.model.InvalidInputException;
import dev.picket.model.Node;
import dev.picket.model.Position;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/** A network file as a reader sees it: its contents, the user's options, and somewhere to report faults. */
public final class NetworkSource {
    static {
        PluginBridge.install(new PluginBridge() {
            @Override
            protected NetworkSource faceOf(SourceFile file) {
                return new NetworkSource(file);
            }

            @Override
            protected NetworkSink faceOf(Assembly assembly) {
                return new NetworkSink(assembly);
            }

            @Override
            protected SourceFile behind(NetworkSource source) {
                return source.file;
            }

            @Override
            protected Assembly behind(NetworkSink sink) {
                return sink.assembly;
            }
        });
    }

    private final SourceFile file;

    private NetworkSource(SourceFile file) {
        this.file = file;
    }

    /** Opens the user's file of nodes, if there is one. Unless a reader takes it, it is read as a table afterwards. */
    public Optional<NetworkSource> takeNodesFile() {
        return file.takeNodesFile().map(NetworkSource::new);
    }

    /** Opens another file of the same network. */
    public NetworkSource beside(Path other) {
        return new NetworkSource(file.beside(other));
    }

    /** Passes on each line with its number, and returns how many there were. */
    public long forEachLine(ObjLongConsumer<String> visitor) throws IOException {
        return file.forEachLine(visitor);
    }

    public Path path() {
        return file.path();
    }

    /** Opens the file's bytes, unpacked if it is compressed. */
    public InputStream bytes() throws IOException {
        return file.bytes();
    }

    /** Opens the file's text, decoded and past any byte-order mark. */
    public Reader text() throws IOException {
        return file.text();
    }

    /** Returns an option that the user set. */
    public Optional<String> option(String name) {
        return file.option(name);
    }

    /** Returns an option that is true or false. */
    public boolean flag(String name, boolean absent) {
        return file.flag(name, absent);
    }

    /** Reads a number as people type it. If the text is none, it records the fault and returns 0. */
    public double number(String text, String field, long line) {
        return file.number(text, field, line);
    }

    /** Reads a position from two attributes; null if both are absent or blank. */
    public @Nullable Position position(@Nullable String x, @Nullable String y, long line) {
        return file.position(x, y, line);
    }

    /** Makes a node of its attributes, in which the usual names for a label and a position are recognised. */
    public Node node(String id, Map<String, String> attributes, long line) {
        return file.node(id, attributes, line);
    }

    /** Records a fault and lets reading go on. The message should give the value and the fix. */
    public void reject(long line, String message) {
        file.reject(line, message);
    }

    /** Returns the exception to throw for a fault past which reading cannot go on. */
    public InvalidInputException failure(long line, String message) {
        return file.failure(line, message);
    }

    /** Tells the user of something that is legal but suspect. */
    public void warn(String message) {
        file.warn(message);
    }

    /** Records something that was dropped or guessed and could change who can reach what. It is warned of, and follows the plan. */
    public void doubt(Doubt doubt) {
        file.doubt(doubt);
    }

    /** Proposes a built-in option that the user has not set. A starter scenario takes it, with the reason as its comment. */
    public void suggest(String option, String value, String reason) {
        file.suggest(option, value, reason);
    }
}
