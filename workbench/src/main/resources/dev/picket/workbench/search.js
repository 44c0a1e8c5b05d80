// Finds places and links by name or id.
import { button, byId, el, fill } from "./dom.js";
import { goTo } from "./stage.js";
import { isOpenGround, posts, store } from "./store.js";

const MOST_RESULTS = 10;

/** @param {string} text */
const fold = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

/** A street of many links is listed once. @param {string} wanted */
function find(wanted) {
  /** @type {Map<string, Thing>} */
  const found = new Map();
  /** @param {"node" | "edge" | "post"} kind @param {string} id @param {string} name @param {number} index */
  const consider = (kind, id, name, index) => {
    const byName = name && fold(name).includes(wanted);
    const label = `${byName ? name : id} (${{ node: "place", edge: "link", post: "site" }[kind]})`;
    if ((byName || id.toLowerCase() === wanted) && !found.has(label)) found.set(label, { kind, index });
  };
  if (!isOpenGround()) store.network.nodes.forEach(([id, name], index) => consider("node", id, name, index));
  store.network.edges.forEach(([id, name], index) => consider("edge", id, name, index));
  posts().forEach(({ site, name }, index) => consider("post", site, name, index));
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
    const buttons = (wanted ? find(wanted) : []).map(([label, thing]) =>
      button(label, () => {
        input.value = "";
        results.replaceChildren();
        goTo(thing);
        (store.tool ? input : byId("card").querySelector("button"))?.focus();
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
