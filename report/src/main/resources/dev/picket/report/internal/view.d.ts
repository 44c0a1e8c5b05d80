// What Drawing.toData and Overlay.toData send. Positions are on the drawing's square, with y growing upwards.
type Point = [number, number];

interface Ground {
  /** Each edge as x, y, x, y, ... */
  lines: number[][];
  oneWay: number[];
  /** Open ground within its boundary, and what stands on it. */
  floor: Stroke[];
  structures: Stroke[];
  /** A map's buildings, fences and gates, beside a network. */
  backdrop: Stroke[];
  /** The metres in a unit of the drawing, and whether that is known. */
  metres?: number;
  hasScale: boolean;
  /** The top left, top right and bottom left of a picture. */
  pictureAt?: Point[];
}

/** A symbol at a node or a site. Its icon is the project's own markup; its label is a user's text. */
interface Mark {
  id: string;
  at: Point;
  icon: string;
  label: string;
  share: number;
}

interface TargetView {
  mark: Mark;
  routeShown: boolean;
  route: number[][];
  zone: Stroke[];
  area: Point[];
  reading: string;
}

interface View {
  sources: Mark[];
  targets: TargetView[];
  sensors: { mark: Mark; sensor: string; cover: Stroke }[];
  installedCover: Stroke[];
  fixtures: Mark[];
  configurations: { share: string; sensors: number[] }[];
}

/** Lines drawn over or under the network. */
interface Stroke {
  lines: number[][];
  colour: string;
  width: number;
  opacity?: number;
  dash?: number[];
  filled?: boolean;
}

/** A mark as the map shows it. Its kind is its CSS class. */
interface Pin {
  mark: Mark;
  kind: string;
  size: number;
  named?: boolean;
  /** A sensor's number in the schedule. */
  number?: number;
}
