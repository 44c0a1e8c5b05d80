package dev.picket.io.importing;

import dev.picket.io.NetworkReader;
import dev.picket.io.NetworkSink;
import dev.picket.io.NetworkSource;
import java.io.IOException;

/** A reader of Picket's own, which may use more of the importer than a plug-in is promised. */
public abstract class BuiltInReader implements NetworkReader {
    protected BuiltInReader() {}

    @Override
    public final void read(NetworkSource source, NetworkSink sink) throws IOException {
        read(PluginBridge.get().behind(source), PluginBridge.get().behind(sink));
    }

    protected abstract void read(SourceFile source, Assembly sink) throws IOException;
}
