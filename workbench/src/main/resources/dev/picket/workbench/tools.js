// Changes that are made by pointing at the map.
import { button } from "./dom.js";
import { isInside, nodeName, toFile } from "./geometry.js";
import { act, edit, listAt, posts, remove, set, store, textAt } from "./store.js";

/** A new target's payoffs, which the planner then edits: an intruder whom 80% deters, and a loss of 10, or of 100,000 where there is a currency. */
export const newPayoffs = () => ({
  defender: textAt(["currency"]) ? { detected: 1000, undetected: -100_000 } : { detected: 1, undetected: -10 },
  attacker: { detected: -2.5, undetected: 10 },
});

/** @param {Thing} thing */
export const siteOf = ({ kind, index }) =>
  kind === "post" ? posts()[index].site : kind === "edge" ? store.network.edges[index][0] : `node:${store.network.nodes[index][0]}`;

/** @param {Path} list @param {string} id */
export function toggleIn(list, id) {
  const index = listAt(list).indexOf(id);
  return index < 0 ? edit({ path: [...list, "-"], value: id }) : remove([...list, index]);
}

/** @param {string} name */
function unusedTargetId(name) {
  const taken = listAt(["targets"]).map((_, index) => textAt(["targets", index, "id"]) || textAt(["targets", index, "node"]));
  let id = name;
  for (let count = 2; taken.includes(id); count++) id = `${name} ${count}`;
  return id;
}

/** @param {number} node */
export const targetAt = (node) =>
  listAt(["targets"]).findIndex((_, index) => store.network.nodes[node].includes(textAt(["targets", index, "node"]) || "\0"));

/** A node with no name of its own gets one that people can read. @param {number} node */
export function toggleTarget(node) {
  const [id, name] = store.network.nodes[node];
  const label = nodeName(node).startsWith("Point ") ? "Target" : nodeName(node);
  return targetAt(node) < 0
    ? edit({ path: ["targets", "-"], value: { id: name ? undefined : unusedTargetId(label), node: id, ...newPayoffs() } })
    : remove(["targets", targetAt(node)]);
}

/** @returns {Tool} */
export const sourceTool = () => ({
  name: "Pick ways in",
  prompt: "Click each place where an intruder can enter. Click again to take one back.",
  wants: "node",
  use: ({ index }) => toggleIn(["sources"], store.network.nodes[index][0]),
});

/** @returns {Tool} */
export const targetTool = () => ({
  name: "Pick targets",
  prompt: "Click each place that must be protected.",
  wants: "node",
  use: ({ index }) => toggleTarget(index),
});

/** @param {string} name @param {string} prompt @param {(corners: Point[]) => void} finish @returns {Tool} */
function outlineTool(name, prompt, finish) {
  /** @type {Point[]} */
  const corners = [];
  return {
    name,
    prompt,
    wants: "point",
    corners,
    use: (_, at) => {
      corners.push(at);
      store.render();
    },
    finish: () => corners.length && finish(corners),
  };
}

export const areaTool = () =>
  outlineTool("Draw an area", "Click the area's corners, and then press Done.", (corners) => {
    const place = store.network.inFile
      ? { polygon: corners.map(toFile) }
      : { nodes: store.network.nodes.filter(([, , at]) => isInside(at, corners)).map(([id]) => id) };
    edit({ path: ["targets", "-"], value: { id: unusedTargetId("Area"), ...place, ...newPayoffs() } });
  });

/** @param {boolean} isOutside */
export const sourceAreaTool = (isOutside) =>
  outlineTool(isOutside ? "Anywhere outside a boundary" : "Anywhere in an area", "Click its corners, and then press Done.", (corners) => {
    const area = { polygon: corners.map(toFile) };
    edit({ path: ["sources", "-"], value: isOutside ? { outside: area } : area });
  });

/** @returns {Tool} */
export const outsideCircleTool = () => ({
  ...outlineTool("Anywhere outside a circle", "Click its centre and a point on it, and then press Done.", (corners) => {
    const [centre, rim] = [corners[0], corners[corners.length - 1]];
    const [x, y] = toFile(centre);
    const radius = Number((Math.hypot(rim[0] - centre[0], rim[1] - centre[1]) * (store.network.metres ?? 1)).toPrecision(4));
    edit({ path: ["sources", "-"], value: { outside: { circle: { x, y, radius } } } });
  }),
  isCircle: true,
});

/** @param {number} from @returns {Tool} */
export const linkTool = (from) => ({
  name: "Add a link from here",
  prompt: "Click the link's other end.",
  wants: "node",
  use: async ({ index }) => {
    const ends = { from: store.network.nodes[from][0], to: store.network.nodes[index][0] };
    if (Object.values(ends).some((id) => id.startsWith("cut:")))
      return set({ notice: "That is only where a link crosses an area's outline. Choose a place of the network.", noticeIsGood: false });
    const known = new Set(store.network.edges.map(([id]) => id));
    set({ tool: null });
    await edit({ path: ["network", "edits", "add", "-"], value: ends });
    const added = store.network.edges.findIndex(([id]) => !known.has(id));
    if (added >= 0) set({ picked: { kind: "edge", index: added } });
  },
});

/** @param {string} from @returns {Tool} */
export const moveTool = (from) => ({
  name: "Move the sensor",
  prompt: "Click the link, junction or post to move the sensor to.",
  wants: "site",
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
