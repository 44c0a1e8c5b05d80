// Dragging and turning a camera, whose view is worked out here so that it follows the pointer.
import { geometryOf, linesOf, unusedName } from "./features.js";
import { toLatLng } from "./ground-layer.js";
import { handle } from "./handle.js";
import { act, posts, set, store, textAt } from "./store.js";

const DEGREE = Math.PI / 180;
/** The arc is drawn in steps of so many degrees, and a ray passes this near to each side of a wall's end. */
const ARC_STEP = 3;
const GLANCE = 0.01;

/** @param {Point} from @param {Point} to */
const bearing = (from, to) => (Math.atan2(to[0] - from[0], to[1] - from[1]) / DEGREE + 360) % 360;

/** @param {Point} from @param {number} heading @param {number} distance @returns {Point} */
const towards = ([x, y], heading, distance) => [x + distance * Math.sin(heading * DEGREE), y + distance * Math.cos(heading * DEGREE)];

/** Returns the outline of what is seen. @param {Point} eye @param {number} heading @param {number} range @param {number} width @param {Point[][]} walls */
function viewFrom(eye, heading, range, width, walls) {
  const near = walls.filter(([from, to]) =>
    [0, 1].every((axis) => Math.min(from[axis], to[axis]) < eye[axis] + range && Math.max(from[axis], to[axis]) > eye[axis] - range),
  );
  const start = heading - width / 2;
  const steps = Math.ceil(width / ARC_STEP);
  const rays = [
    ...Array.from({ length: steps + 1 }, (_, step) => (width * step) / steps),
    ...near.flat().flatMap((end) => [-GLANCE, GLANCE].map((side) => (((bearing(eye, end) + side - start) % 360) + 360) % 360)),
  ]
    .filter((turn) => turn <= width)
    .sort((one, other) => one - other)
    .map((turn) => {
      const [dx, dy] = towards([0, 0], start + turn, 1);
      const hits = near.map(([from, to]) => {
        const [x, y, alongX, alongY] = [from[0] - eye[0], from[1] - eye[1], to[0] - from[0], to[1] - from[1]];
        const [distance, share] = [x * alongY - y * alongX, x * dy - y * dx].map((area) => area / (dx * alongY - dy * alongX));
        return distance > 0 && share >= 0 && share <= 1 ? distance : range;
      });
      return towards(
        eye,
        start + turn,
        hits.reduce((least, each) => Math.min(least, each), range),
      );
    });
  return width < 360 ? [eye, ...rays] : rays;
}

const opaqueWalls = () =>
  store.network.features
    .filter(({ kind, properties }) => properties.opaque ?? kind === "obstacle")
    .flatMap(linesOf)
    .flatMap((line) => line.slice(1).map((to, index) => [line[index], to]));

/** @param {Post} post */
export const featureOf = ({ site }) => store.network.features.find(({ id, kind }) => kind === "post" && site === `post:${id}`);

/** Moves or turns a mast. One that was only offered stays, and its sensor goes to a new one. @param {Post} post @param {Point} at @param {number} heading */
export async function aim(post, at, heading) {
  const own = featureOf(post);
  const { id, name } = own ? { id: own.id, name: undefined } : unusedName("Mast");
  const geometry = own && at === post.at ? undefined : geometryOf("Point", [at]);
  await act("edit", {
    features: [{ id, kind: "post", geometry, properties: { name, heading } }],
    move: own ? undefined : { from: post.site, to: `post:${id}` },
  });
  const index = posts().findIndex(({ site }) => site === `post:${id}`);
  if (index >= 0) set({ picked: { kind: "post", index } });
}

export class Aimer {
  /** What the grips were made for, and whether one is in the hand. */
  #shown = "";
  #isDragged = false;

  /** @param {L.Map} map @param {(site: string, view: Point[]) => void} onDrag */
  constructor(map, onDrag) {
    this.grips = L.layerGroup().addTo(map);
    this.onDrag = onDrag;
  }

  follow() {
    const post = store.picked?.kind === "post" ? posts()[store.picked.index] : undefined;

    const { view, sights = [] } = store.state.site?.plan ?? {};
    const placed = view?.sensors.find(({ mark }) => mark.id === post?.site)?.sensor ?? textAt(["installed", post?.site ?? ""]);
    const sight = sights.find(({ sensor }) => sensor === (placed || post?.sensors[0]));
    const wanted = JSON.stringify([post, sight, store.state.site?.network]);
    if (wanted === this.#shown || this.#isDragged) return;
    this.#shown = wanted;
    this.grips.clearLayers();
    if (post?.heading === undefined || !sight) return;
    const { at, heading } = post;
    const range = sight.range / (store.network.metres ?? 1);
    const walls = opaqueWalls();
    /** @param {Point} eye @param {number} facing */
    const show = (eye, facing) => {
      this.#isDragged = true;
      this.onDrag(post.site, viewFrom(eye, facing, range, sight.fieldOfView, walls));
    };
    /** @param {Point} eye @param {number} facing */
    const drop = (eye, facing) => {
      this.#isDragged = false;
      this.#shown = "";
      aim(post, eye, Math.round(facing) % 360);
    };
    const turner = handle(
      towards(at, heading, range / 2),
      "Drag to turn",
      (to) => show(at, bearing(at, to)),
      (to) => drop(at, bearing(at, to)),
      "handle turn",
    );
    if (sight.fieldOfView < 360) turner.addTo(this.grips);
    handle(
      at,
      "Drag to move",
      (to) => {
        show(to, heading);
        turner.setLatLng(toLatLng(towards(to, heading, range / 2)));
      },
      (to) => drop(to, heading),
    ).addTo(this.grips);
  }
}
