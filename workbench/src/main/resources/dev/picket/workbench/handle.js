// A grip on the map that can be dragged.
import { toLatLng, toPoint } from "./ground-layer.js";

/** @param {Point} at @param {string} title @param {(to: Point) => void} onDrag @param {(to: Point) => void} onDrop */
export function handle(at, title, onDrag, onDrop, className = "handle") {
  const marker = L.marker(toLatLng(at), {
    icon: L.divIcon({ className, iconSize: [18, 18] }),
    title,
    draggable: true,
    keyboard: false,
    zIndexOffset: 1000,
  });
  return marker.on("drag", () => onDrag(toPoint(marker.getLatLng()))).on("dragend", () => onDrop(toPoint(marker.getLatLng())));
}
