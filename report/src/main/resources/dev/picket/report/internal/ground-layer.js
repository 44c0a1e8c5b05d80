// Draws the network and the lines over it on one canvas. Leaflet's own paths make an object of every point at every
// zoom, which is too slow for a city.
import { drawScale } from "./map-scale.js";

/** Units of the drawing in one of Leaflet's, so that the whole square fits a screen at about zoom 1. */
const UNIT = 4000;
/** A network with more edges than this is a city, and gets thinner lines. */
export const CITY = 2000;
/** An edge must be this many pixels long to carry an arrow. */
const ROOM_FOR_ARROW = 22;

/** A picture is this pale, so that what is drawn over it stands out. */
const PICTURE_OPACITY = 0.7;

/** @param {Point} at */
export const toLatLng = ([x, y]) => L.latLng(y / UNIT, x / UNIT);

/** @param {L.LatLng} place @returns {Point} */
export const toPoint = (place) => [place.lng * UNIT, place.lat * UNIT];

export class GroundLayer {
  /** @type {Ground} */
  ground = { lines: [], oneWay: [], floor: [], structures: [], backdrop: [], hasScale: false };
  /** @type {HTMLImageElement | null} */
  picture = null;
  /** @type {Stroke[]} */
  under = [];
  /** @type {Stroke[]} */
  over = [];
  /** @type {((context: CanvasRenderingContext2D) => void) | null} */
  background = null;
  scale = 1;
  left = 0;
  top = 0;

  /** @param {L.Map} map */
  constructor(map) {
    this.map = map;
    this.canvas = L.DomUtil.create("canvas", "ground", map.getPane("overlayPane"));
    map.on("moveend", () => this.draw());
  }

  draw() {
    const size = this.map.getSize();
    const context = this.canvas.getContext("2d");
    if (!context) return;
    this.canvas.width = size.x * devicePixelRatio;
    this.canvas.height = size.y * devicePixelRatio;
    Object.assign(this.canvas.style, { width: `${size.x}px`, height: `${size.y}px` });
    L.DomUtil.setPosition(this.canvas, this.map.containerPointToLayerPoint([0, 0]));
    [this.left, this.top] = toPoint(this.map.containerPointToLatLng([0, 0]));
    this.scale = 2 ** this.map.getZoom() / UNIT;
    context.scale(devicePixelRatio, devicePixelRatio);
    const { lines, structures, backdrop, hasScale, metres } = this.ground;
    this.under.forEach((stroke) => this.#stroke(context, stroke, size));
    // Pictures take on the tints, which would hide them if they lay underneath.
    context.save();
    Object.assign(context, { globalCompositeOperation: "multiply", globalAlpha: PICTURE_OPACITY });
    this.background?.(context);
    if (this.picture?.naturalWidth && this.ground.pictureAt) this.drawImage(context, this.picture, this.ground.pictureAt);
    context.restore();
    const network = { lines, colour: "#8b959e", width: lines.length > CITY ? 1 / devicePixelRatio : 2 };
    [...backdrop, network, ...structures, ...this.over].forEach((stroke) => this.#stroke(context, stroke, size));
    this.#arrows(context);
    if (hasScale && metres) drawScale(context, size, metres / this.scale);
  }

  /** @param {CanvasRenderingContext2D} context @param {HTMLImageElement} image @param {Point[]} corners top left, top right and bottom left */
  drawImage(context, image, corners) {
    const [origin, east, south] = corners.map(([x, y]) => [(x - this.left) * this.scale, (this.top - y) * this.scale]);
    context.save();
    context.transform(east[0] - origin[0], east[1] - origin[1], south[0] - origin[0], south[1] - origin[1], origin[0], origin[1]);
    context.imageSmoothingQuality = "high";
    context.drawImage(image, 0, 0, 1, 1);
    context.restore();
  }

  /** @param {string} address */
  showPicture(address) {
    this.picture = Object.assign(new Image(), { src: address, onload: () => this.draw() });
  }

  /** @param {CanvasRenderingContext2D} context @param {Stroke} stroke @param {L.Point} size */
  #stroke(context, { lines, colour, width, opacity = 1, dash = [], filled = false }, size) {
    const { scale, left, top } = this;
    const round = width > 3 && !dash.length;
    Object.assign(context, { strokeStyle: colour, fillStyle: colour, lineWidth: width, globalAlpha: opacity });
    Object.assign(context, { lineCap: round ? "round" : "butt", lineJoin: round ? "round" : "bevel" });
    context.setLineDash(dash);
    context.beginPath();
    for (const line of lines) {
      let [x, y, drawing] = [(line[0] - left) * scale, (top - line[1]) * scale, false];
      for (let i = 2; i < line.length; i += 2) {
        const toX = (line[i] - left) * scale;
        const toY = (top - line[i + 1]) * scale;
        const outside = Math.max(x, toX) < 0 || Math.min(x, toX) > size.x || Math.max(y, toY) < 0 || Math.min(y, toY) > size.y;
        if (filled || !outside) {
          if (!drawing) context.moveTo(x, y);
          // A browser may skip a line with no length, which here stands for a dot.
          context.lineTo(toX === x && toY === y ? toX + 0.01 : toX, toY);
        }
        drawing = filled || !outside;
        x = toX;
        y = toY;
      }
    }
    context.stroke();
    if (filled) context.fill("evenodd");
  }

  /** Each arrow is three quarters along the edge's middle piece, clear of a sensor's symbol.
   * @param {CanvasRenderingContext2D} context */
  #arrows(context) {
    const lines = this.ground.oneWay.flatMap((edge) => {
      const line = this.ground.lines[edge];
      const [x, y, toX, toY] = line.slice(2 * Math.floor((line.length - 2) / 4));
      const whole = Math.hypot(line[0] - line[line.length - 2], line[1] - line[line.length - 1]);
      const unit = 8 / this.scale / Math.hypot(toX - x, toY - y);
      const [dx, dy, tipX, tipY] = [(x - toX) * unit, (y - toY) * unit, (x + 3 * toX) / 4, (y + 3 * toY) / 4];
      return whole * this.scale < ROOM_FOR_ARROW
        ? []
        : [[tipX + dx - dy / 2, tipY + dy + dx / 2, tipX, tipY, tipX + dx + dy / 2, tipY + dy - dx / 2]];
    });
    this.#stroke(context, { lines, colour: "#46525b", width: 2 }, this.map.getSize());
  }
}
