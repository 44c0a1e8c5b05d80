// Steps 3 to 5: solving, trying changes, and saving.
import { button, el, markup, row } from "./dom.js";
import { choice, complaint, field, fields, toggle } from "./fields.js";
import { cameraPen, penButton } from "./pens.js";
import { runsSection } from "./runs.js";
import { site as map } from "./stage.js";
import { act, edit, isOpenGround, set, store, textAt } from "./store.js";

const GAMES = {
  pure: "Fixed sensors",
  mixed: "A random rota, whose odds the intruder knows",
  nash: "A random rota that the intruder cannot study",
};
const settings = { game: "pure", seconds: "60", configurations: "12", name: "" };

let followedRun = "";
let keepsProof = false;

/** A plan that is brought back is solved again in its own game. @param {SiteState} site */
export function followRun({ run }) {
  if (run && run.name !== followedRun) settings.game = run.game;
  followedRun = run?.name ?? followedRun;
}

/** @param {string} label @param {keyof typeof settings} key @param {string} shown */
function setting(label, key, shown = settings[key]) {
  const input = el("input", { id: key, type: "text", size: key === "name" ? 30 : 5, defaultValue: shown });
  input.oninput = () => {
    settings[key] = input.value;
  };
  return el("label", { className: "row" }, label, input);
}

/** @param {string} label @param {string} action @param {boolean} fromMap */
const solveButton = (label, action, fromMap = false) =>
  button(label, () => act(action, { ...settings, fromMap, proof: keepsProof }), {
    disabled: store.state.solving,
    className: action === "solve" ? "primary" : "",
  });

/** @param {PlanState} plan */
const spareButtons = ({ detersAll }) =>
  detersAll && row(solveButton("Find the cheapest such plan", "cheapest"), solveButton("Find the widest margin", "widest"));

const progress = () =>
  store.state.solving &&
  el("div", {}, el("div", { id: "progress", role: "status" }, "Searching…"), row(button("Stop and keep the best plan", () => act("stop"))));

/** @param {SiteState} site */
const incomplete = ({ problems }) => [
  el("h2", {}, "The site is not complete yet"),
  ...problems.map(complaint),
  row(
    button("Draw it", () => set({ step: "network" })),
    button("Describe the site", () => set({ step: "site" })),
  ),
];

/** @param {SiteState} site */
export function solveStep(site) {
  if (!site.plan) return incomplete(site);
  return [
    el("h2", {}, "Find the best plan"),
    row(
      choice("Plan", "game", GAMES, settings.game, (game) => {
        settings.game = game;
        store.render();
      }),
    ),
    setting("Time limit, seconds", "seconds"),
    settings.game !== "pure" && setting("Most configurations in the rota (empty for any number)", "configurations"),
    toggle("Keep a proof that anyone can check, and check it", "proof", keepsProof, (value) => {
      keepsProof = value;
      store.render();
    }),
    row(solveButton("Solve", "solve")),
    progress(),
    ...(site.plan.solved && !store.state.solving
      ? [markup(site.plan.answer), spareButtons(site.plan), markup(site.plan.targets), row(button("Zoom to the plan", () => map.frame()))]
      : []),
  ];
}

/** @param {SiteState} site */
export function whatIfStep(site) {
  if (!site.plan) return incomplete(site);
  return [
    el("h2", {}, "Try a change"),
    el(
      "p",
      {},
      "Click a link, a post or a sensor to place, move, require or forbid one. The weakest routes and the chances follow at once.",
    ),
    isOpenGround() && row(penButton(cameraPen())),
    markup(site.plan.answer),
    spareButtons(site.plan),
    row(solveButton("Solve again from here", "solve", true), solveButton("Draw the budget curve", "sweep")),
    progress(),
    ...runsSection(site.runs),
    markup(site.charts),
    el("h2", {}, "The weakest routes"),
    markup(site.plan.routes),
  ];
}

/** @param {SiteState} site */
export function keepStep({ file, plan }) {
  /** @param {boolean} withPlan */
  const save = async (withPlan) => {
    const wanted = { name: settings.name || file, withPlan };
    await act("save", wanted);
    const [taken] = /^.* already exists/.exec(store.noticeIsGood ? "" : store.notice) ?? [];
    if (taken && confirm(`${taken.replace(":", "")}. Replace it, and any other file of this plan?`))
      await act("save", { ...wanted, replace: true });
    settings.name = store.noticeIsGood ? "" : settings.name;
  };
  return [
    el("h2", {}, "Keep your work"),
    fields(field("The site's name", ["name"], { kind: "text" }), field("Your name", ["author"], { kind: "text" })),
    !!textAt(["picture", "file"]) &&
      toggle("Put the picture into the page", "in-page", textAt(["picture", "inPage"]) === "true", (value) =>
        edit({ path: ["picture", "inPage"], value }),
      ),
    setting("Scenario file", "name", settings.name || file),
    row(
      !!plan && button("Save the scenario and the plan", () => save(true), { className: "primary" }),
      button("Save the scenario only", () => save(false)),
    ),
    !!plan &&
      !plan.solved &&
      el(
        "p",
        { className: "fault" },
        "The sensors on the map were not solved for the site as it stands, so the plan would be saved without a certificate.",
      ),
    !!plan && el("p", {}, el("a", { href: "page", target: "_blank", rel: "noopener" }, "Open the plan, to print and sign")),
    el(
      "p",
      {},
      "The plan is saved beside the scenario: as data, as a page to read or sign, as a table of sensors, and as a map, with its proof if you kept one.",
    ),
    el("p", { className: "small" }, "To solve it again from a terminal: ", el("code", {}, `picket solve ${file} --game ${settings.game}`)),
  ];
}
