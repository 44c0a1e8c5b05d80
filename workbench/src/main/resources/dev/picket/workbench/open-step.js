// Choosing what to work on.
import { button, el, fill, row } from "./dom.js";
import { pictureOfPdf } from "./picture.js";
import { loadCatalogue, post, request, set, store, update } from "./store.js";

/** @type {Record<string, string>} */
const EXAMPLES = {
  "substation.yaml": "A substation, as open ground",
  "facility.yaml": "A fenced facility",
  "harbour.json": "A container port",
  "office.yaml": "An office network",
};

const CATALOGUE = "picket-catalogue.yaml";

/** With no file and no example, it starts a blank site.
 * @param {{file?: string, example?: string, as?: string}} what @param {File[]} uploads */
export async function open(what, uploads = []) {
  const { site } = store.state;
  if (site?.unsavedWork && !confirm("The open site has edits or a plan that are not saved. Discard them?")) return;
  await update(async () => {
    for (const file of uploads) await request(`upload?${encodeURIComponent(file.name)}`, file);
    const isPdf = /\.pdf$/i.test(what.file ?? "");
    const file = isPdf && what.file ? await pictureOfPdf(what.file) : what.file;
    if (file === CATALOGUE || (isPdf && !file)) return request("state");
    return post("open", { ...what, file, discard: !!site?.unsavedWork });
  });
  if (store.noticeIsGood) set({ step: "network", tool: null, pen: null, picked: null, selected: [] });
  await loadCatalogue();
}

export function openStep() {
  const files = el("div");
  request("files").then((/** @type {{folder: string, files: string[]}} */ found) =>
    fill(
      files,
      el("p", { className: "small" }, found.files.length ? found.folder : `There is no picture, network or scenario in ${found.folder}.`),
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
    const main = chosen.find(({ name }) => /\.(ya?ml|shp|png|jpe?g|pdf)$/i.test(name) && name !== CATALOGUE) ?? chosen[0];
    if (main) open({ file: main.name }, chosen);
  };
  return [
    el("h2", {}, "Open your own"),
    el(
      "label",
      {},
      el(
        "p",
        {},
        "A floor plan or an aerial picture (PNG, JPEG or PDF), a DXF, a GIS file or a table of links, or a saved scenario. Choose a picture's world file with it. They are copied into the workbench's folder.",
      ),
      chooser,
    ),
    el("h2", {}, "Start from nothing"),
    row(
      button("Draw a site", () => open({ as: "ground" })),
      button("Draw a network of links", () => open({ as: "network" })),
    ),
    el("h2", {}, "Try an example"),
    row(Object.entries(EXAMPLES).map(([example, label]) => button(label, () => open({ example })))),
    el("h2", {}, "In the folder"),
    files,
  ];
}
