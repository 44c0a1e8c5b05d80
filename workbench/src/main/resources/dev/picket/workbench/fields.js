// Form fields that edit the scenario, each with the engine's complaint about it.
import { el } from "./dom.js";
import { edit, store, textAt } from "./store.js";

/** Returns a path as the engine writes it, such as targets[0].node. @param {Path} path */
const placeOf = (path) => path.map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`)).join("").slice(1);

/** Returns the complaints at a path, or with `below` also those inside it. @param {Path} path */
export function errorsAt(path, below = false) {
  const place = placeOf(path);
  return (store.state.site?.problems ?? [])
    .filter((problem) => problem.place === place || (below && [".", "["].some((next) => problem.place.startsWith(place + next))))
    .map((problem) => el("p", { className: "error" }, `${problem.place} ${problem.message}.`));
}

/** Reads a number with either decimal mark; NaN if it is none. @param {string} text */
export const numberOf = (text) => (text.trim() ? Number(text.replace(/^(\s*-?\d*),(\d{1,2}\s*)$/, "$1.$2")) : Number.NaN);

/** Drops the round-off that scaling leaves. @param {number} value */
export const tidy = (value) => Number(value.toPrecision(10));

/**
 * A labelled text box. What is no number is sent as it was typed, so that the engine can say what is wrong with it.
 * @param {string} label @param {Path} path
 * @param {{scale?: number, shown?: string, edits?: (value: number) => Edit[]}} options the box shows the value times the scale
 */
export function field(label, path, { scale = 1, shown, edits = (value) => [{ path, value: tidy(value / scale) }] } = {}) {
  const stored = numberOf(textAt(path));
  const errors = errorsAt(path);
  /** @type {HTMLInputElement} */
  const input = el("input", {
    id: placeOf(path),
    type: "text",
    defaultValue: shown ?? (Number.isNaN(stored) ? textAt(path) : String(tidy(stored * scale))),
    ariaInvalid: String(errors.length > 0),
    onchange: () => {
      const typed = input.value.trim();
      const value = numberOf(typed.replace(/%$/, ""));
      input.defaultValue = input.value;
      edit(...(Number.isFinite(value) && path.at(-1) !== "id" ? edits(value) : [{ path, value: typed || undefined }]));
    },
  });
  return [el("label", {}, label, input), ...errors];
}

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
  return el("div", { className: "fields" }, all.filter((part) => part.tagName === "LABEL"), all.filter((part) => part.tagName !== "LABEL"));
}
