// The card beside the map: what is picked, and what can be done with it.
import { aim, featureOf } from "./aiming.js";
import { button, byId, el, fill, row } from "./dom.js";
import { featuresCard, penCard } from "./feature-card.js";
import { keyOf, removeAll, selection } from "./features.js";
import { choice, errorsAt, field, fields, numberBox } from "./fields.js";
import { nodeName } from "./geometry.js";
import { act, edit, listAt, posts, request, section, set, store, textAt, valueAt } from "./store.js";
import { finishTool, linkTool, moveTool, siteOf, targetAt, toggleIn, toggleTarget, toolButton } from "./tools.js";

let sensorInHand = "";

/** @param {Doubt} doubt */
export function doubtButtons({ id, join }) {
  const accept = { path: [section(), "checked", "-"], value: id };
  /** @param {Edit[]} edits */
  const settle = (...edits) => {
    set({ picked: null });
    edit(...edits);
  };
  return row(
    join && button("Join", () => settle({ path: ["network", "edits", "join", "-"], value: join }, accept)),
    button("Accept as read", () => settle(accept)),
  );
}

/** @param {string} site */
function sensorActions(site, catalogue = listAt(["sensors"]).map((_, index) => textAt(["sensors", index, "id"]))) {
  const sensor = catalogue.includes(sensorInHand) ? sensorInHand : catalogue[0];
  const placed = store.state.site?.plan?.view.sensors.filter(({ mark }) => mark.id === site) ?? [];
  const [installed, required] = [textAt(["installed", site]), textAt(["required", site])];
  const forbidden = listAt(["forbidden"]).includes(site);
  const free = !installed && !required && !forbidden;
  return [
    ...placed.map(({ mark }) => el("p", {}, `${mark.label}.`)),
    free &&
      row(
        choice("Sensor", "sensor-in-hand", Object.fromEntries(catalogue.map((id) => [id, id])), sensor, (id) => {
          sensorInHand = id;
          store.render();
        }),
      ),
    row(
      free && store.state.site?.plan && button("Place it", () => act("deploy", { to: site, sensor })),
      free && placed.length > 0 && [toolButton(moveTool(site)), button("Take it away", () => act("deploy", { from: site }))],
      (free || !!required) &&
        button(required ? `Stop requiring ${required}` : "Require it", () =>
          edit({ path: ["required", site], value: required ? undefined : sensor }),
        ),
      (free || !!installed) &&
        button(installed ? `Remove the installed ${installed}` : "Mark as installed", () =>
          edit({ path: ["installed", site], value: installed ? undefined : sensor }),
        ),
      (free || forbidden) && button(forbidden ? "Allow sensors" : "Forbid sensors", () => toggleIn(["forbidden"], site)),
    ),
    ...errorsAt(["installed", site]),
    ...errorsAt(["required", site]),
  ];
}

/** @param {Thing} thing */
function nodeCard(thing) {
  const [id] = store.network.nodes[thing.index];
  const holdsSensors =
    valueAt(["junctions"]) !== undefined || store.state.site?.plan?.view.sensors.some(({ mark }) => mark.id === siteOf(thing));
  return [
    el("h2", {}, nodeName(thing.index)),
    row(
      button(listAt(["sources"]).includes(id) ? "No longer a way in" : "Make it a way in", () => toggleIn(["sources"], id)),
      button(targetAt(thing.index) < 0 ? "Make it a target" : "No longer a target", () => toggleTarget(thing.index)),
      toolButton(linkTool(thing.index)),
    ),
    ...(holdsSensors ? sensorActions(siteOf(thing)) : []),
  ];
}

/** @param {Thing} thing */
function edgeCard(thing) {
  const [id, name, from, to, whole] = store.network.edges[thing.index];
  const direction = ["network", "edits", "oneWay", whole];
  const oneWay = store.network.oneWay.includes(thing.index);

  const drawn = store.network.features.find((feature) => feature.kind === "link" && feature.id === id.replace(/[~#]\d+$/, ""));
  const attributes = el("dl");
  request(`edge?${encodeURIComponent(id)}`).then(
    (/** @type {string[][]} */ pairs) =>
      fill(
        attributes,
        [["Id", id], ...pairs].flatMap(([key, value]) => [el("dt", {}, key), el("dd", {}, value)]),
      ),
    () => attributes.remove(),
  );
  return [
    el("h2", {}, name || "Link"),
    el("p", { className: "small" }, `From ${nodeName(from)} to ${nodeName(to)}`),
    ...sensorActions(id),
    row(
      button(oneWay ? "Reverse it" : "Make it one-way", () =>
        edit({ path: direction, value: oneWay === (textAt(direction) === "backward") ? "forward" : "backward" }),
      ),
      drawn && button("Reshape it", () => set({ selected: [keyOf(drawn)] })),
      oneWay && button("Make it two-way", () => edit({ path: direction, value: "both" })),
      button("Remove the link", () => edit({ path: ["network", "edits", "remove", "-"], value: whole })),
    ),
    fields(field("Time to cross, seconds", ["network", "edits", "time", whole], { kind: "time" })),
    attributes,
  ];
}

/** A mast may have a post for each heading. @param {Thing} thing */
function postCard({ index }) {
  const post = posts()[index];
  if (!post) return [];

  const own = featureOf(post);
  const feature =
    own ??
    store.network.features.find(({ id, kind }) => kind !== "place" && [post.site, post.site.replace(/:\d+$/, "")].includes(`post:${id}`));
  const here = posts().flatMap((each, other) => (String(each.at) === String(post.at) ? [[String(other), each.name]] : []));
  return [
    el("h2", {}, post.name),
    here.length > 1 &&
      row(
        choice("Posts here", "post-here", Object.fromEntries(here), String(index), (other) =>
          set({ picked: { kind: "post", index: Number(other) } }),
        ),
      ),
    ...sensorActions(post.site, post.sensors),
    post.heading !== undefined && el("p", { className: "small" }, "Drag the square to move it, and the circle to turn it."),
    post.heading !== undefined &&
      fields(numberBox("Heading, degrees", "heading", String(post.heading), "number", (heading) => aim(post, post.at, heading))),
    row(
      feature && button(own ? "Name or place it" : "Change its delay or shape", () => set({ selected: [keyOf(feature)] })),
      own && button("Remove the mast", () => removeAll([own])),
    ),
  ];
}

/** @param {Thing} thing */
function landmarkCard({ index }) {
  const { name, kind } = store.network.landmarks[index];
  return [
    el("h2", {}, name),
    el("p", { className: "small" }, `This ${kind} is on the map only to help you find your way. It is no part of the network.`),
  ];
}

export function drawCard() {
  const { picked, tool, pen } = store;
  const doubt = picked?.kind === "doubt" ? store.state.site?.doubts[picked.index] : undefined;
  if (pen) fill(byId("card"), penCard(pen));
  else if (selection().length) fill(byId("card"), featuresCard(selection()));
  else if (tool)
    fill(
      byId("card"),
      el("h2", {}, tool.name),
      el("p", {}, tool.prompt),
      row(button("Done", finishTool, { className: "primary" }), !!tool.finish && button("Cancel", () => set({ tool: null }))),
    );
  else if (doubt)
    fill(
      byId("card"),
      el("h2", {}, "Is this read right?"),
      el("p", {}, `${doubt.finding}.`),
      doubtButtons(doubt),
      !doubt.join && el("p", { className: "small" }, `Otherwise: ${doubt.remedy}.`),
    );
  else if (picked && picked.kind !== "doubt")
    fill(
      byId("card"),
      { node: nodeCard, edge: edgeCard, post: postCard, landmark: landmarkCard }[picked.kind](picked),
      row(button("Close", () => set({ picked: null }))),
    );
  else fill(byId("card"));
}
