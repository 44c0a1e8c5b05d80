package dev.picket.io.documents;

import dev.picket.io.internal.Field;
import java.util.List;

/** Finds the nodes of a scenario's sources and targets. */
interface Whereabouts {
    /** A target's id, and the nodes at any of which it is reached. */
    record Located(String id, List<String> nodes) {}

    /** Returns the fields by which a target says where it is. */
    List<String> fields();

    /** Returns the nodes of a list of sources; for one that is absent, those that all targets then share. */
    List<String> sources(Field list);

    Located locate(Field target, Field itsSources);
}
