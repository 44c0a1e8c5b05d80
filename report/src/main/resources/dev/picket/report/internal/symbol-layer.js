// Places symbols and names so that none covers another. A symbol with no room steps aside, or else is counted on its
// neighbour; a name with no room is left out. Zooming in brings both back.
import { toLatLng } from "./ground-layer.js";

/** Where a symbol may stand, in multiples of its size from its true place. */
const STEPS_ASIDE = [
  [0, 0],
  [0.85, 0],
  [-0.85, 0],
  [0, 0.85],
  [0, -0.85],
  [0.85, 0.85],
  [-0.85, -0.85],
  [0.85, -0.85],
  [-0.85, 0.85],
];
/** The size of a name's letters in pixels, which is known without laying it out, and the most that are shown. */
const LETTER = L.point(7, 17);
const LONGEST_NAME = 28;

/** @typedef {{pin: Pin, box: L.Bounds, hidden: number}} Placed */

/** @param {L.Point} centre @param {number} width @param {number} height */
const boxAt = (centre, width, height) => L.bounds(centre.subtract([width / 2, height / 2]), centre.add([width / 2, height / 2]));

export class SymbolLayer {
  /** The most important first. @type {Pin[]} */
  pins = [];

  /** @param {L.Map} map @param {(pin: Pin) => void} onPick */
  constructor(map, onPick) {
    this.map = map;
    this.onPick = onPick;
    this.layer = L.layerGroup().addTo(map);
    map.on("moveend", () => this.draw());
  }

  draw() {
    this.layer.clearLayers();
    const screen = L.bounds([0, 0], this.map.getSize());
    /** @type {Placed[]} */
    const placed = [];
    for (const pin of this.pins) {
      const centre = this.map.latLngToContainerPoint(toLatLng(pin.mark.at));
      if (!screen.contains(centre)) continue;
      const boxes = STEPS_ASIDE.map(([x, y]) => boxAt(centre.add([x * pin.size, y * pin.size]), 0.8 * pin.size, 0.8 * pin.size));
      const box = boxes.find((each) => !placed.some((other) => other.box.overlaps(each)));
      const neighbour = box ? null : placed.find((other) => other.box.overlaps(boxes[0]));
      if (box) placed.push({ pin, box, hidden: 0 });
      if (neighbour) neighbour.hidden++;
    }
    const taken = placed.map(({ box }) => box);
    placed.forEach((each) => this.#addSymbol(each));
    placed.filter(({ pin }) => pin.named).forEach((each) => this.#addName(each, taken, screen));
  }

  /** @param {Placed} placed */
  #addSymbol({ pin, box, hidden }) {
    const place = this.map.containerPointToLatLng(box.getCenter());
    const html =
      pin.mark.icon +
      (pin.number ? `<span class="numeral">${pin.number}</span>` : "") +
      (hidden ? `<span class="more">+${hidden}</span>` : "");
    const title = pin.mark.label + (hidden ? ` (and ${hidden} more here; zoom in to see them)` : "");
    L.marker(place, { icon: L.divIcon({ html, className: pin.kind, iconSize: [pin.size, pin.size] }), title, keyboard: false })
      .on("click", () => {
        if (hidden) this.map.setView(toLatLng(pin.mark.at), this.map.getZoom() + 2);
        this.onPick(pin);
      })
      .addTo(this.layer);
  }

  /** @param {Placed} placed @param {L.Bounds[]} taken @param {L.Bounds} screen */
  #addName({ pin, box }, taken, screen) {
    const html = document.createElement("span");
    const { label } = pin.mark;
    html.textContent = label.length > LONGEST_NAME ? `${label.slice(0, LONGEST_NAME - 1)}…` : label;
    const width = LETTER.x * html.textContent.length + 6;
    const room = [1, 2]
      .flatMap((ring) => [
        [0, -21 * ring],
        [0, 21 * ring],
        [width / 2 + 13 * ring, 0],
        [-width / 2 - 13 * ring, 0],
      ])
      .map(([x, y]) => boxAt(box.getCenter().add([x, y]), width, LETTER.y))
      .find((each) => screen.contains(each) && !taken.some((other) => other.overlaps(each)));
    if (!room) return;
    taken.push(room);
    const icon = L.divIcon({ html, className: "name", iconSize: [width, LETTER.y] });
    L.marker(this.map.containerPointToLatLng(room.getCenter()), { icon, interactive: false, keyboard: false }).addTo(this.layer);
  }
}
