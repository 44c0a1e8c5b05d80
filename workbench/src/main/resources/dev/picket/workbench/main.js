// Puts the workbench together.
import { drawCard } from "./card.js";
import { button, byId, el, fill, markup, row } from "./dom.js";
import { networkStep } from "./network-step.js";
import { removeAll, selection } from "./features.js";
import { open, openStep } from "./open-step.js";
import { addSearch } from "./search.js";
import { siteStep } from "./site-step.js";
import { followRun, keepStep, solveStep, whatIfStep } from "./solve-steps.js";
import { drawStage } from "./stage.js";
import { act, isOpenGround, loadCatalogue, request, set, store, textAt, update } from "./store.js";

const STEPS = [
  { id: "network", label: "Network", draw: networkStep },
  { id: "site", label: "Site", draw: siteStep },
  { id: "solve", label: "Solve", draw: solveStep },
  { id: "what-if", label: "What if", draw: whatIfStep },
  { id: "keep", label: "Keep", draw: keepStep },
];

/** @param {string} step */
function go(step) {
  set({ step, tool: null, pen: null, selected: [], notice: "" });
  byId("panel").scrollTop = 0;
}

function drawFrame() {
  const { site } = store.state;
  const index = STEPS.findIndex(({ id }) => id === store.step);
  const next = STEPS[index + 1];
  if (site) followRun(site);
  fill(
    byId("top"),
    el("h1", {}, site ? textAt(["name"]) || site.file.replace(/.*[\\/]/, "") : "Picket"),
    el(
      "span",
      { className: "small grow" },
      site ? `${site.file}, ${site.saved && !site.unsavedWork ? "saved" : "not saved yet"}` : "Where should the sensors go?",
    ),
    site
      ? [
          button("Undo", () => act("undo"), { disabled: !site.canUndo }),
          button("Redo", () => act("redo"), { disabled: !site.canRedo }),
          button("Open another", () => go("open")),
        ]
      : [],
  );
  fill(
    byId("steps"),
    (site ? STEPS : []).map(({ id, label }, place) =>
      button(`${place + 1} ${id === "network" && isOpenGround() ? "Draw" : label}`, () => go(id), {
        ariaCurrent: place === index ? "step" : null,
      }),
    ),
  );
  fill(
    byId("panel"),
    site && index >= 0 ? [...STEPS[index].draw(site), next && row(button(`Next: ${next.label}`, () => go(next.id)))] : openStep(),
  );
  Object.assign(byId("notice"), { textContent: store.notice, className: store.noticeIsGood ? "good" : "" });
  drawCard();
}

// Leaving a field for a button sends an edit. If its answer replaced the button in mid-click, the click would be lost.
let pressed = false;
let stale = false;
addEventListener(
  "pointerdown",
  () => {
    pressed = true;
  },
  true,
);
for (const release of ["pointerup", "pointercancel", "change"]) {
  addEventListener(
    release,
    ({ target }) => {
      if (release === "change" && !(target instanceof HTMLSelectElement)) return;
      pressed = false;
      setTimeout(() => stale && store.render());
    },
    true,
  );
}

store.render = (only) => {
  if (!only) stale = pressed;
  if (!only && !stale) drawFrame();
  if (store.progress.figures) document.getElementById("progress")?.replaceChildren(markup(store.progress.figures));
  drawStage();
};

addEventListener("keydown", (event) => {
  const key = event.key.toLowerCase();
  if (key === "escape") set({ tool: null, pen: null, picked: null, selected: [] });
  if (key === "delete" && !(event.target instanceof HTMLInputElement && event.target.type !== "checkbox") && selection().length)
    removeAll(selection());
  if (!(event.ctrlKey || event.metaKey) || event.target instanceof HTMLInputElement || !["z", "y"].includes(key)) return;
  event.preventDefault();
  if (store.state.site) act(key === "y" || event.shiftKey ? "redo" : "undo");
});

addSearch();
store.catalogue = await request("catalogue").catch(() => store.catalogue);
await update(() => request("state"));
await (store.state.pdf ? open({ file: store.state.pdf }) : loadCatalogue());
