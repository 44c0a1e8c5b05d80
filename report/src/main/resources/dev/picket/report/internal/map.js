// Draws each map from the page's data. Users' names reach the page only through textContent and attributes.
const data = JSON.parse(document.getElementById("data").textContent);
const CITY = 2000;
const place = (x, y) => L.latLng(y / 4000, x / 4000);
const lines = data.lines.map((line) => line.flatMap((x, i) => (i % 2 ? [] : [place(x, line[i + 1])])));
const linesOf = (edges) => edges.map((edge) => lines[edge]);
const pointsOf = (marks) => marks.map((mark) => place(...mark.at));

function marker(mark, className, size) {
  const icon = L.divIcon({ html: mark.icon, className, iconSize: [size, size] });
  return L.marker(place(...mark.at), { icon, title: mark.label, keyboard: false });
}

function textNode(text) {
  const span = document.createElement("span");
  span.textContent = text;
  return span;
}

class View {
  constructor(figure, view) {
    this.view = view;
    this.pick = figure.querySelector(".pick");
    this.reading = figure.querySelector(".reading");
    this.shown = figure.querySelector(".shown");
    this.closer = figure.querySelector(".closer");
    this.configuration = 0;
    this.map = L.map(figure.querySelector(".map"), {
      crs: L.CRS.Simple, preferCanvas: true, attributionControl: false, minZoom: -2, maxZoom: 14, zoomSnap: 0.1,
      scrollWheelZoom: false,
    });
    // The wheel scrolls the page until the reader turns to the map.
    this.map.on("focus", () => this.map.scrollWheelZoom.enable()).on("blur", () => this.map.scrollWheelZoom.disable());
    this.frame();
    // The network has a canvas of its own, so that a change above it does not redraw a whole city.
    const ground = L.canvas({ pane: "tilePane" });
    L.polyline(lines, { renderer: ground, color: "#9aa3ab", weight: lines.length > CITY ? 1 : 2, interactive: false })
      .addTo(this.map);
    this.routes = L.layerGroup().addTo(this.map);
    this.sensors = L.layerGroup().addTo(this.map);
    this.addEnds();
    this.pick.addEventListener("change", () => this.showTarget());
    figure.querySelector(".previous")?.addEventListener("click", () => this.step(-1));
    figure.querySelector(".next")?.addEventListener("click", () => this.step(1));
    matchMedia("print").addEventListener("change", () => this.frame());
    new ResizeObserver(() => this.frame()).observe(figure.querySelector(".map"));
    this.closer.addEventListener("click", () => this.zoomToTarget());
    this.showTarget();
    this.step(0);
  }

  get target() {
    return this.view.targets[this.pick.value];
  }

  addEnds() {
    for (const source of this.view.sources) {
      marker(source, "source", 20).on("click", () => this.say("Way in: " + source.label)).addTo(this.map);
    }
    const permanent = this.view.targets.length <= this.map.getSize().x / 75;
    this.view.targets.forEach((target, index) => {
      marker(target.mark, "target", 20)
        .setZIndexOffset(1000)
        .bindTooltip(textNode(target.mark.label), {
          permanent, ...this.clearSide(target.mark), className: "name", pane: "shadowPane",
        })
        .on("click", () => {
          this.pick.value = index;
          this.showTarget();
        })
        .addTo(this.map);
    });
  }

  // Returns the first side of a target where its name covers no sensor and stays on the map.
  clearSide(mark) {
    const pixel = (each) => this.map.latLngToContainerPoint(place(...each.at));
    const centre = pixel(mark);
    const half = L.point(4 * mark.label.length + 8, 16);
    const sides = [
      { direction: "top", offset: [0, -8], middle: [0, -22] },
      { direction: "right", offset: [6, 0], middle: [half.x + 10, 0] },
      { direction: "left", offset: [-6, 0], middle: [-half.x - 10, 0] },
      { direction: "bottom", offset: [0, 8], middle: [0, 22] },
    ];
    const { direction, offset } = sides.find(({ middle }) => {
      const box = L.bounds(centre.add(middle).subtract(half), centre.add(middle).add(half));
      return box.min.x > 0 && box.max.x < this.map.getSize().x
        && !this.view.sensors.some((sensor) => box.contains(pixel(sensor.mark)));
    }) ?? sides[0];
    return { direction, offset };
  }

  frame() {
    const { sources, targets, sensors } = this.view;
    // In a city, a source that the intruder does not use may lie far from everything that matters.
    const ways = lines.length > CITY
      ? linesOf(targets.filter((each) => each.attacked).flatMap((each) => each.route)).flat()
      : pointsOf(sources);
    const points = this.target?.route.length
      ? linesOf(this.target.route).flat()
      : [...ways, ...pointsOf([...targets, ...sensors].map((each) => each.mark))];
    this.map.invalidateSize().fitBounds(L.latLngBounds(points), { padding: [34, 34], animate: false });
  }

  // On a city's map the sensors round a target overlap, so this frames the last few edges of its route.
  zoomToTarget() {
    const centre = place(...this.target.mark.at);
    const near = linesOf(this.target.route.slice(-5)).flat();
    const mirrored = near.map((point) => L.latLng(2 * centre.lat - point.lat, 2 * centre.lng - point.lng));
    this.map.fitBounds(L.latLngBounds([centre, ...near, ...mirrored]), { padding: [24, 24], animate: false });
  }

  say(text) {
    this.reading.textContent = text;
  }

  showTarget() {
    const targets = this.target ? [this.target] : this.view.targets.filter((each) => each.attacked);
    const edges = new Set(targets.flatMap((each) => each.route));
    const style = { color: "#D55E00", weight: this.target ? 5 : 3, dashArray: "7 6", interactive: false };
    this.routes.clearLayers().addLayer(L.polyline(linesOf([...edges]), style));
    this.closer.hidden = !this.target;
    this.say(this.target?.reading ?? "Pick a target to see its route and its chance of detection.");
    this.frame();
  }

  // Configuration 0 stands for all of them together.
  step(change) {
    const all = this.view.configurations;
    this.configuration = (this.configuration + change + all.length + 1) % (all.length + 1);
    const chosen = all[this.configuration - 1];
    const sensors = chosen ? chosen.sensors.map((index) => this.view.sensors[index]) : this.view.sensors;
    this.sensors.clearLayers();
    for (const { mark, edge } of sensors) {
      const share = chosen ? 1 : mark.share;
      const style = { color: "#0072B2", weight: 2 + 4 * share, opacity: 0.25 + 0.4 * share, interactive: false };
      this.sensors.addLayer(L.polyline(lines[edge], style));
      this.sensors.addLayer(marker(mark, "sensor", 10 + 14 * Math.sqrt(share)).on("click", () => this.say(mark.label)));
    }
    if (this.shown) {
      this.shown.textContent = chosen
        ? `Configuration ${this.configuration} of ${all.length} (${chosen.share})`
        : `All ${all.length} configurations`;
    }
  }
}

document.querySelectorAll(".view").forEach((figure, index) => new View(figure, data.views[index]));
