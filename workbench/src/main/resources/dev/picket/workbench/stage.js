// The map: what it shows of the state, and what a click on it picks.
import { Aimer } from "./aiming.js";
import { featureAt, keyOf, linesOf, selection } from "./features.js";
import { SKETCH_COLOUR, Sketcher } from "./sketching.js";
import { byId, el, fill, markup } from "./dom.js";
import { circleAround, indexOfNode, nearestLine, nearestNode, nearestPost, nodeName, outlineAt } from "./geometry.js";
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
  else if (isOpenGround()) pickAt(mark.at);
  else pick(edge < 0 ? { kind: "node", index: nearestNode(mark.at).index } : { kind: "edge", index: edge });
});
site.ground.background = (/** @type {CanvasRenderingContext2D} */ context) => drawStreetMap(site.ground, context);
site.map.doubleClickZoom.disable();
/** The outlines of what is being dragged, until the server answers. @type {Stroke[]} */
let dragged = [];
/** @param {Stroke[]} strokes */
function showDragged(strokes, lifted = "") {
  site.extras.strokes = [...site.extras.strokes.filter((stroke) => !dragged.includes(stroke)), ...strokes];
  dragged = strokes;
  site.lifted = lifted;
  site.draw();
}
export const sketcher = new Sketcher(site.map, (lines) =>
  showDragged([{ lines: lines.map((line) => line.flat()), colour: SKETCH_COLOUR, width: 4 }]),
);
const aimer = new Aimer(site.map, (post, view) =>
  showDragged([{ lines: [view.flat()], colour: "#0072B2", width: 1, opacity: 0.35, filled: true }], post),
);

// The click that ends a shape reaches the map after its pen is put down.
let wasDrawing = false;
byId("map").addEventListener(
  "pointerdown",
  () => {
    wasDrawing = !!store.pen;
  },
  true,
);
site.map.boxZoom.disable();
site.map.on("click", ({ latlng, originalEvent }) => wasDrawing || pickAt(toPoint(latlng), REACH, originalEvent.shiftKey));
byId("map").addEventListener(
  "keydown",
  ({ key, target }) =>
    key === "Enter" &&
    target === byId("map") &&
    (store.pen
      ? sketcher.finish(store.pen.shape === "Point" ? [toPoint(site.map.getCenter())] : undefined)
      : pickAt(toPoint(site.map.getCenter()), Infinity)),
);
new ResizeObserver(() => site.map.invalidateSize()).observe(byId("map"));

/** @param {Point} at */
function pickAt(at, reach = REACH, adds = false) {
  const [node, edge] = [nearestNode(at), nearestLine(at, store.network.lines)];
  const wants = store.tool?.wants;
  const post = nearestPost(at);
  const { scale } = site.ground;
  const feature = !store.tool && (isOpenGround() || adds) ? featureAt(at, NODE_REACH / scale) : undefined;
  if (store.tool && wants === "point") store.tool.use({ kind: "node", index: node.index }, at);
  else if (feature && adds)
    set({
      selected: store.selected.includes(keyOf(feature))
        ? store.selected.filter((key) => key !== keyOf(feature))
        : [...store.selected, keyOf(feature)],
    });
  else if ((wants === "site" || store.step === "what-if" || feature?.kind === "post") && post.distance * scale < NODE_REACH)
    pick({ kind: "post", index: post.index });
  else if (feature) set({ selected: [keyOf(feature)] });
  else if (isOpenGround() || Math.min(node.distance, edge.distance) * scale > reach) set({ picked: null, selected: [] });
  else if (wants === "node" || node.distance * scale < (wants ? NODE_REACH / 2 : NODE_REACH)) pick({ kind: "node", index: node.index });
  else pick({ kind: "edge", index: edge.index });
}

/** @param {Thing} thing @returns {Point[]} */
function pointsAt({ kind, index }) {
  if (kind === "landmark") return store.network.landmarks[index].outline;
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
  if (thing.kind === "landmark") set({ picked: thing, tool });
  else if (!tool || thing.kind === "doubt") set({ picked: thing, tool: null });
  else
    tool.use(
      thing.kind === "edge" && tool.wants === "node" ? { kind: "node", index: store.network.edges[thing.index][2] } : thing,
      pointsAt(thing)[0],
    );
}

/** @param {Point[]} points */
function lookAt(points) {
  const margin = SURROUNDINGS / Math.sqrt(store.network.lines.length || LINKS_LIKE_GROUND);
  site.fit(points.flatMap(([x, y]) => [-margin, margin].map((step) => /** @type {Point} */ ([x + step, y + step]))));
}

/** Goes to a thing, and picks it. @param {Thing} thing */
export function goTo(thing) {
  lookAt(pointsAt(thing));
  pick(thing);
}

/** @param {Feature} feature */
export function goToFeature(feature) {
  lookAt(linesOf(feature).flat());
  set({ selected: [keyOf(feature)] });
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
    const place = store.network.features.find(
      (feature) => keyOf(feature) === keyOf({ id: textAt(["targets", index, "place"]), kind: "place" }),
    );
    const area = place ? linesOf(place)[0] : outlineAt(["targets", index]);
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

/** The state that was drawn last, and what the map was framed for. @type {SiteState | undefined} */
let drawnState;
let framed = "";

/** A plan's reading has room for this many targets, the weakest first. */
const MOST_READ = 4;

/** @param {PlanState} plan */
const chancesOf = ({ chances, isRough }) => [
  "Chance of stopping an attack: ",
  el(
    "strong",
    {},
    chances
      .slice(0, MOST_READ)
      .map((pair) => pair.join(" "))
      .join(", "),
  ),
  chances.length > MOST_READ && ` and more at ${chances.length - MOST_READ} others`,
  isRough && el("span", { className: "small" }, " (a first look; checking closely)"),
];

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
  if (state !== drawnState) [dragged, site.lifted, drawnState] = [[], "", state];
  const dots = store.network.features.filter(({ kind, geometry }) => kind !== "opening" && geometry.type === "Point").flatMap(linesOf);
  site.view = store.progress.view ?? state.plan?.view ?? draftView(state);
  site.extras = {
    pins: state.doubts.flatMap(({ at, finding }, index) =>
      at && store.step === "network"
        ? [{ mark: { id: String(index), at, icon: state.icons.doubt, label: finding, share: 1 }, kind: "doubt", size: 20 }]
        : [],
    ),
    strokes: [
      { lines: dots.map((line) => line.flat()), colour: "#46525b", width: 7 },
      {
        lines: selection()
          .flatMap(linesOf)
          .map((line) => line.flat()),
        colour: "#00A5A5",
        width: 14,
        opacity: 0.35,
      },
      ...dragged,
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
  const frame = String([store.network.inFile ?? store.network.nodes[0], store.network.frame]);
  if (framed !== frame) {
    if (store.network.pictureAt) site.ground.showPicture(`picture?${state.network}`);
    site.fit([[0, 0], store.network.frame]);
  }
  framed = frame;
  site.draw();
  sketcher.follow();
  aimer.follow();
  fill(byId("chances"), state.plan && !store.state.solving ? chancesOf(state.plan) : []);
  fill(
    byId("legend"),
    [...markup(state.plan?.legend ?? "").children],
    store.streetMap && el("span", {}, "Street map © OpenStreetMap contributors, or its own server's makers"),
  );
}
