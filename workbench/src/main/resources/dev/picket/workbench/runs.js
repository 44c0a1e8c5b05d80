// The runs of a site: naming them, going back to one, and comparing two.
import { button, el, row } from "./dom.js";
import { choice, fields, textBox } from "./fields.js";
import { act, store } from "./store.js";

/** The names of the two that are compared. With none chosen, those are the last two. */
const compared = ["", ""];

/** @param {string} id @param {string[]} header @param {(string | HTMLElement)[][]} rows */
const table = (id, header, rows) =>
  el(
    "table",
    { id },
    el(
      "thead",
      {},
      el(
        "tr",
        {},
        header.map((name) => el("th", { scope: "col" }, name)),
      ),
    ),
    el(
      "tbody",
      {},
      rows.map((cells) =>
        el(
          "tr",
          {},
          cells.map((cell) => el("td", {}, cell)),
        ),
      ),
    ),
  );

/** @param {RunRow} run @param {RunRow} other */
function onlyIn(run, other) {
  const own = run.sensors.filter((sensor) => !other.sensors.includes(sensor));
  return [
    el("h3", {}, `Only in ${run.name}`),
    el(
      "ul",
      { className: "plain small" },
      (own.length ? own : ["No sensor"]).map((sensor) => el("li", {}, sensor)),
    ),
  ];
}

/** @param {RunRow[]} runs */
function comparison(runs) {
  const pair = compared.map((name, side) => runs.find((run) => run.name === name) ?? runs[runs.length - 2 + side]);
  const names = Object.fromEntries(runs.map(({ name }) => [name, name]));
  const targets = [...new Set(pair.flatMap(({ chances }) => chances.map(([target]) => target)))];
  return el(
    "div",
    { id: "comparison" },
    el("h2", {}, "Compare two runs"),
    row(
      pair.map((run, side) =>
        choice(side ? "with" : "Compare", `compared-${side}`, names, run.name, (name) => {
          compared[side] = name;
          store.render();
        }),
      ),
    ),
    table(
      "compared",
      ["Figure", ...pair.map(({ name }) => name)],
      [
        ...targets.map((target) => [`Stopped at ${target}`, ...pair.map(({ chances }) => new Map(chances).get(target) ?? "no target")]),
        ["Expected loss", ...pair.map(({ loss }) => loss)],
        ["Spent", ...pair.map(({ cost }) => cost)],
        ["Budget", ...pair.map(({ budget }) => budget)],
      ],
    ),
    onlyIn(pair[0], pair[1]),
    onlyIn(pair[1], pair[0]),
  );
}

/** @param {RunRow[]} runs */
export function runsSection(runs) {
  const shown = runs.find((run) => run.shown);
  return runs.length
    ? [
        el("h2", {}, "Runs"),
        el(
          "p",
          { className: "small" },
          "Press a run to go back to its plan and its scenario. Its gap is how far it may be from the best, as a share of all that is at stake.",
        ),
        table(
          "runs",
          ["Run", "Lowest chance", "Expected loss", "Cost", "Gap"],
          runs.map((run) => [
            button(run.name, () => act("restore", { run: run.name }), { ariaPressed: String(run.shown) }),
            run.lowest,
            run.loss,
            run.cost,
            run.gap,
          ]),
        ),
        shown && fields(textBox("This run's name", "run-name", shown.name, (name) => act("rename", { run: shown.name, name }))),
        runs.length > 1 && comparison(runs),
      ]
    : [];
}
