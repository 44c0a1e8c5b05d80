// Finds places and links by name or id.
import { button, byId, el, fill } from "./dom.js";
import { nameOf } from "./features.js";
import { goTo, goToFeature } from "./stage.js";
import { isOpenGround, posts, store } from "./store.js";

const MOST_RESULTS = 10;

/** @param {string} text */
const fold = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

/** A street of many links is listed once. @param {string} wanted */
function find(wanted) {
  /** @type {Map<string, () => void>} */
  const found = new Map();
  /** @param {string} noun @param {string} id @param {string} name @param {() => void} show */
  const consider = (noun, id, name, show) => {
    const byName = name && fold(name).includes(wanted);
    const label = `${byName ? name : id} (${noun})`;
    if ((byName || id.toLowerCase() === wanted) && !found.has(label)) found.set(label, show);
  };
  const { nodes, edges, features, landmarks } = store.network;
  if (isOpenGround()) features.forEach((feature) => consider(feature.kind, feature.id, nameOf(feature), () => goToFeature(feature)));
  else nodes.forEach(([id, name], index) => consider("place", id, name, () => goTo({ kind: "node", index })));
  landmarks.forEach(({ name, kind }, index) => consider(kind, "", name, () => goTo({ kind: "landmark", index })));
  edges.forEach(([id, name], index) => consider("link", id, name, () => goTo({ kind: "edge", index })));
  posts().forEach(({ site, name }, index) => consider("site", site, name, () => goTo({ kind: "post", index })));
  return [...found].slice(0, MOST_RESULTS);
}

export function addSearch() {
  const results = el("div");
  const input = el("input", {
    type: "search",
    id: "find",
    placeholder: "Find a place or a street",
    ariaLabel: "Find a place or a street",
    autocomplete: "off",
  });
  input.oninput = () => {
    const wanted = fold(input.value.trim());
    const buttons = (wanted ? find(wanted) : []).map(([label, show]) =>
      button(label, () => {
        input.value = "";
        results.replaceChildren();
        show();
        (store.tool ? input : (document.getElementById("feature-name") ?? byId("card").querySelector("button")))?.focus();
      }),
    );
    fill(results, buttons, wanted && !buttons.length && el("p", {}, " Nothing has that name."));
  };
  input.onkeydown = (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    results.querySelector("button")?.click();
  };
  byId("search").append(input, results);
}
