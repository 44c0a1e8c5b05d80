// Step 1: is this the right site?
import { doubtButtons } from "./card.js";
import { button, el, row } from "./dom.js";
import { drawSection } from "./draw-section.js";
import { open } from "./open-step.js";
import { errorsAt, toggle } from "./fields.js";
import { goTo } from "./stage.js";
import { edit, isOpenGround, section, set, store, textAt } from "./store.js";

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
    el("p", { className: "small" }, `What to do: ${remedy}.`),
    el("ul", { className: "plain" }, items),
    own.length > 1 &&
      button("Accept all of this kind", () => edit(...marks.map((value) => ({ path: [section(), "checked", "-"], value })))),
  );
}

/** Offers the other reading of a file that has just been opened. @param {SiteState} site */
function otherReading({ isNew }) {
  const file = textAt([section(), "file"]) || textAt(["picture", "file"]) || undefined;
  const canChange = isNew && !!store.network.inFile && (!!file || (!store.network.features.length && !store.network.edges.length));
  return (
    canChange &&
    row(
      button(isOpenGround() ? "Plan on a network of links instead" : "Plan on open ground instead", () =>
        open({ file, as: isOpenGround() ? "network" : "ground" }),
      ),
    )
  );
}

/** @param {SiteState} site */
export function networkStep(site) {
  const { doubts, doubtCount, warnings } = site;
  const { nodes, edges, onGlobe, features } = store.network;
  // The drawing's own text says what is still to be drawn.
  const isBegun = isOpenGround() ? features.some(({ kind }) => kind === "boundary") : edges.length > 0;
  return [
    ...(isOpenGround() || !isBegun
      ? []
      : [
          el("h2", {}, "Is this the right network?"),
          el(
            "p",
            {},
            `It has ${edges.length.toLocaleString("en")} links between ${nodes.length.toLocaleString("en")} places. Click a link to see what the file says of it, or to remove it. Click a place to add a link.`,
          ),
        ]),
    ...drawSection(),
    ...(isBegun
      ? [
          section(),
          "drawing",
          "picture",
          ...(isOpenGround() && site.problems.some(({ place }) => place.startsWith("targets[")) ? ["targets"] : []),
        ].flatMap((part) => errorsAt([part], true))
      : []),
    otherReading(site),
    !!onGlobe && toggle("Show a street map", "street-map", store.streetMap, (streetMap) => set({ streetMap })),
    !!onGlobe &&
      el(
        "p",
        { className: "small" },
        `A street map tells ${new URL(store.state.tiles).host} where your site is. Nothing else leaves this computer.`,
      ),
    (!isOpenGround() || !!site.plan) &&
      el("h2", {}, doubtCount ? `${doubtCount} doubt${doubtCount > 1 ? "s" : ""} to check` : "No open doubts"),
    doubtCount > 0 &&
      el(
        "p",
        {},
        "A doubt is something that may make a plan untrue of the real site, such as a way in that is missing from the map. The plan lists those that stay open.",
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
