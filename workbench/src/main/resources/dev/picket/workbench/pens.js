// What can be drawn, and what each new shape becomes.
import { button } from "./dom.js";
import { geometryOf, keyOf, unusedName } from "./features.js";
import { choice } from "./fields.js";
import { lengthOf } from "./geometry.js";
import { describeLength } from "./map-scale.js";
import { act, isOpenGround, listAt, posts, set, store, textAt } from "./store.js";
import { newPayoffs } from "./tools.js";

const PROMPTS = {
  Point: "Click where it is.",
  LineString: "Click along it, and then press Done.",
  Polygon: "Click its corners, and then press Done.",
};
/** A passage starts as a crawl of a minute, and slow ground as water to swim. */
const CRAWL_SECONDS = 60;
const SWIMMING_SPEED = 0.5;

/** The choice that was last made on each pen's card. @type {Record<string, string>} */
const chosen = {};

/** @param {string} [having] a field that they must have */
const sensorIds = (having = "id") =>
  listAt(["sensors"]).flatMap((_, index) => (textAt(["sensors", index, having]) ? [textAt(["sensors", index, "id"])] : []));

/** @param {string} use */
export const typesOf = (use) => store.catalogue.barriers.filter((entry) => entry.use === use).map(({ type }) => type);

/** Returns what a type of the catalogue gives a feature. Where the site has none of its sensors, any may be used. @param {string} type */
export function traitsOf(type) {
  const { use: _, sensors, ...traits } = store.catalogue.barriers.find((entry) => entry.type === type) ?? {};
  const known = sensors?.filter((id) => sensorIds().includes(id));
  return { opaque: "", stretch: "", ...traits, sensors: known && (known.length || !sensors?.length) ? known : "" };
}

/**
 * @param {string} name @param {string} noun @param {string} kind @param {Pen["shape"]} shape
 * @param {{hint?: string, label?: string, options?: string[], properties?: (option: string) => object, more?: (id: string, name: string, option: string) => object}} how
 * `more` is for the same request
 * @returns {Pen}
 */
function pen(name, noun, kind, shape, { hint = "", label = "Type", options = [], properties, more } = {}) {
  const option = () => (options.includes(chosen[noun]) ? chosen[noun] : options[0]);
  return {
    name,
    shape,
    prompt: `${PROMPTS[shape]} ${hint}`,
    controls: () =>
      options.length
        ? [
            choice(label, "pen-type", Object.fromEntries(options.map((each) => [each, each])), option(), (value) =>
              Object.assign(chosen, { [noun]: value }),
            ),
          ]
        : [],
    use: async (corners) => {
      const { id, name } = unusedName(noun);
      await act("edit", {
        features: [{ id, kind, geometry: geometryOf(shape, corners), properties: { name, ...properties?.(option()) } }],
        ...more?.(id, name, option()),
      });
      const index = posts().findIndex(({ site }) => site === `post:${id}`);
      if (store.noticeIsGood && !store.pen)
        set(kind === "post" && index >= 0 ? { picked: { kind, index } } : { selected: [keyOf({ id, kind })] });
    },
  };
}

/** @param {string} use */
const fromCatalogue = (use) => ({
  options: typesOf(use),
  properties: (/** @type {string} */ type) => (type ? traitsOf(type) : { delay: 0 }),
});

/** @param {string} place @param {string} id */
const asTarget = (place, id) => ({ edits: [{ path: ["targets", "-"], value: { id, place, ...newPayoffs() } }] });

/** @param {string} place */
const asSource = (place) => ({
  edits: [...(listAt(["sources"]).length ? [] : ["outside"]), { place }].map((value) => ({ path: ["sources", "-"], value })),
});

export const cameraPen = () =>
  pen("Camera", "Mast", "post", "Point", {
    hint: "You can then drag it and turn it.",
    label: "Sensor",
    options: sensorIds("range"),
    more: (id, _, sensor) => ({ move: { to: `post:${id}`, sensor } }),
  });

/** @returns {Pen} */
const ruler = () => ({
  name: "Measure",
  shape: "LineString",
  prompt: PROMPTS.LineString,
  use: (corners) => set({ notice: `That is ${describeLength(lengthOf(corners))}.`, noticeIsGood: true }),
});

export const pens = () =>
  isOpenGround()
    ? [
        pen("Boundary", "Boundary", "boundary", "Polygon", { hint: "Intruders start on it, so leave some ground outside the fence." }),
        pen("Fenced area", "Fence", "barrier", "Polygon", fromCatalogue("fence")),
        pen("Fence or wall", "Fence", "barrier", "LineString", fromCatalogue("fence")),
        pen("Building", "Building", "barrier", "Polygon", fromCatalogue("building")),
        pen("Door or gate", "Door", "opening", "Point", { ...fromCatalogue("door"), hint: "It snaps to a wall or a fence." }),
        pen("Target", "Target", "place", "Point", { hint: "A target is what must be protected.", more: asTarget }),
        pen("Target area", "Target", "place", "Polygon", { more: asTarget }),
        pen("Passage", "Passage", "passage", "LineString", {
          hint: "A drain or a tunnel leads from end to end, unseen.",
          properties: () => ({ time: CRAWL_SECONDS }),
        }),
        pen("Obstacle", "Obstacle", "obstacle", "Polygon", { hint: "Nobody gets through it." }),
        pen("Slow ground", "Slow ground", "surface", "Polygon", { properties: () => ({ speed: SWIMMING_SPEED }) }),
        pen("Insider's start", "Start", "place", "Point", { more: asSource }),
        pen("Mast", "Mast", "post", "Point", { hint: "A plan may put a camera on it." }),
        cameraPen(),
        ruler(),
      ]
    : [
        pen("Link", "Link", "link", "LineString", { hint: "It joins whatever it touches or crosses." }),
        pen("Place", "Place", "node", "Point"),
        ruler(),
      ];

/** @param {Pen} wanted */
export function penButton(wanted) {
  const inUse = store.pen?.name === wanted.name;
  return button(wanted.name, () => set({ pen: inUse ? null : wanted }), { ariaPressed: String(inUse) });
}
