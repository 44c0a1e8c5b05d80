// Steps 3 to 5: solving, trying changes, and saving.
import { button, el, markup, row } from "./dom.js";
import { choice, complaint } from "./fields.js";
import { site as map } from "./stage.js";
import { act, set, store } from "./store.js";

const GAMES = {
  pure: "Fixed sensors",
  mixed: "A random rota, whose odds the intruder knows",
  nash: "A random rota that the intruder cannot study",
};
const settings = { game: "pure", seconds: "60", configurations: "12", name: "" };

let followedRun = "";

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
  button(label, () => act(action, { ...settings, fromMap }), {
    disabled: store.state.solving,
    className: action === "solve" ? "primary" : "",
  });

const progress = () =>
  store.state.solving &&
  el("div", {}, el("div", { id: "progress", role: "status" }, "Starting…"), row(button("Stop and keep the best plan", () => act("stop"))));

/** @param {SiteState} site */
const incomplete = ({ problems }) => [
  el("h2", {}, "The site is not complete yet"),
  ...problems.map(complaint),
  row(button("Describe the site", () => set({ step: "site" }))),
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
    row(solveButton("Solve", "solve")),
    progress(),
    ...(site.plan.solved && !store.state.solving
      ? [markup(site.plan.answer), markup(site.plan.targets), row(button("Zoom to the plan", () => map.frame()))]
      : []),
  ];
}

/** @param {RunRow[]} runs */
function runsTable(runs) {
  /** @type {(keyof RunRow)[]} */
  const columns = runs.some(({ guarantee }) => guarantee) ? ["budget", "value", "guarantee", "gap"] : ["budget", "value", "gap"];
  return el(
    "table",
    { id: "runs" },
    el(
      "thead",
      {},
      el(
        "tr",
        {},
        ["run", ...columns].map((name) => el("th", { scope: "col" }, name[0].toUpperCase() + name.slice(1))),
      ),
    ),
    el(
      "tbody",
      {},
      runs.map((run) =>
        el(
          "tr",
          {},
          el(
            "td",
            {},
            button(run.name, () => act("restore", { run: run.name }), { ariaPressed: String(run.shown) }),
          ),
          columns.map((column) => el("td", {}, String(run[column]))),
        ),
      ),
    ),
  );
}

/** @param {SiteState} site */
export function whatIfStep(site) {
  if (!site.plan) return incomplete(site);
  return [
    el("h2", {}, "Try a change"),
    el("p", {}, "Click a link, a post or a sensor to place, move, require or forbid one. The weakest routes and the value follow at once."),
    markup(site.plan.answer),
    row(solveButton("Solve again from here", "solve", true), solveButton("Draw the budget curve", "sweep")),
    progress(),
    ...(site.runs.length
      ? [
          el("h2", {}, "Runs"),
          el("p", { className: "small" }, "Press a run to go back to its plan and its scenario."),
          runsTable(site.runs),
        ]
      : []),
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
        "The sensors on the map were not solved for the site as it stands, so the plan would be saved without a proof.",
      ),
    el("p", {}, "The plan is saved beside the scenario: as data, as a page to read or sign, as a table of sensors, and as a map."),
    el("p", { className: "small" }, "To solve it again from a terminal: ", el("code", {}, `picket solve ${file} --game ${settings.game}`)),
  ];
}
