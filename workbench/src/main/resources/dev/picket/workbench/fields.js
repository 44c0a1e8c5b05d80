// Form fields that edit the scenario, each with the engine's complaint about it.
import { ask, el } from "./dom.js";
import { complain, edit, post, request, store, textAt, update } from "./store.js";

/** Returns a path as the engine writes it, such as targets[0].node. @param {Path} path */
const placeOf = (path) =>
  path
    .map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`))
    .join("")
    .slice(1);

/** @type {Record<string, string>} */
const PARTS = {
  sources: "Ways in",
  targets: "Targets",
  sensors: "Sensors",
  network: "Network",
  ground: "The ground",
  drawing: "The drawing",
  picture: "The picture",
  attack: "What an intruder attacks",
  responseTime: "Response time",
  limits: "Limits",
  uncertainty: "Errors in the numbers",
  installed: "Installed sensors",
  required: "Required sensors",
  forbidden: "Forbidden places",
  junctions: "Junctions",
  posts: "Posts",
  junctionPosts: "Posts at junctions",
  responseSpread: "Spread of the response",
  communication: "Alarms that get through",
};

/** Puts a complaint under the page's own name for its place. @param {{place: string, message: string}} problem */
export function complaint({ place, message }) {
  const [, part, index] = /^(\w*)(?:\[(\d+)])?/.exec(place) ?? [];
  const name = index && ["id", "node", "place"].map((field) => textAt([part, Number(index), field])).find(Boolean);
  return el("p", { className: "error" }, `${name || PARTS[part] || place}: ${message}.`);
}

/** @param {Path} path */
function problemsAt(path, below = false) {
  const place = placeOf(path);
  return (store.state.site?.problems ?? []).filter(
    (problem) => problem.place === place || (below && [".", "["].some((next) => problem.place.startsWith(place + next))),
  );
}

/** Returns the complaints at a path, or with `below` also those inside it. @param {Path} path */
export const errorsAt = (path, below = false) => problemsAt(path, below).map(complaint);

/** Reads a number as a program writes it; NaN for anything else. What people type is read by the server. @param {string} text */
export const numberOf = (text) => (text.trim() ? Number(text) : Number.NaN);

/** Drops the round-off that scaling leaves. @param {number} value */
export const tidy = (value) => Number(value.toPrecision(10));

/** @type {Record<string, string>} */
const UNITS = { time: " seconds", speed: " metres a second", length: " metres", percent: "%" };

/** Returns the number that is meant, NaN if the text is none, or nothing if the planner will not say which of two.
 * @param {string} label @param {string} text @param {string} kind @returns {Promise<number | undefined>} */
async function meant(label, text, kind) {
  /** @type {number[]} */
  const readings = await request("number", JSON.stringify({ text, kind }));
  if (readings.length < 2) return readings[0] ?? Number.NaN;
  return readings[
    await ask(
      `${label}: which does “${text}” mean?`,
      readings.map((value) => `${value}${UNITS[kind] ?? ""}`),
    )
  ];
}

/**
 * A labelled text box. What is no number is sent as it was typed, so that the engine can say what is wrong with it.
 * @param {string} label @param {Path} path
 * @param {{kind?: "text" | "number" | "percent" | "time" | "speed" | "length", sign?: number, range?: string, shown?: string, edits?: (value: number) => Edit[]}} options
 * the box shows the value times the sign, and a share in percent; `range` says what it takes, in its own terms
 */
export function field(
  label,
  path,
  { kind = "number", sign = 1, range = kind === "percent" ? "from 0 to 100" : undefined, shown, edits } = {},
) {
  const scale = kind === "percent" ? 100 : sign;
  const text = textAt(path);
  const stored = kind === "text" ? Number.NaN : text.endsWith("%") ? numberOf(text.slice(0, -1)) / 100 : numberOf(text);
  const errors = problemsAt(path).map(({ message }) =>
    el("p", { className: "error" }, `${label}: ${range && !Number.isNaN(stored) ? `give a number ${range}` : message}.`),
  );
  /** @type {HTMLInputElement} */
  const input = el("input", {
    id: placeOf(path),
    type: "text",
    defaultValue: shown ?? (Number.isNaN(stored) ? text : String(tidy(stored * scale))),
    ariaInvalid: String(errors.length > 0),
    onchange: () => {
      const typed = input.value.trim();
      input.defaultValue = input.value;
      if (kind === "text" || !typed) edit({ path, value: typed || undefined });
      else
        update(async () => {
          const value = await meant(label, typed, kind);
          if (value === undefined) return store.state;
          return post("edit", {
            edits: Number.isNaN(value) ? [{ path, value: typed }] : (edits?.(value) ?? [{ path, value: tidy(value / scale) }]),
          });
        });
    },
  });
  return [el("label", {}, label, input), ...errors];
}

/** A labelled text box for what is no field of the scenario.
 * @param {string} label @param {string} id @param {string} shown @param {(text: string) => unknown} onText */
export function textBox(label, id, shown, onText) {
  const input = el("input", { id, type: "text", defaultValue: shown });
  input.onchange = () => {
    input.defaultValue = input.value;
    onText(input.value.trim());
  };
  return el("label", {}, label, input);
}

/** @param {string} label @param {string} id @param {string} shown @param {string} kind @param {(value: number) => unknown} onNumber */
export const numberBox = (label, id, shown, kind, onNumber) =>
  textBox(label, id, shown, async (text) => {
    const value = await meant(label, text, kind);
    if (Number.isNaN(value)) complain(`${label}: give a number.`);
    else if (value !== undefined) onNumber(value);
  });

/** @param {string} label @param {string} id @param {Record<string, string>} choices @param {string} chosen @param {(value: string) => void} onPick */
export function choice(label, id, choices, chosen, onPick) {
  const options = Object.entries(choices).map(([value, text]) => el("option", { value, selected: value === chosen }, text));
  /** @type {HTMLSelectElement} */
  const select = el("select", { id, onchange: () => onPick(select.value) }, options);
  return el("label", {}, label, " ", select);
}

/** @param {string} label @param {string} id @param {boolean} checked @param {(on: boolean) => void} onToggle */
export const toggle = (label, id, checked, onToggle) =>
  el("label", { className: "row" }, el("input", { id, type: "checkbox", checked, onchange: () => onToggle(!checked) }), label);

/** @param {(HTMLElement | HTMLElement[])[]} parts */
export function fields(...parts) {
  const all = parts.flat();
  return el(
    "div",
    { className: "fields" },
    all.filter((part) => part.tagName === "LABEL"),
    all.filter((part) => part.tagName !== "LABEL"),
  );
}
