// Connects each map of a saved page to its controls.
import { SiteMap } from "./site-map.js";

/** @type {{ground: Ground, views: View[], picture?: string}} */
const data = JSON.parse(document.getElementById("data")?.textContent ?? "");

/** @param {HTMLElement} element @param {View} view @param {(pin: Pin) => void} onPick */
function mapIn(element, view, onPick) {
  const site = Object.assign(new SiteMap(element, onPick), { view, isNumbered: true });
  site.ground.ground = data.ground;
  if (data.picture) site.ground.showPicture(data.picture);
  return site;
}

/** A still map of one target. It is drawn once its section is open, since only then has it a size. @param {HTMLElement} element */
function connectCloseMap(element) {
  const site = Object.assign(
    mapIn(element, data.views[0], () => {}),
    { target: Number(element.dataset.target) },
  );
  const { map } = site;
  [map.dragging, map.scrollWheelZoom, map.doubleClickZoom, map.touchZoom, map.boxZoom, map.keyboard].forEach((handler) =>
    handler.disable(),
  );
  map.zoomControl.remove();
  element.removeAttribute("tabindex");
  const draw = () => {
    if (!element.closest("details")?.open) return;
    site.zoomToTarget();
    site.draw();
  };
  new ResizeObserver(draw).observe(element);
  element.closest("details")?.addEventListener("toggle", draw);
  matchMedia("print").addEventListener("change", draw);
}

/** @param {Element} figure @param {View} view */
function connect(figure, view) {
  /** @param {string} name */
  const part = (name) => /** @type {HTMLElement} */ (figure.querySelector(name));
  const pick = /** @type {HTMLSelectElement} */ (part(".pick"));
  const site = mapIn(part(".map"), view, ({ mark, kind }) => {
    if (kind === "target") showTarget(view.targets.findIndex((target) => target.mark === mark));
    else part(".reading").textContent = (kind === "source" ? "Way in: " : "") + mark.label;
  });

  /** @param {number} target */
  function showTarget(target) {
    site.target = target;
    pick.value = target < 0 ? "" : String(target);
    part(".closer").hidden = target < 0;
    part(".reading").textContent = view.targets[target]?.reading ?? "Pick a target to see its route and its chance of detection.";
    site.frame();
    site.draw();
  }

  /** @param {number} change */
  function step(change) {
    const count = view.configurations.length;
    site.configuration = ((site.configuration + change + count + 2) % (count + 1)) - 1;
    const chosen = view.configurations[site.configuration];
    part(".shown").textContent = chosen
      ? `Configuration ${site.configuration + 1} of ${count} (${chosen.share})`
      : `All ${count} configurations`;
    site.draw();
  }

  // The wheel scrolls the page until the reader turns to the map.
  const wheel = site.map.scrollWheelZoom.disable();
  site.map.on("focus", () => wheel.enable()).on("blur", () => wheel.disable());
  pick.addEventListener("change", () => showTarget(pick.selectedIndex - 1));
  part(".closer").addEventListener("click", () => site.zoomToTarget());
  matchMedia("print").addEventListener("change", () => site.frame());
  new ResizeObserver(() => site.frame()).observe(part(".map"));
  showTarget(-1);
  if (view.configurations.length > 1) {
    part(".previous").addEventListener("click", () => step(-1));
    part(".next").addEventListener("click", () => step(1));
    step(0);
  }
}

document.querySelectorAll(".view").forEach((figure, index) => connect(figure, data.views[index]));
document.querySelectorAll("div.close").forEach((element) => element instanceof HTMLElement && connectCloseMap(element));
document.querySelector(".print")?.addEventListener("click", () => print());
// Nothing can be unfolded on paper.
addEventListener("beforeprint", () => document.querySelectorAll("details").forEach((details) => details.toggleAttribute("open", true)));
