// Connects each map of a saved page to its controls.
import { SiteMap } from "./site-map.js";

/** @param {Element} figure @param {Ground} ground @param {View} view */
function connect(figure, ground, view) {
  /** @param {string} name */
  const part = (name) => /** @type {HTMLElement} */ (figure.querySelector(name));
  const pick = /** @type {HTMLSelectElement} */ (part(".pick"));
  const site = new SiteMap(part(".map"), ({ mark, kind }) => {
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

  site.ground.ground = ground;
  site.view = view;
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

/** @type {{ground: Ground, views: View[]}} */
const data = JSON.parse(document.getElementById("data")?.textContent ?? "");
document.querySelectorAll(".view").forEach((figure, index) => connect(figure, data.ground, data.views[index]));
