// The map of a site and a plan, for the saved page and the workbench. Users' names reach it only as text.
import { CITY, GroundLayer, toLatLng } from "./ground-layer.js";
import { SymbolLayer } from "./symbol-layer.js";

/** A close map has room for the numbers of about so many sensors. */
const CLOSE_SENSORS = 12;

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
  /** Whether sensors carry their numbers in the schedule. */
  isNumbered = false;
  /** The site whose view is left out, while the map's owner draws it. */
  lifted = "";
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
    const sensors = this.view.sensors
      .map(({ mark, cover }, index) => ({ mark: chosen ? { ...mark, share: 1 } : mark, cover, index }))
      .filter(({ mark, index }) => mark.id !== this.lifted && (!chosen || chosen.sensors.includes(index)));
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
      ...sensors.map(({ mark, index }) => ({
        mark,
        kind: "sensor",
        size: 10 + 14 * Math.sqrt(mark.share),
        number: this.isNumbered ? index + 1 : 0,
      })),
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

  /** On a city's map the sensors round a target crowd together, so this frames the nearest, with the last few edges of its route. */
  zoomToTarget() {
    const { mark, route, zone } = this.view.targets[this.target];
    const distance = (/** @type {Mark} */ from, /** @type {Mark} */ to) => Math.hypot(from.at[0] - to.at[0], from.at[1] - to.at[1]);
    const own = this.view.sensors
      .filter((sensor) => this.view.targets.every((other) => distance(sensor.mark, mark) <= distance(sensor.mark, other.mark)))
      .sort((one, other) => distance(one.mark, mark) - distance(other.mark, mark));
    // Open ground has one line for a route, which may start far away.
    const way = route.length > 1 || !own.length ? route.slice(-5) : [];
    const near = [
      ...pointsOf([...way, ...zone.flatMap(({ lines }) => lines)]),
      ...own.slice(0, CLOSE_SENSORS).map((sensor) => sensor.mark.at),
    ];
    this.fit([
      mark.at,
      ...near,
      ...(own.length > 2 ? [] : near).map(([x, y]) => /** @type {Point} */ ([2 * mark.at[0] - x, 2 * mark.at[1] - y])),
    ]);
  }
}
