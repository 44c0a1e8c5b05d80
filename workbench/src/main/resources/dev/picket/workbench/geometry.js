// Finds things on the drawing.
import { listAt, posts, store, textAt, valueAt } from "./store.js";

/** The side of the drawing's square. */
const SIDE = 1_000_000;

/** @param {Point} at */
export function nearestNode([x, y]) {
  let best = { index: -1, distance: Infinity };
  store.network.nodes.forEach(([, , at], index) => {
    const distance = Math.hypot(at[0] - x, at[1] - y);
    if (distance < best.distance) best = { index, distance };
  });
  return best;
}

/** Lines are x, y, x, y, ... @param {Point} at @param {number[][]} lines */
export function nearestLine([x, y], lines) {
  let best = { index: -1, distance: Infinity };
  lines.forEach((line, index) => {
    for (let i = 2; i < line.length; i += 2) {
      const [dx, dy] = [line[i] - line[i - 2], line[i + 1] - line[i - 1]];
      const along = Math.max(0, Math.min(1, ((x - line[i - 2]) * dx + (y - line[i - 1]) * dy) / (dx * dx + dy * dy || 1)));
      const distance = Math.hypot(line[i - 2] + along * dx - x, line[i - 1] + along * dy - y);
      if (distance < best.distance) best = { index, distance };
    }
  });
  return best;
}

/** @param {Point} at */
export const nearestPost = ([x, y]) =>
  posts().reduce(
    (best, { at }, index) => {
      const distance = Math.hypot(at[0] - x, at[1] - y);
      return distance < best.distance ? { index, distance } : best;
    },
    { index: -1, distance: Infinity },
  );

/** By counting the sides that a ray crosses. @param {Point} at @param {Point[]} corners */
export const isInside = ([x, y], corners) =>
  corners.filter(([fromX, fromY], i) => {
    const [toX, toY] = corners[(i + 1) % corners.length];
    return fromY > y !== toY > y && x < fromX + ((toX - fromX) * (y - fromY)) / (toY - fromY);
  }).length %
    2 ===
  1;

/** Converts a point of the drawing to the system in which its origin and the ends of its axes are given.
 * @param {Point} at @param {Point[]} frame @returns {Point} */
export const fromDrawing = ([x, y], [origin, east, north]) => [
  origin[0] + (x * (east[0] - origin[0]) + y * (north[0] - origin[0])) / SIDE,
  origin[1] + (x * (east[1] - origin[1]) + y * (north[1] - origin[1])) / SIDE,
];

/** @param {Point} at @param {Point[]} frame @returns {Point} */
export function toDrawing([x, y], [origin, east, north]) {
  const [a, b, c, d] = [east[0] - origin[0], north[0] - origin[0], east[1] - origin[1], north[1] - origin[1]];
  const scale = SIDE / (a * d - b * c);
  return [scale * (d * (x - origin[0]) - b * (y - origin[1])), scale * (a * (y - origin[1]) - c * (x - origin[0]))];
}

/** Returns a point of the drawing in the file's coordinates, to a hundredth of a millimetre, so that what was snapped together still touches.
 * @param {Point} at @returns {Point} */
export function toFile(at) {
  const { inFile = [], metres = 1 } = store.network;
  const decimals = Math.ceil(Math.log10((1e5 * SIDE * metres) / (inFile[2][1] - inFile[0][1])) - 0.01);
  const [x, y] = fromDrawing(at, inFile).map((value) => Number(value.toFixed(Math.max(0, decimals))));
  return [x, y];
}

/** @param {Point} at */
export const fromFile = (at) => toDrawing(at, store.network.inFile ?? []);

/** Returns the length of a line of the drawing, in metres. @param {Point[]} line */
export const lengthOf = (line) =>
  (store.network.metres ?? 1) * line.slice(1).reduce((sum, [x, y], i) => sum + Math.hypot(x - line[i][0], y - line[i][1]), 0);

/** Names a node by itself, or else by the named edges that meet there. @param {number} index */
export function nodeName(index) {
  const [id, name] = store.network.nodes[index];
  const streets = name
    ? []
    : [...new Set(store.network.edges.flatMap(([, street, from, to]) => (street && (from === index || to === index) ? [street] : [])))];
  return name || streets.slice(0, 2).join(" / ") || `Point ${id}`;
}

/** @param {string} id */
export const indexOfNode = (id) => store.network.nodes.findIndex(([each, name]) => each === id || (name === id && name !== ""));

const CIRCLE_SIDES = 90;

/** @param {Point} centre @param {number} radius @returns {Point[]} */
export const circleAround = ([x, y], radius) =>
  Array.from({ length: CIRCLE_SIDES }, (_, i) => [
    x + radius * Math.cos((2 * Math.PI * i) / CIRCLE_SIDES),
    y + radius * Math.sin((2 * Math.PI * i) / CIRCLE_SIDES),
  ]);

/** Returns the corners of the polygon or circle at a path of the scenario; none if it has no plain figures.
 * @param {Path} path @returns {Point[]} */
export function outlineAt(path) {
  const { inFile, onGlobe, metres } = store.network;
  if (valueAt([...path, "outside"]) !== undefined) return outlineAt([...path, "outside"]);
  if (!inFile) return [];
  /** @param {Path} at */
  const place = (at) => {
    const [x, y] = Array.isArray(valueAt(at)) ? [0, 1] : valueAt([...at, "lon"]) ? ["lon", "lat"] : ["x", "y"];
    return toDrawing([Number.parseFloat(textAt([...at, x])), Number.parseFloat(textAt([...at, y]))], (x === "lon" && onGlobe) || inFile);
  };
  const corners = valueAt([...path, "circle"])
    ? circleAround(place([...path, "circle"]), Number(textAt([...path, "circle", "radius"]).replace(/\s*m$/, "")) / (metres ?? 1))
    : listAt([...path, "polygon"]).map((_, index) => place([...path, "polygon", index]));
  return corners.flat().every(Number.isFinite) ? corners : [];
}
