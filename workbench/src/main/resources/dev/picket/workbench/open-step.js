// Choosing what to work on.
import { button, el, fill, row } from "./dom.js";
import { post, request, set, store, update } from "./store.js";

/** @type {Record<string, string>} */
const EXAMPLES = {
  "substation.yaml": "A substation, as open ground",
  "facility.yaml": "A fenced facility",
  "harbour.json": "A container port",
  "office.yaml": "An office network",
};

/** @param {{file?: string, example?: string}} what @param {File[]} uploads */
async function open(what, uploads = []) {
  const { site } = store.state;
  if (site?.unsavedWork && !confirm("The open site has edits or a plan that are not saved. Discard them?")) return;
  await update(async () => {
    for (const file of uploads) await request(`upload?${encodeURIComponent(file.name)}`, file);
    return post("open", { ...what, discard: !!site?.unsavedWork });
  });
  if (store.noticeIsGood) set({ step: "network", tool: null, picked: null });
}

export function openStep() {
  const files = el("div");
  request("files").then((/** @type {{folder: string, files: string[]}} */ found) =>
    fill(
      files,
      el("p", { className: "small" }, found.files.length ? found.folder : `There is no network or scenario in ${found.folder}.`),
      el(
        "ul",
        { className: "plain" },
        found.files.map((file) =>
          el(
            "li",
            {},
            button(file, () => open({ file })),
          ),
        ),
      ),
    ),
  );
  const chooser = el("input", { type: "file", id: "chooser", multiple: true });
  chooser.onchange = () => {
    const chosen = [...(chooser.files ?? [])];
    const main = chosen.find(({ name }) => /\.(ya?ml|shp)$/i.test(name)) ?? chosen[0];
    if (main) open({ file: main.name }, chosen);
  };
  return [
    el("h2", {}, "Try an example"),
    row(Object.entries(EXAMPLES).map(([example, label]) => button(label, () => open({ example })))),
    el("h2", {}, "Open your own"),
    el(
      "label",
      {},
      el(
        "p",
        {},
        "A network (OpenStreetMap, Shapefile, GeoJSON, CSV and more), a saved scenario or its plan. It is copied into the workbench's folder.",
      ),
      chooser,
    ),
    el("h2", {}, "In the folder"),
    files,
  ];
}
