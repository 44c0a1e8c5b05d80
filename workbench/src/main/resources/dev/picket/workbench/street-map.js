// Draws a street map's tiles under the network. Nothing is fetched until the planner asks for it.
import { fromDrawing, toDrawing } from "./geometry.js";
import { store } from "./store.js";

const DEEPEST_ZOOM = 19;
const TILE_PIXELS = 256;
/** @type {Map<string, HTMLImageElement>} */
const images = new Map();

/** Web Mercator, as a share of the world's width. @param {Point} place @returns {Point} */
const toWorld = ([lon, lat]) => [(lon + 180) / 360, (1 - Math.asinh(Math.tan((lat * Math.PI) / 180)) / Math.PI) / 2];

/** @param {number} x @param {number} y @returns {Point} */
const fromWorld = (x, y) => [360 * x - 180, (180 / Math.PI) * Math.atan(Math.sinh(Math.PI * (1 - 2 * y)))];

/** @param {import("./ground-layer.js").GroundLayer} ground @param {CanvasRenderingContext2D} context */
export function drawStreetMap(ground, context) {
  const frame = store.network.onGlobe;
  if (!store.streetMap || !frame) return;
  const { left, top, scale } = ground;
  const size = ground.map.getSize();
  const corners = [
    [0, 0],
    [size.x, 0],
    [0, size.y],
    [size.x, size.y],
  ].map(([x, y]) => toWorld(fromDrawing([left + x / scale, top - y / scale], frame)));
  const width = Math.hypot(corners[1][0] - corners[0][0], corners[1][1] - corners[0][1]);
  const zoom = Math.max(0, Math.min(DEEPEST_ZOOM, Math.round(Math.log2(size.x / TILE_PIXELS / width))));
  const count = 2 ** zoom;
  const [xs, ys] = [0, 1].map((axis) => corners.map((corner) => Math.max(0, Math.min(count - 1, Math.floor(count * corner[axis])))));
  for (let x = Math.min(...xs); x <= Math.max(...xs); x++) {
    for (let y = Math.min(...ys); y <= Math.max(...ys); y++) {
      const address = store.state.tiles.replace("{z}", `${zoom}`).replace("{x}", `${x}`).replace("{y}", `${y}`);
      const image = images.get(address) ?? Object.assign(new Image(), { src: address, onload: () => ground.draw() });
      images.set(address, image);
      if (!image.naturalWidth) continue;
      const placed = [
        [x, y],
        [x + 1, y],
        [x, y + 1],
      ].map(([column, line]) => toDrawing(fromWorld(column / count, line / count), frame));
      ground.drawImage(context, image, placed);
    }
  }
}
