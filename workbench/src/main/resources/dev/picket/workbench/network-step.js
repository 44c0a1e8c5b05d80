// Step 1: is this the right network?
import { doubtButtons } from "./card.js";
import { button, el } from "./dom.js";
import { errorsAt, toggle } from "./fields.js";
import { goTo } from "./stage.js";
import { edit, isOpenGround, section, set, store } from "./store.js";

/** A longer list is not read; the map marks them all. */
const MOST_LISTED = 8;

/** @param {string} cause @param {Doubt[]} doubts */
function doubtsOfCause(cause, doubts) {
  const own = doubts.filter((doubt) => doubt.cause === cause);
  const [{ kind, remedy }] = own;
  const marks = doubts.some((doubt) => doubt.kind === kind && doubt.cause !== cause) ? own.map(({ id }) => id) : [kind];
  const items = own.slice(0, MOST_LISTED).map((doubt) => {
    const buttons = doubtButtons(doubt);
    if (doubt.at) buttons.prepend(button("Show", () => goTo({ kind: "doubt", index: doubts.indexOf(doubt) })));
    return el("li", {}, `${doubt.finding}.`, buttons);
  });
  return el(
    "details",
    { open: own.length <= MOST_LISTED },
    el("summary", {}, `${own.length} of the kind “${kind}”`),
    el("p", { className: "small" }, `For all of them: ${remedy}.`),
    el("ul", { className: "plain" }, items),
    button("Accept all of this kind", () => edit(...marks.map((value) => ({ path: [section(), "checked", "-"], value })))),
  );
}

/** @param {SiteState} site */
export function networkStep({ doubts, doubtCount, warnings }) {
  const { nodes, edges, onGlobe } = store.network;
  return [
    el("h2", {}, `Is this the right ${section()}?`),
    el(
      "p",
      {},
      isOpenGround()
        ? "An intruder may walk anywhere on it that is not blocked. To change its features, edit the scenario or its drawing, and open it again."
        : `It has ${edges.length.toLocaleString("en")} links between ${nodes.length.toLocaleString("en")} places. Click a link to see what the file says of it, or to remove it. Click a place to add a link.`,
    ),
    ...errorsAt([section()], true),
    !!onGlobe && toggle("Show a street map", "street-map", store.streetMap, (streetMap) => set({ streetMap })),
    !!onGlobe &&
      el(
        "p",
        { className: "small" },
        `A street map tells ${new URL(store.state.tiles).host} where your site is. Nothing else leaves this computer.`,
      ),
    el("h2", {}, doubtCount ? `${doubtCount} doubt${doubtCount > 1 ? "s" : ""} to check` : "No open doubts"),
    doubtCount > 0 &&
      el(
        "p",
        {},
        "A doubt is a place where the file could be read in two ways. A plan cannot guard a way in that is missing from the map.",
      ),
    ...[...new Set(doubts.map(({ cause }) => cause))].map((cause) => doubtsOfCause(cause, doubts)),
    warnings.length > 0 &&
      el(
        "details",
        {},
        el("summary", {}, "Notes from reading the file"),
        el(
          "ul",
          { className: "plain small" },
          warnings.map((warning) => el("li", {}, warning)),
        ),
      ),
  ];
}
