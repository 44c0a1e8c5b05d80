// The things that are drawn on the map: finding them, and changing them.
import { fromFile, isInside, nearestLine, toFile } from "./geometry.js";
import { act, listAt, set, store, textAt } from "./store.js";

/** Places have ids of their own. @param {{id?: string, kind?: string}} feature */
export const keyOf = ({ id, kind }) => `${kind === "place" ? "place" : "site"}:${id}`;

/** @param {Feature} feature */
export const nameOf = ({ id, properties }) => String(properties.name ?? id);

export const selection = () => store.network.features.filter((feature) => store.selected.includes(keyOf(feature)));

/** @param {Coordinates} coordinates @returns {coordinates is Point} */
const isPoint = (coordinates) => typeof coordinates[0] === "number";

/** @param {Geometry} geometry @param {(at: Point) => Point} move @returns {Geometry} */
export function mapped({ type, coordinates }, move) {
  /** @param {Coordinates} part @returns {Coordinates} */
  const each = (part) => (isPoint(part) ? move(part) : part.map(each));
  return { type, coordinates: each(coordinates) };
}

/** @param {Coordinates} part @returns {Point[][]} */
export const linesIn = (part) => (isPoint(part) ? [[part, part]] : isPoint(part[0]) ? [part.filter(isPoint)] : part.flatMap(linesIn));

/** Returns a feature's lines or rings on the drawing. A point is a line with no length. @param {Feature} feature */
export const linesOf = ({ geometry }) => linesIn(mapped(geometry, fromFile).coordinates);

/** @param {string} type @param {Point[]} corners on the drawing @returns {Geometry} */
export const geometryOf = (type, corners) =>
  mapped({ type, coordinates: type === "Point" ? corners[0] : type === "Polygon" ? [[...corners, corners[0]]] : corners }, toFile);

/** Points come before the lines that they lie on, and lines before the inside of a building.
 * @param {Point} at @param {number} reach on the drawing */
export function featureAt(at, reach) {
  const { features } = store.network;
  const [nearest] = features
    .map((feature) => ({
      feature,
      distance: nearestLine(
        at,
        linesOf(feature).map((line) => line.flat()),
      ).distance,
    }))
    .filter(({ distance }) => distance < reach)
    .map(({ feature, distance }) => ({ feature, rank: distance - (feature.geometry.type === "Point" ? reach : 0) }))
    .sort((one, other) => one.rank - other.rank);
  return (
    nearest?.feature ??
    features.findLast(
      (feature) =>
        (feature.kind === "barrier" ? feature.properties.opaque : feature.kind !== "boundary") && isInside(at, linesOf(feature)[0]),
    )
  );
}

/** Returns an id and a name, such as door-2 and Door 2, that nothing has. @param {string} noun */
export function unusedName(noun) {
  const taken = new Set([
    ...store.network.features.flatMap(({ id, properties }) => [id, properties.name]),
    ...[...store.network.nodes, ...store.network.edges].map(([id]) => id),
  ]);
  for (let count = 1; ; count++) {
    const [id, name] = [`${noun.toLowerCase().replaceAll(" ", "-")}-${count}`, `${noun} ${count}`];
    if (!taken.has(id) && !taken.has(name)) return { id, name };
  }
}

/** @param {Feature[]} features @param {(feature: Feature) => FeatureChange} how @param {Edit[]} edits */
export const change = (features, how, edits = []) =>
  act("edit", { features: features.map((feature) => ({ id: feature.id, kind: feature.kind, ...how(feature) })), edits });

/** @param {Feature[]} features @param {(at: Point) => Point} move on the drawing */
export const moveAll = (features, move) =>
  change(features, ({ geometry }) => ({ geometry: mapped(geometry, (at) => toFile(move(fromFile(at)))) }));

/** Returns where a list of the scenario names some places, the last first. @param {string} list @param {Feature[]} features */
export const usesOf = (list, features) =>
  listAt([list])
    .map((_, index) => [list, index])
    .filter((path) => features.some(({ id, kind }) => kind === "place" && id === (textAt([...path, "place"]) || textAt(path))))
    .reverse();

/** A place takes its target or its source with it. @param {Feature[]} features */
export function removeAll(features) {
  set({ selected: [], picked: null });
  return change(
    features,
    () => ({ remove: true }),
    ["targets", "sources"].flatMap((list) => usesOf(list, features)).map((path) => ({ path })),
  );
}
