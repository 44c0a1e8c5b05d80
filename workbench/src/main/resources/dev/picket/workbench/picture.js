// A picture's scale, and making a picture of a page of a PDF.
import { ask, el, row } from "./dom.js";
import { change, mapped } from "./features.js";
import { fields, numberBox, tidy } from "./fields.js";
import { lengthOf } from "./geometry.js";
import { describeLength } from "./map-scale.js";
import { penButton } from "./pens.js";
import { complain, listAt, request, section, set, store, textAt } from "./store.js";

/** The longer side of a page's picture, in pixels: enough to read the doors on a sheet of A1. */
const PAGE_PIXELS = 4000;
/** The server's limit on a picture, which here is put on each image in the PDF. */
const MOST_PIXELS = 50_000_000;
/** A question has room for this many pages as buttons. */
const MOST_PAGES = 100;

/** The distance that was marked, by the scale as it stands. */
let marked = 0;

/** Scales the picture and all that is drawn on it, about the origin. @param {number} factor */
async function rescale(factor) {
  if (!(factor > 0 && Number.isFinite(factor))) return complain("A distance must be above 0.");
  marked = 0;
  await change(store.network.features, ({ geometry }) => ({ geometry: mapped(geometry, ([x, y]) => [factor * x, factor * y]) }), [
    ...["topLeft", "topRight", "bottomLeft"].map((corner) => ({
      path: ["picture", corner],
      value: listAt(["picture", corner]).map((value) => tidy(factor * Number(value))),
    })),
    ...(listAt([section(), "checked"]).includes("scale") ? [] : [{ path: [section(), "checked", "-"], value: "scale" }]),
  ]);
}

/** @returns {Pen} */
const scalePen = () => ({
  name: "Mark a known distance",
  shape: "LineString",
  corners: 2,
  prompt: "Click both ends of something whose length you know, such as the picture's own scale bar. The longer it is, the better.",
  use: (corners) => {
    marked = lengthOf(corners);
    set({ notice: "" });
    document.getElementById("known-distance")?.focus();
  },
});

/** A picture that a world file placed, or that lies under another file's drawing, keeps its scale. */
export function scaleSection() {
  const { pictureAt } = store.network;
  if (!pictureAt || !listAt([section(), "doubts"]).some((_, index) => textAt([section(), "doubts", index, "kind"]) === "scale")) return [];
  const isGuess = !listAt([section(), "checked"]).includes("scale");
  return [
    el("h2", {}, isGuess ? "First, give the picture its scale" : "The picture's scale"),
    el(
      "p",
      { className: isGuess ? "fault" : "small" },
      isGuess ? "Every distance is a guess until you do." : `The picture is ${describeLength(lengthOf(pictureAt.slice(0, 2)))} wide.`,
    ),
    row(penButton(scalePen())),
    marked > 0 && fields(numberBox("That distance, metres", "known-distance", "", "length", (metres) => rescale(metres / marked))),
  ];
}

/** Draws a page of a PDF, puts it in the folder as a PNG and returns that file's name; nothing if the planner picks no page.
 * @param {string} file */
export async function pictureOfPdf(file) {
  const answer = await fetch(`pdf?${encodeURIComponent(file)}`);
  if (!answer.ok) throw new Error(await answer.text());
  const data = await answer.arrayBuffer();
  const pdfjs = await import("./pdf.min.mjs");
  pdfjs.GlobalWorkerOptions.workerSrc = "pdf.worker.min.mjs";
  /** @param {boolean} stopAtErrors */
  const load = (stopAtErrors) =>
    pdfjs.getDocument({
      data: data.slice(0),
      stopAtErrors,
      maxImageSize: MOST_PIXELS,
      isEvalSupported: false,
      wasmUrl: location.href.replace(/[^/]*$/, ""),
    }).promise;
  try {
    const { numPages } = await load(false);
    const number =
      numPages === 1
        ? 1
        : 1 +
          (await ask(
            "Which page shows the site?",
            Array.from({ length: Math.min(numPages, MOST_PAGES) }, (_, index) => String(index + 1)),
          ));
    if (number === 0) return undefined;
    // A lenient reading forgives the flaws of ordinary files, but would leave out an image that is too large without a word.
    const picture = await draw(await load(true), number).catch(async (error) => {
      if (/maximum allowed size/.test(error.message))
        throw new Error(`it has an image of more than ${MOST_PIXELS.toLocaleString("en")} pixels`);
      return draw(await load(false), number);
    });
    const name = `${file.replace(/.*[\\/]|\.pdf$/gi, "")}-page-${number}.png`;
    await request(`upload?${encodeURIComponent(name)}`, picture);
    return name;
  } catch (error) {
    throw new Error(
      `${file}: no picture could be made of it (${error instanceof Error ? error.message : error}); save the page as a PNG, and open that`,
    );
  }
}

/** @param {import("./pdf.min.mjs").PdfDocument} pdf @param {number} number @returns {Promise<Blob>} */
async function draw(pdf, number) {
  const page = await pdf.getPage(number);
  const { width, height } = page.getViewport({ scale: 1 });
  const viewport = page.getViewport({ scale: PAGE_PIXELS / Math.max(width, height) });
  const canvas = el("canvas", { width: viewport.width, height: viewport.height });
  await page.render({ canvas, viewport }).promise;
  return new Promise((resolve, reject) => canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("its page is empty")))));
}
