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
  /** The metres in a unit of the drawing. */
  metres?: number;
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
}

interface RunRow {
  name: string;
  shown: boolean;
  budget: string;
  value: string;
  guarantee: string;
  gap: string;
}

interface SiteState {
  file: string;
  saved: boolean;
  unsavedWork: boolean;
  revision: string;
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
  plan?: { view: View; posts: Post[]; solved: boolean; legend: string; answer: string; targets: string; routes: string };
}

interface State {
  solving: boolean;
  tiles: string;
  site?: SiteState;
  written?: string[];
  news?: string;
}

interface Progress {
  solving: boolean;
  failure?: string;
  figures?: string;
  view?: View;
}

/** A node, an edge, a post or a doubt, by its place in its list. */
interface Thing {
  kind: "node" | "edge" | "post" | "doubt";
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
