// The part of step 1 in which things are drawn and changed.
import { button, el, row } from "./dom.js";
import { keyOf, nameOf } from "./features.js";
import { choice, field, toggle } from "./fields.js";
import { penButton, pens } from "./pens.js";
import { scaleSection } from "./picture.js";
import { act, edit, isOpenGround, listAt, loadCatalogue, set, store, textAt, valueAt } from "./store.js";

/** A longer list is searched, and not read. */
const MOST_LISTED = 200;
/** A layer that becomes a barrier starts with a fence's delay. */
const FIRST_DELAY = 15;
const KINDS = {
  ignore: "Nothing",
  boundary: "The boundary",
  barrier: "Fence or wall",
  opening: "Door or gate",
  obstacle: "Obstacle",
  passage: "Passage",
  surface: "Slow ground",
  post: "Mast",
  place: "Place",
};
/** By kind, the number that it needs. @type {Record<string, [name: string, label: string, kind: "time" | "speed", first: number]>} */
const NEEDS = {
  barrier: ["delay", "Seconds", "time", FIRST_DELAY],
  opening: ["delay", "Seconds", "time", FIRST_DELAY],
  passage: ["time", "Seconds", "time", FIRST_DELAY],
  surface: ["speed", "Metres a second", "speed", 1],
};

/** The folds that are open, which a new drawing of the panel would shut. @type {Set<string>} */
const unfolded = new Set();

/** @param {string} title @param {HTMLElement[]} children */
function fold(title, ...children) {
  const details = el("details", { open: unfolded.has(title) }, el("summary", {}, title), children);
  details.ontoggle = () => (details.open ? unfolded.add(title) : unfolded.delete(title));
  return details;
}

/** @param {number} index */
function rule(index) {
  const path = ["ground", "rules", index];
  const where = Object.entries(valueAt([...path, "where"]) ?? {}).map(([name, value]) =>
    name === "layer" ? value : `${name} ${[value].flat().join(", ")}`,
  );
  const need = NEEDS[textAt([...path, "kind"])];
  const onKind = (/** @type {string} */ kind) => {
    const [name, , , first] = NEEDS[kind] ?? [];
    edit({ path: [...path, "kind"], value: kind }, ...(name && !textAt([...path, name]) ? [{ path: [...path, name], value: first }] : []));
  };
  return el(
    "li",
    { className: "rule" },
    where.join("; ") || "Everything else",
    choice("is", `rule-${index}`, KINDS, textAt([...path, "kind"]), onKind),
    need ? field(need[1], [...path, need[0]], { kind: need[2] }) : [],
  );
}

function nextTask() {
  const has = (/** @type {string} */ kind) => store.network.features.some((feature) => feature.kind === kind);
  if (!isOpenGround()) return "Draw a link that is missing, or a place to name as a way in or a target.";
  if (!has("boundary")) return "Start with the boundary, round all the ground that you plan for.";
  if (!listAt(["targets"]).length) return "Now draw the fences, buildings and doors, and at least one target.";
  return "Click anything to change it. An intruder may walk anywhere that is not blocked.";
}

export function catalogueSection() {
  const keep = () => act("keep-catalogue").then(loadCatalogue);
  return [
    el(
      "p",
      { className: "small" },
      store.catalogue.isOwn
        ? "The types of barrier and sensor come from your picket-catalogue.yaml."
        : "The catalogue's barriers and sensors are invented examples. Replace their figures with your own.",
      " You can keep this site's for the next.",
    ),
    row(button("Save them as my catalogue", keep)),
  ];
}

export function drawSection() {
  const { features, inFile } = store.network;
  const rules = isOpenGround() ? listAt(["ground", "rules"]) : [];
  const listed = features.slice(0, MOST_LISTED).map((feature, index) => {
    const key = keyOf(feature);
    return toggle(nameOf(feature), `feature-${index}`, store.selected.includes(key), (on) =>
      set({ selected: on ? [...store.selected, key] : store.selected.filter((other) => other !== key) }),
    );
  });
  return inFile
    ? [
        ...scaleSection(),
        el("h2", {}, isOpenGround() ? "Draw the site" : "Draw"),
        el("p", {}, nextTask()),
        row(pens().map(penButton)),
        listed.length > 0 && fold("Select from a list", ...listed),
        rules.length > 0 &&
          fold(
            "What the file's layers are",
            el(
              "ul",
              { className: "plain" },
              rules.map((_, index) => rule(index)),
            ),
          ),
      ]
    : [];
}
