// The map of a site and a plan, for the saved page and the workbench. Users' names reach it only as text.
import { CITY, GroundLayer, toLatLng } from "./ground-layer.js";
import { SymbolLayer } from "./symbol-layer.js";

/** @param {number[][]} lines @returns {Point[]} */
export const pointsOf = (lines) =>
  lines.flatMap((line) => line.flatMap((x, i) => (i % 2 ? [] : [/** @type {Point} */ ([x, line[i + 1]])])));

export class SiteMap {
  /** @type {View} */
  view = { sources: [], targets: [], sensors: [], fixtures: [], installedCover: [], configurations: [] };
  /** The target whose route is shown, or -1 for all that are attacked. */
  target = -1;
  /** The configuration that is shown, or -1 for all together. */
  configuration = -1;
  /** What the map's owner adds. @type {{pins: Pin[], strokes: Stroke[]}} */
  extras = { pins: [], strokes: [] };

  /** @param {HTMLElement} element @param {(pin: Pin) => void} onPick */
  constructor(element, onPick) {
    this.map = L.map(element, {
      crs: L.CRS.Simple,
      attributionControl: false,
      minZoom: -2,
      maxZoom: 16,
      zoomSnap: 0.1,
      zoomAnimation: false,
      center: [0, 0],
      zoom: 0,
    });
    this.ground = new GroundLayer(this.map);
    this.symbols = new SymbolLayer(this.map, onPick);
  }

  draw() {
    const { sources, targets, fixtures, configurations } = this.view;
    const picked = targets[this.target];
    const shown = picked ? [picked] : targets;
    const chosen = configurations[this.configuration];
    const sensors = chosen
      ? chosen.sensors.map((index) => this.view.sensors[index]).map(({ mark, cover }) => ({ mark: { ...mark, share: 1 }, cover }))
      : this.view.sensors;
    // Routes to several targets share lines, whose dashes would fill each other's gaps.
    const routes = new Map(
      shown.filter((each) => picked || each.routeShown).flatMap((each) => each.route.map((line) => [String(line), line])),
    );
    const covers = [
      ...this.view.installedCover,
      ...sensors.map(({ mark, cover }) => ({ ...cover, opacity: ((cover.opacity ?? 1) * (1 + 3 * mark.share)) / 4 })),
    ];
    const { floor } = this.ground.ground;
    this.ground.under = [
      ...floor,
      // A view clears the tint of blind ground.
      ...covers.filter(({ filled }) => filled && floor.length).map((view) => ({ ...view, colour: "#fff", opacity: 1 })),
      ...targets
        .filter(({ area }) => area.length)
        .map(({ area }) => ({ lines: [area.flat()], colour: "#F7EFA8", width: floor.length ? 1 : 22, filled: true })),
      ...shown.flatMap((each) => each.zone),
      ...covers.filter(({ filled }) => filled),
    ];
    this.ground.over = [
      ...covers.filter(({ filled }) => !filled),
      { lines: [...routes.values()], colour: "#D55E00", width: picked ? 5 : 3, dash: [7, 6] },
      ...this.extras.strokes,
    ];
    this.symbols.pins = [
      ...targets.map(({ mark }) => ({ mark, kind: "target", size: 22, named: true })),
      ...sources.map((mark) => ({ mark, kind: "source", size: 20 })),
      ...sensors.map(({ mark }) => ({ mark, kind: "sensor", size: 10 + 14 * Math.sqrt(mark.share) })),
      ...fixtures.map((mark) => ({ mark, kind: "fixture", size: 10 + 14 * Math.sqrt(mark.share) })),
      ...this.extras.pins,
    ];
    this.ground.draw();
    this.symbols.draw();
  }

  /** Shows the picked target's route, or else all that matters. */
  frame() {
    const { sources, targets, sensors } = this.view;
    const { lines, floor } = this.ground.ground;
    const route = targets[this.target]?.route ?? [];
    // In a city, a source that the intruder does not use may lie far from everything that matters.
    const ways =
      lines.length > CITY
        ? [
            ...pointsOf(targets.filter((each) => each.routeShown).flatMap((each) => each.route)),
            ...[...targets, ...sensors].map(({ mark }) => mark.at),
          ]
        : [...sources.map(({ at }) => at), ...pointsOf([...lines, ...floor.flatMap((area) => area.lines)])];
    this.fit(route.length ? pointsOf(route) : ways);
  }

  /** @param {Point[]} points */
  fit(points) {
    if (points.length) this.map.invalidateSize().fitBounds(L.latLngBounds(points.map(toLatLng)), { padding: [34, 34], animate: false });
  }

  /** On a city's map the sensors round a target crowd together, so this frames the last few edges of its route. */
  zoomToTarget() {
    const { mark, route, zone } = this.view.targets[this.target];
    const near = pointsOf([...route.slice(-5), ...zone.flatMap(({ lines }) => lines)]);
    this.fit([mark.at, ...near, ...near.map(([x, y]) => /** @type {Point} */ ([2 * mark.at[0] - x, 2 * mark.at[1] - y]))]);
  }
}
