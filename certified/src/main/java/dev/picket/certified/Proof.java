package dev.picket.certified;

import dev.picket.model.Scenario;
import java.io.IOException;
import java.io.OutputStream;

/** The reasons for a plan's certificate, which a separate program can check. Only Picket implements it. */
public interface Proof {
    /** Returns the scenario that it is about. On open ground that is a network of the routes that were found. */
    Scenario scenario();

    /** Writes it in the format {@code picket-proof/1}, and leaves the stream open. Parts of the search may be repeated for that. */
    void writeTo(OutputStream bytes) throws IOException;
}
