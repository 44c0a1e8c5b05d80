package dev.picket.io;

import dev.picket.io.importing.Assembly;
import dev.picket.model.Doubt;
import dev.picket.model.Node;
import dev.picket.model.Position;

/**
 * Takes a reader's nodes and links, or its drawn lines, and makes a network of them by the rules that all formats
 * share. Whatever it merges, joins or leaves out is counted in a warning, or becomes a {@link Doubt}.
 */
public final class NetworkSink {
    final Assembly assembly;

    NetworkSink(Assembly assembly) {
        this.assembly = assembly;
    }

    /** States the system of the positions, as a code such as "EPSG:25832" or as WKT. The user's "crs" option overrides it. */
    public void coordinateSystem(String definition) {
        assembly.coordinateSystem(definition);
    }

    /** Adds a drawn line. Lines are split and joined where they meet, and a near miss is a doubt. */
    public void line(DrawnLine line) {
        assembly.line(line);
    }

    /** Adds the outline of an area, which is a closed line. It becomes part of the network only under the "rings" option. */
    public void outline(DrawnLine ring) {
        assembly.outline(ring);
    }

    /** Names the place at a position of the drawing. */
    public void point(String name, Position position) {
        assembly.point(name, position);
    }

    /** Adds a node. Links may come before their nodes, or without them. */
    public void node(Node node) {
        assembly.node(node);
    }

    /** Adds a link. The opposite arcs of a directed file become one edge, unless the user's options say otherwise. */
    public void link(Link link) {
        assembly.link(link);
    }
}
