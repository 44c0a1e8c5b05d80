// Drawing and reshaping with the pointer, on Leaflet-Geoman, which snaps each corner to what is already there.
import { linesOf, mapped, moveAll, change, keyOf, selection } from "./features.js";
import { lengthOf, toFile } from "./geometry.js";
import { toLatLng, toPoint } from "./ground-layer.js";
import { handle } from "./handle.js";
import { describeLength } from "./map-scale.js";
import { pointsOf } from "./site-map.js";
import { complain, set, store } from "./store.js";

export const SKETCH_COLOUR = "#007c7c";
const MODES = /** @type {const} */ ({ Point: "CircleMarker", LineString: "Line", Polygon: "Polygon" });
const FEWEST_CORNERS = { Point: 1, LineString: 2, Polygon: 3 };
/** Snapping looks at every line on each move of the pointer, so it is given no more of those in view than this. */
const MOST_SNAPPED = 3000;
const SNAP_PIXELS = 10;

// The map's symbols step aside for each other, so their places mean nothing. The keyboard has the card's box in place of the grips.
L.Marker.mergeOptions({ snapIgnore: true, keyboard: false });

export class Sketcher {
  /** @type {Pen | null} */
  #pen = null;
  /** @type {L.Polyline | null} */
  #unfinished = null;
  /** What the layers were made for. @type {unknown[]} */
  #shown = [];

  /** @param {L.Map} map @param {(lines: Point[][]) => void} onDrag shows the outlines of what is being moved */
  constructor(map, onDrag) {
    this.map = map;
    this.onDrag = onDrag;
    this.guides = L.layerGroup().addTo(map);
    this.editors = L.layerGroup().addTo(map);
    const style = { color: SKETCH_COLOUR, weight: 3 };
    map.pm.setGlobalOptions({
      snapDistance: SNAP_PIXELS,
      tooltips: false,
      continueDrawing: false,
      allowSelfIntersection: false,
      templineStyle: { ...style, radius: 5 },
      hintlineStyle: { ...style, dashArray: "5 5" },
    });
    map.on("pm:drawstart", ({ workingLayer }) => {
      this.#unfinished = workingLayer instanceof L.Polyline ? workingLayer : null;
      workingLayer.on("pm:vertexadded", () => this.corners().length === this.#pen?.corners && setTimeout(() => this.finish()));
    });
    map.on("pm:create", ({ layer }) => {
      layer.remove();
      this.finish(layer instanceof L.CircleMarker ? [toPoint(layer.getLatLng())] : cornersOf(layer));
    });
    map.on("mousemove", ({ latlng }) => {
      const corners = this.corners();
      document
        .getElementById("so-far")
        ?.replaceChildren(corners.length ? `${describeLength(lengthOf([...corners, toPoint(latlng)]))} so far` : "");
    });
    map.on("moveend", () => this.#addGuides());
  }

  corners() {
    return this.#pen && this.#unfinished ? cornersOf(this.#unfinished) : [];
  }

  /** Hands a shape to the pen, and puts that down. */
  finish(corners = this.corners()) {
    const pen = store.pen;
    if (pen && corners.length > 0 && corners.length < FEWEST_CORNERS[pen.shape])
      return complain(`That needs at least ${FEWEST_CORNERS[pen.shape]} corners.`);
    set({ pen: null });
    if (corners.length) pen?.use(corners);
  }

  /** Makes the map's layers suit the pen and the selection. */
  follow() {
    const wanted = [store.pen, store.network, String(store.selected), store.noticeIsGood];
    if (wanted.every((part, index) => part === this.#shown[index])) return;
    this.#shown = wanted;
    this.#addGuides();
    this.#addEditors();
    if (store.pen === this.#pen) return;
    this.#pen = store.pen;
    this.map.pm.disableDraw();
    this.map.getContainer().classList.toggle("drawing", !!store.pen);
    if (store.pen) this.map.pm.enableDraw(MODES[store.pen.shape]);
  }

  /** The map is drawn on a canvas, so snapping needs unseen copies of its lines. */
  #addGuides() {
    this.guides.clearLayers();
    if (!store.pen && !store.selected.length) return;
    const inView = this.map.getBounds();
    [
      ...store.network.features.filter((feature) => !store.selected.includes(keyOf(feature))).flatMap(linesOf),
      ...(store.pen ? store.network.lines.map((line) => pointsOf([line])) : []),
    ]
      .map((line) => line.map(toLatLng))
      .filter((line) => inView.intersects(L.latLngBounds(line)))
      .slice(0, MOST_SNAPPED)
      .forEach((line) => L.polyline(line, { stroke: false, interactive: false }).addTo(this.guides));
  }

  #addEditors() {
    this.editors.clearLayers();
    const features = selection();
    const [first] = features;
    if (!first) return;
    if (features.length === 1 && !first.geometry.type.startsWith("Multi")) this.#addCorners(first);
    if (features.length === 1 && first.geometry.type === "Point") return;
    const lines = features.flatMap(linesOf);
    const middle = toPoint(L.latLngBounds(lines.flat().map(toLatLng)).getCenter());
    /** @param {Point} to @returns {(at: Point) => Point} */
    const shift =
      (to) =>
      ([x, y]) => [x + to[0] - middle[0], y + to[1] - middle[1]];
    handle(
      middle,
      "Drag to move",
      (to) => this.onDrag(lines.map((line) => line.map(shift(to)))),
      (to) => moveAll(features, shift(to)),
    ).addTo(this.editors);
  }

  /** @param {Feature} feature */
  #addCorners(feature) {
    const { type } = feature.geometry;
    const lines = linesOf(feature).map((line) => line.map(toLatLng));
    const style = { color: SKETCH_COLOUR, weight: 2, fill: type === "Point", interactive: type === "Point" };
    const layer =
      type === "Point" ? L.circleMarker(lines[0][0], style) : type === "Polygon" ? L.polygon(lines, style) : L.polyline(lines[0], style);
    layer.addTo(this.editors).pm.enable({
      snappable: true,
      snapDistance: SNAP_PIXELS,
      allowSelfIntersection: false,
      removeLayerBelowMinVertexCount: false,
      preventMarkerRemoval: type === "Point",
    });
    const send = () =>
      change([feature], () => ({
        geometry: mapped(/** @type {Geometry} */ (layer.toGeoJSON(false).geometry), ([lng, lat]) => toFile(toPoint(L.latLng(lat, lng)))),
      }));
    layer.on(type === "Point" ? "pm:dragend" : "pm:edit", send);
  }
}

/** @param {L.Layer} layer */
const cornersOf = (layer) => (layer instanceof L.Polyline ? layer.getLatLngs().flat(2).map(toPoint) : []);
