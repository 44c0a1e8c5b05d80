// The map: what it shows of the state, and what a click on it picks.
import { byId, el, fill, markup } from "./dom.js";
import { circleAround, indexOfNode, nearestEdge, nearestNode, nearestPost, nodeName, outlineAt } from "./geometry.js";
import { toPoint } from "./ground-layer.js";
import { pointsOf, SiteMap } from "./site-map.js";
import { isOpenGround, listAt, posts, set, store, textAt } from "./store.js";
import { drawStreetMap } from "./street-map.js";

/** How near a click must be, in pixels, to pick a node before an edge, and to pick anything. */
const NODE_REACH = 8;
const REACH = 24;
/** A thing that is looked up is shown with this much of the drawing round it, over the root of the edges: a few blocks. */
const SURROUNDINGS = 2_000_000;
/** Open ground is framed like a network of this many edges. */
const LINKS_LIKE_GROUND = 100;

export const site = new SiteMap(byId("map"), ({ mark, kind }) => {
  const edge = kind === "sensor" || kind === "fixture" ? store.network.edges.findIndex(([id]) => id === mark.id) : -1;
  const post = kind === "sensor" || kind === "fixture" ? posts().findIndex((each) => each.site === mark.id) : -1;
  if (post >= 0 && (store.tool?.wants ?? "site") === "site") pick({ kind: "post", index: post });
  else if (store.tool && (edge < 0 || store.tool.wants !== "site")) pickAt(mark.at);
  else if (kind === "doubt") pick({ kind, index: Number(mark.id) });
  else pick(edge < 0 ? { kind: "node", index: nearestNode(mark.at).index } : { kind: "edge", index: edge });
});
site.ground.background = (/** @type {CanvasRenderingContext2D} */ context) => drawStreetMap(site.ground, context);
site.map.doubleClickZoom.disable();
site.map.on("click", ({ latlng }) => pickAt(toPoint(latlng)));
byId("map").addEventListener(
  "keydown",
  ({ key, target }) => key === "Enter" && target === byId("map") && pickAt(toPoint(site.map.getCenter()), Infinity),
);
new ResizeObserver(() => site.map.invalidateSize()).observe(byId("map"));

/** @param {Point} at */
function pickAt(at, reach = REACH) {
  const [node, edge] = [nearestNode(at), nearestEdge(at)];
  const wants = store.tool?.wants;
  const post = nearestPost(at);
  const { scale } = site.ground;
  if (store.tool && wants === "point") store.tool.use({ kind: "node", index: node.index }, at);
  else if ((wants === "site" || store.step === "what-if" || isOpenGround()) && post.distance * scale < NODE_REACH)
    pick({ kind: "post", index: post.index });
  else if (isOpenGround() || Math.min(node.distance, edge.distance) * scale > reach) set({ picked: null });
  else if (wants === "node" || node.distance * scale < (wants ? NODE_REACH / 2 : NODE_REACH)) pick({ kind: "node", index: node.index });
  else pick({ kind: "edge", index: edge.index });
}

/** @param {Thing} thing @returns {Point[]} */
function pointsAt({ kind, index }) {
  const point = kind === "doubt" ? store.state.site?.doubts[index]?.at : posts()[index]?.at;
  return kind === "edge"
    ? pointsOf([store.network.lines[index]])
    : kind === "node"
      ? [store.network.nodes[index][2]]
      : point
        ? [point]
        : [];
}

/** Hands a thing to the tool in use, or else shows its card. @param {Thing} thing */
function pick(thing) {
  if (isOpenGround() && thing.kind === "node") return;
  const { tool } = store;
  if (!tool || thing.kind === "doubt") set({ picked: thing, tool: null });
  else
    tool.use(
      thing.kind === "edge" && tool.wants === "node" ? { kind: "node", index: store.network.edges[thing.index][2] } : thing,
      pointsAt(thing)[0],
    );
}

/** Goes to a thing, and picks it. @param {Thing} thing */
export function goTo(thing) {
  const margin = SURROUNDINGS / Math.sqrt(store.network.lines.length || LINKS_LIKE_GROUND);
  site.fit(pointsAt(thing).flatMap(([x, y]) => [-margin, margin].map((step) => /** @type {Point} */ ([x + step, y + step]))));
  pick(thing);
}

/** Until the scenario is whole the server has no view of it, so its ways in and targets are drawn from the text.
 * @param {SiteState} state @returns {View} */
function draftView({ icons }) {
  /** @param {Value} id @param {string} icon @returns {Mark[]} */
  const marks = (id, icon) =>
    [indexOfNode(String(id))]
      .filter((index) => index >= 0)
      .map((index) => ({ id: String(id), at: store.network.nodes[index][2], icon, label: nodeName(index), share: 1 }));
  const targets = listAt(["targets"]).flatMap((_, index) => {
    const nodes = [textAt(["targets", index, "node"]), ...listAt(["targets", index, "nodes"])].flatMap((id) => marks(id, icons.target));
    const area = outlineAt(["targets", index]);
    const points = area.length ? area : nodes.map(({ at }) => at);
    const label = textAt(["targets", index, "id"]) || nodes[0]?.label;
    const at = /** @type {Point} */ ([0, 1].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length));
    return points.length
      ? [{ mark: { id: label, at, icon: icons.target, label, share: 1 }, routeShown: false, route: [], zone: [], area, reading: "" }]
      : [];
  });
  return {
    sources: listAt(["sources"]).flatMap((id) => marks(id, icons.source)),
    targets,
    sensors: [],
    fixtures: [],
    installedCover: [],
    configurations: [],
  };
}

let framed = "";

export function drawStage() {
  const state = store.state.site;
  if (!state) return;
  const picked = store.picked ? pointsAt(store.picked) : [];
  const corners = store.tool?.corners ?? [];
  const last = corners[corners.length - 1];
  const drawn =
    store.tool?.isCircle && last ? circleAround(corners[0], Math.hypot(last[0] - corners[0][0], last[1] - corners[0][1])) : corners;
  const boundaries = listAt(["sources"])
    .map((_, index) => outlineAt(["sources", index]))
    .filter((outline) => outline.length);
  site.ground.ground = store.network;
  site.view = store.progress.view ?? state.plan?.view ?? draftView(state);
  site.extras = {
    pins: state.doubts.flatMap(({ at, finding }, index) =>
      at && store.step === "network"
        ? [{ mark: { id: String(index), at, icon: state.icons.doubt, label: finding, share: 1 }, kind: "doubt", size: 20 }]
        : [],
    ),
    strokes: [
      { lines: store.step === "what-if" ? posts().map(({ at }) => [...at, ...at]) : [], colour: "#46525b", width: 6 },
      ...[picked, ...corners.map((corner) => [corner])]
        .filter((points) => points.length)
        .map((points) => ({
          lines: [[...points[0], ...points.flat()]],
          colour: "#00A5A5",
          width: points.length > 1 ? 10 : points === picked ? 34 : 10,
          opacity: 0.45,
        })),
      { lines: boundaries.map((outline) => [...outline.flat(), ...outline[0]]), colour: "#000", width: 1.5, opacity: 0.6 },
      { lines: corners.length > 1 ? [[...drawn.flat(), ...drawn[0]]] : [], colour: "#00A5A5", width: 2, opacity: 0.35, filled: true },
    ],
  };
  if (framed !== String(store.network.nodes[0])) site.fit(store.network.nodes.map(([, , at]) => at));
  framed = String(store.network.nodes[0]);
  site.draw();
  fill(
    byId("legend"),
    [...markup(state.plan?.legend ?? "").children],
    store.streetMap && el("span", {}, "Street map © OpenStreetMap contributors, or its own server's makers"),
  );
}
