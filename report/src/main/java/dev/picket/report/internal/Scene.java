package dev.picket.report.internal;

import dev.picket.model.Position;
import dev.picket.model.Scenario;
import dev.picket.model.Target;
import java.util.List;

/** Where a scenario's things are. Positions are in the coordinates of its file, unless they are said to be drawn. */
public interface Scene {
    static Scene of(Scenario scenario) {
        return scenario.ground().isPresent() ? new GroundScene(scenario) : new NetworkScene(scenario);
    }

    /** Returns the rings of the area that a sensor at a site sees; none if its view was listed and not worked out. */
    List<List<Position>> viewOf(String site, String sensor);

    /** Returns the line of a site; nothing if it is a point. */
    List<Position> courseOf(String site);

    /** Returns the sources that are points. */
    List<String> sources();

    /** Returns the drawn lines that a sensor at a site watches. */
    List<List<Position>> watchedBy(String site, String sensor, Drawing drawing);

    /** Returns where a site is drawn. On an edge, that is at a share of its length. */
    Position placeOf(String site, double along, Drawing drawing);

    /** Returns the drawn outline of a target; nothing if it is a point. */
    List<Position> outlineOf(Target target, Drawing drawing);

    /** Shades the places from which a target can be reached in less than a time. */
    Stroke within(Target target, double time, double opacity, Drawing drawing);
}
