// Changes that are made by pointing at the map.
import { button } from "./dom.js";
import { tidy } from "./fields.js";
import { fromDrawing, isInside, nodeName } from "./geometry.js";
import { act, edit, listAt, set, store, textAt } from "./store.js";

/** A new target's payoffs, which the planner then edits: a loss of 10 if missed, and an intruder whom 80% deters. */
const PAYOFFS = { defender: { detected: 1, undetected: -10 }, attacker: { detected: -2.5, undetected: 10 } };

/** @param {Thing} thing */
export const siteOf = ({ kind, index }) => (kind === "edge" ? store.network.edges[index][0] : `node:${store.network.nodes[index][0]}`);

/** @param {Path} list @param {string} id */
export function toggleIn(list, id) {
  const index = listAt(list).indexOf(id);
  return edit(index < 0 ? { path: [...list, "-"], value: id } : { path: [...list, index] });
}

/** @param {string} name */
function unusedTargetId(name) {
  const taken = listAt(["targets"]).map((_, index) => textAt(["targets", index, "id"]) || textAt(["targets", index, "node"]));
  let id = name;
  for (let count = 2; taken.includes(id); count++) id = `${name} ${count}`;
  return id;
}

/** @param {number} node */
export const targetAt = (node) => listAt(["targets"]).findIndex((_, index) => store.network.nodes[node].includes(textAt(["targets", index, "node"]) || "\0"));

/** A node with no name of its own gets one that people can read. @param {number} node */
export function toggleTarget(node) {
  const [id, name] = store.network.nodes[node];
  const label = nodeName(node).startsWith("Point ") ? "Target" : nodeName(node);
  return edit(targetAt(node) < 0 ? { path: ["targets", "-"], value: { id: name ? undefined : unusedTargetId(label), node: id, ...PAYOFFS } } : { path: ["targets", targetAt(node)] });
}

/** @returns {Tool} */
export const sourceTool = () => ({
  name: "Pick ways in", prompt: "Click each place where an intruder can enter. Click again to take one back.", wants: "node",
  use: ({ index }) => toggleIn(["sources"], store.network.nodes[index][0]),
});

/** @returns {Tool} */
export const targetTool = () => ({ name: "Pick targets", prompt: "Click each place that must be protected.", wants: "node", use: ({ index }) => toggleTarget(index) });

/** @returns {Tool} */
export function areaTool() {
  /** @type {Point[]} */
  const corners = [];
  return {
    name: "Draw an area", prompt: "Click the area's corners, and then press Done.", wants: "point", corners,
    use: (_, at) => {
      corners.push(at);
      store.render();
    },
    finish: () => {
      const { inFile, nodes } = store.network;
      const place = inFile
        ? { polygon: corners.map((corner) => fromDrawing(corner, inFile).map(tidy)) }
        : { nodes: nodes.filter(([, , at]) => isInside(at, corners)).map(([id]) => id) };
      if (corners.length) edit({ path: ["targets", "-"], value: { id: unusedTargetId("Area"), ...place, ...PAYOFFS } });
    },
  };
}

/** @param {number} from @returns {Tool} */
export const linkTool = (from) => ({
  name: "Add a link from here", prompt: "Click the link's other end.", wants: "node",
  use: ({ index }) => {
    set({ tool: null });
    edit({ path: ["network", "edits", "add", "-"], value: { from: store.network.nodes[from][0], to: store.network.nodes[index][0] } });
  },
});

/** @param {string} from @returns {Tool} */
export const moveTool = (from) => ({
  name: "Move the sensor", prompt: "Click the link or junction to move the sensor to.", wants: "site",
  use: (thing) => {
    set({ tool: null, picked: thing });
    act("deploy", { from, to: siteOf(thing) });
  },
});

export function finishTool() {
  store.tool?.finish?.();
  set({ tool: null });
}

/** @param {Tool} tool */
export function toolButton(tool) {
  const inUse = store.tool?.name === tool.name;
  return button(tool.name, () => (inUse ? finishTool() : set({ tool, picked: null })), { ariaPressed: String(inUse) });
}
