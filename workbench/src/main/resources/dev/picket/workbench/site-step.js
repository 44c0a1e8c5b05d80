// Step 2: the ways in, the targets, the response, the sensors and the limits.
import { button, el, row } from "./dom.js";
import { catalogueSection } from "./draw-section.js";
import { choice, errorsAt, field, fields, numberOf, tidy, toggle } from "./fields.js";
import { indexOfNode, nodeName } from "./geometry.js";
import { penButton, pens } from "./pens.js";
import { edit, isOpenGround, listAt, remove, section, store, textAt, valueAt } from "./store.js";
import { areaTool, outsideCircleTool, sourceAreaTool, sourceTool, targetTool, toolButton } from "./tools.js";

const PERCENT = /** @type {const} */ ({ kind: "percent" });
const TIME = /** @type {const} */ ({ kind: "time" });
const TEXT = /** @type {const} */ ({ kind: "text" });
/** The spread that a new response time gets, as a share of it. EASI's authors suggest this where none was measured. */
const USUAL_SPREAD = 0.3;

/** @param {string} label */
const inMoney = (label) => (textAt(["currency"]) ? `${label}, ${textAt(["currency"])}` : label);

const falseAlarms = () => `False alarms, %${textAt(["falseAlarmPeriod"]) && ` per ${textAt(["falseAlarmPeriod"])}`}`;

/** A server matters only where some sensor sends it work. */
const hasServer = () =>
  !!textAt(["limits", "serverCapacity"]) || listAt(["sensors"]).some((_, index) => textAt(["sensors", index, "load"]));

/** @param {Value | undefined} node */
function nameOf(node) {
  const place =
    typeof node === "object" && "place" in node
      ? store.network.features.find(({ id, kind }) => kind === "place" && id === node.place)
      : undefined;
  if (place) return String(place.properties.name ?? place.id);
  if (typeof node === "object" && "outside" in node) return "Anywhere outside the line";
  if (typeof node === "object" && ("polygon" in node || "circle" in node)) return "Anywhere in an area";
  if (node === "outside" && isOpenGround()) return "Anywhere on the boundary";
  const index = indexOfNode(String(node));
  return index >= 0 ? nodeName(index) : typeof node === "string" ? node : Object.values(node ?? {}).join(", ");
}

/** @param {string} name @param {Path} path */
const removeButton = (name, path) => button("Remove", () => remove(path), { ariaLabel: `Remove ${name}` });

/** @param {number} index */
function target(index) {
  const path = ["targets", index];
  const name = textAt([...path, "id"]) || nameOf(valueAt([...path, "node"]) ?? valueAt([...path, "place"]));
  const [caught, unseen] = ["detected", "undetected"].map((outcome) => numberOf(textAt([...path, "attacker", outcome])));
  const deters = [...path, "attacker", "detected"];
  return el(
    "fieldset",
    {},
    el("legend", {}, name),
    fields(
      field(inMoney("Loss if missed"), [...path, "defender", "undetected"], { sign: -1, range: "above 0" }),
      field(inMoney("Gain if caught"), [...path, "defender", "detected"], { range: "above 0" }),
      field("Detection that deters, %", deters, {
        ...PERCENT,
        range: "above 0 and below 100",
        shown: Number.isNaN(caught + unseen) ? undefined : String(Number(((100 * unseen) / (unseen - caught)).toFixed(2))),
        edits: (percent) => [{ path: deters, value: percent > 0 ? tidy((-unseen * (100 - percent)) / percent) : "0%" }],
      }),
      field("Name", [...path, "id"], TEXT),
      field("Its own response, seconds", [...path, "responseTime"], TIME),
    ),
    errorsAt(path),
    ["node", "place", "nodes", "polygon", "circle", "sources"].flatMap((part) => errorsAt([...path, part], true)),
    ["defender", "attacker"].flatMap((part) => errorsAt([...path, part])),
    row(
      valueAt([...path, "sources"]) !== undefined &&
        el(
          "span",
          { className: "small grow" },
          `Its intruder starts at ${listAt([...path, "sources"])
            .map(nameOf)
            .join(", ")}.`,
        ),
      removeButton(name, path),
    ),
  );
}

/** @param {number} index */
function sensor(index) {
  const path = ["sensors", index];
  const name = textAt([...path, "id"]);
  const load = [...path, "load"];
  return el(
    "fieldset",
    {},
    el("legend", {}, name),
    fields(
      field("Name", [...path, "id"], TEXT),
      field("Detection, %", [...path, "detection"], PERCENT),
      field(inMoney("Cost"), [...path, "cost"]),
      field(falseAlarms(), [...path, "falseAlarm"], PERCENT),
      !hasServer()
        ? []
        : field("Load on the server, units", load, {
            edits: (value) => [
              { path: load, value },
              { path: [...path, "mode"], value: value > 0 ? "offloaded" : "local" },
            ],
          }),
    ),
    fields(
      field("Range, metres", [...path, "range"], { kind: "length" }),
      ...(textAt([...path, "range"])
        ? [field("Field of view, degrees", [...path, "fieldOfView"]), field("Seconds in view for that detection", [...path, "dwell"], TIME)]
        : []),
    ),
    ["mode", "downgrade"].flatMap((part) => errorsAt([...path, part])),
    errorsAt(path),
    row(removeButton(name, path)),
  );
}

export function siteStep() {
  const sources = listAt(["sources"]);
  const [targets, sensors] = [listAt(["targets"]), listAt(["sensors"])];
  const onNetwork = !isOpenGround();
  const hasSpeed = !onNetwork || valueAt(["network", "file"]) !== undefined || valueAt(["drawing"]) !== undefined;
  return [
    el("h2", {}, "Where can an intruder enter?"),
    el(
      "p",
      { className: "small" },
      onNetwork
        ? "A plan holds only against the ways in that you give, and it will lean on any that you miss."
        : "Anywhere on the boundary, unless the scenario lists its sources.",
      onNetwork &&
        !!store.network.inFile &&
        " It is safest to draw round the ground that you control, and let intruders come from anywhere outside.",
    ),
    onNetwork &&
      row(
        !!store.network.inFile && [toolButton(sourceAreaTool(true)), toolButton(outsideCircleTool()), toolButton(sourceAreaTool(false))],
        toolButton(sourceTool()),
      ),
    el(
      "ul",
      { className: "plain" },
      sources.map((node, index) =>
        el("li", { className: "row" }, el("span", { className: "grow" }, nameOf(node)), removeButton(nameOf(node), ["sources", index])),
      ),
    ),
    ...(sources.length || targets.length ? errorsAt(["sources"], true) : []),
    el("h2", {}, "What must be protected?"),
    onNetwork && row(toolButton(targetTool()), toolButton(areaTool())),
    !onNetwork &&
      row(
        pens()
          .filter(({ name }) => name.startsWith("Target"))
          .map(penButton),
      ),
    ...targets.map((_, index) => target(index)),
    ...(targets.length ? errorsAt(["targets"]) : []),
    targets.length > 1 &&
      choice(
        "An intruder attacks",
        "attack",
        { multi: "any number of targets", single: "one target at most" },
        textAt(["attack"]) || "multi",
        (value) => edit({ path: ["attack"], value }),
      ),
    el("h2", {}, "How fast is the response?"),
    el(
      "p",
      { className: "small" },
      "An alarm counts only if the guards can still get there first. The map shades where it is too late. Leave both times empty to count every alarm.",
    ),
    fields(
      field("Response time, seconds", ["responseTime"], {
        ...TIME,
        edits: (value) => [
          { path: ["responseTime"], value },
          ...(value > 0 && !textAt(["responseSpread"]) ? [{ path: ["responseSpread"], value: tidy(USUAL_SPREAD * value) }] : []),
        ],
      }),
      field("Give or take, seconds", ["responseSpread"], TIME),
      field("Alarms that get through, %", ["communication"], PERCENT),
      hasSpeed ? field("Intruder's speed, metres a second", [section(), "speed"], { kind: "speed" }) : [],
    ),
    el("h2", {}, "Limits"),
    fields(
      field(inMoney("Budget"), ["limits", "budget"]),
      hasServer() ? field("Most load on the server, units", ["limits", "serverCapacity"]) : [],
      field(`Most ${falseAlarms().toLowerCase()}`, ["limits", "falseAlarm"], PERCENT),
      field("Currency", ["currency"], TEXT),
      field("False alarms are counted per", ["falseAlarmPeriod"], TEXT),
    ),
    el(
      "p",
      { className: "small" },
      "A false alarm's figure is the chance of at least one in that time, such as a day.",
      hasServer() &&
        " Some sensors send their data to a shared server, and their loads together must fit it. Any unit will do, such as video streams.",
    ),
    !hasServer() && row(button("Some sensors share a server", () => edit({ path: ["sensors", 0, "load"], value: 0 }))),
    el("h2", {}, "How wrong may the numbers be?"),
    fields(
      field("Sensors weaker by, %", ["uncertainty", "detection"], PERCENT),
      field("Deterring takes more, points", ["uncertainty", "deterrence"], PERCENT),
    ),
    valueAt(["uncertainty"]) !== undefined && row(button("Trust the numbers", () => edit({ path: ["uncertainty"] }))),
    el("h2", {}, "Sensors that you can buy"),
    onNetwork && el("p", { className: "small" }, "To mark one that is already installed, or a one-way link, click the link on the map."),
    ...["installed", "required", "forbidden", "junctions", "posts", "junctionPosts"].flatMap((part) => errorsAt([part], true)),
    ...sensors.map((_, index) => sensor(index)),
    row(
      store.catalogue.sensors
        .filter(
          ({ id }) =>
            (store.catalogue.isOwn || !!textAt(["currency"])) && !sensors.some((_, index) => textAt(["sensors", index, "id"]) === id),
        )
        .map((value) => button(`Add ${value.id}`, () => edit({ path: ["sensors", "-"], value }))),
      button("Add a sensor", () =>
        edit({ path: ["sensors", "-"], value: { id: `sensor-${sensors.length + 1}`, detection: 0.5, cost: 1 } }),
      ),
    ),
    ...catalogueSection(),
    valueAt(["ground", "posts"]) !== undefined &&
      fields(
        field("Offer a mast every so many metres", ["ground", "posts", "every"], { kind: "length" }),
        field("Headings at each", ["ground", "posts", "headings"]),
      ),
    onNetwork &&
      typeof valueAt(["junctions"]) !== "object" &&
      toggle("Junctions can hold sensors too", "junctions", textAt(["junctions"]) === "true", (on) =>
        edit({ path: ["junctions"], value: on || undefined }),
      ),
    onNetwork &&
      typeof valueAt(["junctionPosts"]) !== "object" &&
      (valueAt(["junctionPosts"]) !== undefined || sensors.some((_, index) => textAt(["sensors", index, "range"]))) &&
      toggle("Sensors with a range can stand at any junction", "junctionPosts", textAt(["junctionPosts"]) === "true", (on) =>
        edit({ path: ["junctionPosts"], value: on || undefined }),
      ),
  ];
}
