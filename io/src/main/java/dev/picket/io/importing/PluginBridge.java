package dev.picket.io.importing;

import static java.util.Objects.requireNonNull;

import dev.picket.io.NetworkSink;
import dev.picket.io.NetworkSource;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Passes between the importer and the faces that it shows to plug-ins, whose constructors are no part of the API. */
public abstract class PluginBridge {
    private static @Nullable PluginBridge installed;

    protected PluginBridge() {}

    /** Called once, when {@link NetworkSource} is initialised. */
    public static void install(PluginBridge bridge) {
        installed = bridge;
    }

    static PluginBridge get() {
        try {
            MethodHandles.lookup().ensureInitialized(NetworkSource.class);
        } catch (IllegalAccessException e) {
            throw new LinkageError("A module can reach its own classes", e);
        }
        return requireNonNull(installed);
    }

    protected abstract NetworkSource faceOf(SourceFile file);

    protected abstract NetworkSink faceOf(Assembly assembly);

    protected abstract SourceFile behind(NetworkSource source);

    protected abstract Assembly behind(NetworkSink sink);
}
