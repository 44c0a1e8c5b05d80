// What Desk, SiteView and NetworkView send. Fields called markup hold the server's own escaped HTML.
type Path = (string | number)[];

/** A scenario's document, in which every scalar is text. */
type Value = string | Value[] | { [field: string]: Value };

interface Edit {
  path: Path;
  /** Left out to remove the field. */
  value?: unknown;
  /** What the page believes to be there. */
  was?: Value;
}

interface NetworkData extends Ground {
  nodes: [id: string, name: string, at: Point][];
  edges: [id: string, name: string, from: number, to: number, whole: string][];
  /** Where the drawing's origin and the ends of its axes are, in the file's own coordinates and on the globe. */
  inFile?: Point[];
  onGlobe?: Point[];
  /** The far corner of what the map shows at first. */
  frame: Point;
  features: Feature[];
  landmarks: { name: string; kind: string; outline: Point[] }[];
}

/** A position, or lists of them as deep as a GeoJSON geometry has. */
type Coordinates = Point | Coordinates[];

/** In the file's own coordinates. */
interface Geometry {
  type: string;
  coordinates: Coordinates;
}

/** Something that can be changed on the map. */
interface Feature {
  id: string;
  kind: string;
  properties: Record<string, unknown>;
  geometry: Geometry;
}

/** A property that is set to "" is taken away. */
interface FeatureChange extends Partial<Feature> {
  remove?: boolean;
}

interface Catalogue {
  isOwn: boolean;
  barriers: { type: string; use: string; sensors?: string[] }[];
  sensors: { id: string }[];
}

interface Doubt {
  id: string;
  kind: string;
  cause: string;
  finding: string;
  remedy: string;
  at?: Point;
  join?: Point;
}

interface Post {
  name: string;
  site: string;
  at: Point;
  sensors: string[];
  /** Only a mast on open ground has one. */
  heading?: number;
}

interface RunRow {
  name: string;
  shown: boolean;
  lowest: string;
  loss: string;
  cost: string;
  budget: string;
  gap: string;
  chances: [target: string, chance: string][];
  sensors: string[];
}

interface PlanState {
  view: View;
  posts: Post[];
  sights: { sensor: string; range: number; fieldOfView: number }[];
  solved: boolean;
  /** Whether a closer look at open ground is still to come. */
  isRough: boolean;
  detersAll: boolean;
  chances: [target: string, chance: string][];
  legend: string;
  answer: string;
  targets: string;
  routes: string;
}

interface SiteState {
  file: string;
  saved: boolean;
  unsavedWork: boolean;
  revision: string;
  /** Whether it has no file yet. */
  isNew: boolean;
  /** The run that the sensors on the map come from. */
  run?: { name: string; game: string };
  canUndo: boolean;
  canRedo: boolean;
  network: string;
  scenario: Value;
  problems: { place: string; message: string }[];
  warnings: string[];
  doubts: Doubt[];
  doubtCount: number;
  icons: { source: string; target: string; doubt: string };
  runs: RunRow[];
  /** Markup, as are the plan's texts. */
  charts: string;
  plan?: PlanState;
}

interface State {
  solving: boolean;
  tiles: string;
  site?: SiteState;
  written?: string[];
  news?: string;
  /** A file of which the page is to make a picture. */
  pdf?: string;
}

interface Progress {
  solving: boolean;
  failure?: string;
  figures?: string;
  view?: View;
}

/** A node, an edge, a post, a landmark or a doubt, by its place in its list. */
interface Thing {
  kind: "node" | "edge" | "post" | "landmark" | "doubt";
  index: number;
}

/** What the next pick on the map means. */
interface Tool {
  name: string;
  prompt: string;
  wants: "node" | "site" | "point";
  use(thing: Thing, at: Point): void;
  finish?(): void;
  corners?: Point[];
  /** Whether the corners are a circle's centre and a point on it. */
  isCircle?: boolean;
}

/** What the next shape that is drawn means. */
interface Pen {
  name: string;
  prompt: string;
  shape: "Point" | "LineString" | "Polygon";
  /** It ends by itself at so many corners. */
  corners?: number;
  /** Its corners are on the map's drawing. */
  use(corners: Point[]): void;
  /** More for its card. */
  controls?(): HTMLElement[];
}
