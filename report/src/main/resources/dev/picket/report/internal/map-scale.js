// Draws a map's scale bar and its north arrow.

/** The bar is a round length of at most this many pixels. */
const LONGEST_BAR = 140;
const INSET = 14;

/** @param {number} metres */
export const describeLength = (metres) =>
  metres < 1000 ? `${Number(metres.toPrecision(3))} m` : `${Number((metres / 1000).toPrecision(3))} km`;

/** @param {CanvasRenderingContext2D} context @param {L.Point} size @param {number} metresInPixel */
export function drawScale(context, size, metresInPixel) {
  const most = LONGEST_BAR * metresInPixel;
  const decade = 10 ** Math.floor(Math.log10(most));
  const metres = decade * ([5, 2].find((step) => step * decade <= most) ?? 1);
  const [start, foot] = [INSET + 30, size.y - INSET];
  const end = start + metres / metresInPixel;
  context.setLineDash([]);
  Object.assign(context, { globalAlpha: 0.85, fillStyle: "#fff" });
  context.fillRect(INSET - 6, foot - 36, end - INSET + 14, 42);
  Object.assign(context, {
    globalAlpha: 1,
    fillStyle: "#1b2229",
    strokeStyle: "#1b2229",
    lineWidth: 2,
    lineJoin: "miter",
    lineCap: "butt",
  });
  Object.assign(context, { font: "600 12px system-ui, sans-serif", textAlign: "center" });
  context.stroke(new Path2D(`M${start} ${foot - 7}V${foot}H${end}v-7`));
  context.fillText(describeLength(metres), (start + end) / 2, foot - 7);
  context.fill(new Path2D(`M${INSET + 8} ${foot - 20}l7 21l-7 -6l-7 6Z`));
  context.fillText("N", INSET + 8, foot - 23);
}
