// The cards of a pen in use, and of the features that are selected.
import { button, el, row } from "./dom.js";
import { change, geometryOf, keyOf, linesIn, linesOf, nameOf, removeAll, usesOf } from "./features.js";
import { choice, fields, numberBox, textBox, toggle } from "./fields.js";
import { fromFile, lengthOf } from "./geometry.js";
import { describeLength } from "./map-scale.js";
import { traitsOf, typesOf } from "./pens.js";
import { sketcher } from "./stage.js";
import { complain, set, store } from "./store.js";

/** By kind, the numbers that a feature has: each one's property, label and unit. @type {Record<string, string[][]>} */
const NUMBERS = {
  barrier: [
    ["delay", "Seconds to get past", "time"],
    ["stretch", "Metres that one sensor watches", "length"],
  ],
  opening: [["delay", "Seconds to get past", "time"]],
  passage: [["time", "Seconds from end to end", "time"]],
  surface: [["speed", "Metres a second", "speed"]],
  post: [["heading", "Heading, degrees", "number"]],
  link: [["time", "Seconds, if not by its length", "time"]],
};

/** The keyboard's way to draw. @param {string} label @param {string} shown @param {(corners: Point[]) => void} use */
function cornersBox(label, shown, use) {
  const box = textBox(label, "corners", shown, (text) => {
    const numbers = text
      .split(/[\s,;]+/)
      .filter(Boolean)
      .map(Number);
    if (!numbers.length || numbers.length % 2 || !numbers.every(Number.isFinite))
      complain("Give each corner as x,y, with a space before the next, such as 0,0 20,0 20,12.5.");
    else use(numbers.flatMap((x, index) => (index % 2 ? [] : [fromFile([x, numbers[index + 1]])])));
  });
  box.className = "whole";
  return box;
}

/** @param {Pen} pen */
export const penCard = (pen) => [
  el("h2", {}, pen.name),
  el("p", {}, pen.prompt),
  el("p", { id: "so-far", className: "small" }),
  ...(pen.controls?.() ?? []),
  fields(
    cornersBox(
      pen.shape === "Point" ? "Or type it as x,y and press Enter" : "Or type the corners as x,y x,y and press Enter",
      "",
      (corners) => sketcher.finish(corners),
    ),
  ),
  row(
    pen.shape !== "Point" && !pen.corners && button("Done", () => sketcher.finish(), { className: "primary" }),
    button("Cancel", () => set({ pen: null })),
  ),
];

/** @param {Feature} feature */
const useOf = ({ kind, geometry, properties }) =>
  kind === "opening" ? "door" : kind !== "barrier" ? "" : properties.opaque && geometry.type.endsWith("Polygon") ? "building" : "fence";

/** @param {Feature} feature */
const likenessOf = (feature) => String([feature.kind, useOf(feature), feature.properties.delay]);

/** @param {Feature} feature */
function shapeBox(feature) {
  const { type, coordinates } = feature.geometry;
  const lines = linesIn(coordinates);
  const corners = type === "LineString" ? lines[0] : lines[0].slice(0, -1);
  return lines.length > 1 || type.startsWith("Multi")
    ? []
    : cornersBox(type === "Point" ? "Position, x,y" : "Corners, x,y x,y", corners.join(" "), (typed) =>
        change([feature], () => ({ geometry: geometryOf(type, typed) })),
      );
}

/** A field shows what all of them share, and sets it for all. @param {Feature[]} features */
export function featuresCard(features) {
  const [first] = features;
  const isOne = features.length === 1;
  const kind = features.every((feature) => feature.kind === first.kind) ? first.kind : "";
  const use = features.every((feature) => useOf(feature) === useOf(first)) ? useOf(first) : "";
  /** @param {string} name */
  const shared = (name) =>
    features.every(({ properties }) => properties[name] === first.properties[name]) ? String(first.properties[name] ?? "") : "";
  /** @param {Record<string, unknown>} properties @param {Edit[]} edits */
  const assign = (properties, edits = []) => change(features, () => ({ properties }), edits);
  const metres = features.flatMap(linesOf).reduce((sum, line) => sum + lengthOf(line), 0);
  const alike = store.network.features.filter((feature) => likenessOf(feature) === likenessOf(first));
  const types = typesOf(use);
  return [
    el("h2", {}, isOne ? nameOf(first) : `${features.length} things`),
    el(
      "p",
      { className: "small" },
      metres > 0 && `${describeLength(metres)} long. `,
      isOne && metres > 0 ? "Drag a corner to move it, or right-click it to remove it. " : "",
      "Shift-click to select more.",
    ),
    types.length > 0 &&
      choice(
        "From the catalogue",
        "feature-catalogue",
        Object.fromEntries([["", "Choose a type"], ...types.map((type) => [type, type])]),
        shared("type"),
        (type) => type && assign(traitsOf(type)),
      ),
    fields(
      isOne
        ? textBox("Name", "feature-name", shared("name"), (name) =>
            assign(
              { name },
              name
                ? usesOf("targets", features)
                    .slice(0, 1)
                    .map((path) => ({ path: [...path, "id"], value: name }))
                : [],
            ),
          )
        : [],
      use ? textBox("Type", "feature-type", shared("type"), (type) => assign({ type })) : [],
      (NUMBERS[kind] ?? []).map(([name, label, unit]) =>
        numberBox(label, `feature-${name}`, shared(name), unit, (value) => assign({ [name]: value })),
      ),
      isOne ? shapeBox(first) : [],
    ),
    kind === "barrier" && toggle("It blocks the view", "feature-opaque", shared("opaque") === "true", (opaque) => assign({ opaque })),
    ["passage", "link"].includes(kind) &&
      toggle("One way, as it was drawn", "feature-oneWay", shared("oneWay") === "true", (oneWay) => assign({ oneWay })),
    row(
      button("Remove", () => removeAll(features)),
      isOne && alike.length > 1 && button(`Select all ${alike.length} like it`, () => set({ selected: alike.map(keyOf) })),
      button("Close", () => set({ selected: [] })),
    ),
  ];
}
