package dev.picket.io.documents;

import dev.picket.ground.Kind;
import dev.picket.io.drawing.Figures;
import dev.picket.io.drawing.Shapes;
import dev.picket.io.importing.Sketch;
import dev.picket.io.internal.Field;
import dev.picket.io.internal.Ground;
import dev.picket.model.internal.Words;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/** Gives each figure the shape that its kind needs, or says what is wrong with it. */
final class FeatureShapes {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private FeatureShapes() {}

    /** Reads the shape of a feature that the scenario itself lists. */
    static Geometry of(Field feature) {
        try {
            if (feature.get("wkt").isPresent()) {
                return Shapes.parse(feature.get("wkt").text());
            }
        } catch (ParseException e) {
            feature.get("wkt")
                    .reject("is not readable WKT (" + e.getMessage()
                            + "); write a shape such as LINESTRING (0 0, 10 5)");
        }
        for (int dimension = 0; dimension < 3; dimension++) {
            Field field = feature.get(List.of("point", "line", "polygon").get(dimension));
            Coordinate[] points = (!field.isPresent()
                            ? Stream.<Field>empty()
                            : dimension == 0 ? Stream.of(field) : field.items().stream())
                    .map(NetworkSection::position)
                    .map(at -> new Coordinate(at.x(), at.y()))
                    .toArray(Coordinate[]::new);
            if (points.length > 0) {
                return Figures.shapeOf(dimension, List.<Coordinate[]>of(points));
            }
        }
        feature.reject("has no shape; give it a point, a line or a polygon");
        return FACTORY.createPoint();
    }

    /** A CAD block stands for a post or a door by its point, and for anything else by its lines. */
    static boolean isSpare(Kind kind, Sketch.Figure figure) {
        String part = figure.attributes().get(Sketch.OF_BLOCK);
        return part != null && part.equals("insertion") != (kind == Kind.POST || kind == Kind.OPENING);
    }

    /** Returns whether it is one side of an outline that was drawn in pieces. */
    static boolean isPiece(Kind kind, Geometry shape) {
        return isArea(kind) && shape instanceof LineString line && !line.isClosed();
    }

    private static boolean isArea(Kind kind) {
        return kind == Kind.BOUNDARY || kind == Kind.OBSTACLE || kind == Kind.SURFACE;
    }

    /** Returns the area that some pieces enclose; nothing if any is left over, with a fault at the given feature. */
    static Optional<Geometry> enclosed(List<Geometry> pieces, Kind kind, Field place) {
        Polygonizer rings = new Polygonizer(true);
        rings.add(OverlayNGRobust.union(pieces));
        Collection<?> loose = rings.getDangles();
        loose.stream()
                .findFirst()
                .map(line -> ((Geometry) line).getCoordinate())
                .ifPresent(at -> place.reject("is a line, and the " + Words.of(kind) + "'s outline does not close at "
                        + Ground.describe(Ground.rounded(at.x, at.y)) + "; close it, or make it a barrier"));
        return Optional.of(rings.getGeometry()).filter(area -> loose.isEmpty() && !area.isEmpty());
    }

    /** Returns nothing after a fault. A map is not its user's to mend, so its shapes are mended here. */
    static Optional<Geometry> fitted(Kind kind, Geometry drawn, boolean isMap, Field place) {
        boolean encloses = isArea(kind) || kind == Kind.PLACE;
        Geometry shape = encloses && drawn instanceof LineString line && line.isClosed()
                ? Shapes.area(line.getCoordinates())
                : (kind == Kind.POST || kind == Kind.OPENING) && drawn.getDimension() > 0 ? drawn.getCentroid() : drawn;
        String wanted =
                switch (kind) {
                    case BOUNDARY, OBSTACLE, SURFACE -> shape.getDimension() == 2 ? null : "a polygon";
                    case BARRIER -> shape.getLength() > 0 ? null : "a line or a polygon";
                    case PASSAGE -> shape instanceof LineString && shape.getLength() > 0 ? null : "one line";
                    case OPENING, POST -> shape.getNumPoints() == 1 ? null : "one point";
                    case PLACE -> shape.getDimension() != 1 ? null : "a point or a polygon";
                };
        TopologyValidationError error = new IsValidOp(shape).getValidationError();
        if (isMap && (wanted != null || error != null)) {
            return Optional.of(GeometryFixer.fix(shape)).filter(mended -> wanted == null && !mended.isEmpty());
        }
        if (wanted != null) {
            place.reject("is a " + shape.getGeometryType() + ", but the kind " + Words.of(kind) + " needs " + wanted
                    + "; redraw it, or give it another kind");
        } else if (error != null) {
            place.reject("is no valid shape (" + error.getMessage() + " at "
                    + Ground.describe(Ground.rounded(error.getCoordinate().x, error.getCoordinate().y))
                    + "); redraw it so that its outline is closed and does not cross itself");
        }
        return Optional.of(shape).filter(sound -> wanted == null && error == null && !shape.isEmpty());
    }
}
