// What the page knows, and its requests. The server holds every edit, so a reload loses none.

export const store = {
  /** @type {State} */
  state: { solving: false, tiles: "" },
  /** @type {NetworkData} */
  network: {
    lines: [],
    oneWay: [],
    floor: [],
    structures: [],
    backdrop: [],
    hasScale: false,
    nodes: [],
    edges: [],
    frame: [0, 0],
    features: [],
    landmarks: [],
  },
  /** @type {Catalogue} */
  catalogue: { isOwn: false, barriers: [], sensors: [] },
  /** The features that are picked, by their keys. @type {string[]} */
  selected: [],
  /** @type {Pen | null} */
  pen: null,
  /** @type {Progress} */
  progress: { solving: false },
  /** @type {Thing | null} */
  picked: null,
  /** @type {Tool | null} */
  tool: null,
  step: sessionStorage.getItem("step") ?? "network",
  notice: "",
  noticeIsGood: false,
  streetMap: false,
  /** @type {(only?: "progress") => void} */
  render: () => {},
};

/** Often enough to look live, and seldom enough to leave the cores to the search. */
const POLL_MILLISECONDS = 400;
/** A close look starts after this pause, so that it does not slow a run of quick changes. */
const REFINE_MILLISECONDS = 500;
const STALE = 409;
let refining = 0;
let networkVersion = "";
let watching = false;
/** Requests go one after another, so that edits apply in the order in which they were made. */
let queue = Promise.resolve();

/** @param {string} path @param {BodyInit} [body] */
export async function request(path, body) {
  const answer = await fetch(path, body === undefined ? {} : { method: "POST", body }).catch(() => {
    throw new Error("The workbench does not answer. If it has ended, start it again with picket serve.");
  });
  if (!answer.ok) throw new Error(await answer.text(), { cause: answer.status });
  return answer.json();
}

/** @param {Partial<typeof store>} changes */
export function set(changes) {
  // One thing is in hand at a time.
  if (changes.tool || changes.pen || changes.picked || changes.selected?.length)
    Object.assign(store, { tool: null, pen: null, picked: null, selected: [] });
  Object.assign(store, changes);
  sessionStorage.setItem("step", store.step);
  store.render();
}

/** @param {State} state */
async function show(state) {
  const post = store.picked?.kind === "post" ? posts()[store.picked.index]?.site : undefined;
  if (state.site && state.site.network !== networkVersion) {
    const edge = store.picked?.kind === "edge" ? store.network.edges[store.picked.index][0] : undefined;
    store.network = await request("network");
    const index = store.network.edges.findIndex(([id]) => id === edge);
    store.picked = index < 0 ? null : { kind: "edge", index };
    networkVersion = state.site.network;
  }
  if (post !== undefined) {
    const index = state.site?.plan?.posts.findIndex(({ site }) => site === post) ?? -1;
    store.picked = index < 0 ? null : { kind: "post", index };
  }
  set({
    state,
    notice: [state.written?.length && `Saved ${state.written.join(", ")}.`, state.news].filter(Boolean).join(" "),
    noticeIsGood: true,
  });
  clearTimeout(refining);
  if (state.solving) watch();
  else if (state.site?.plan?.isRough) refining = setTimeout(refine, REFINE_MILLISECONDS);
}

/** It waits outside the queue, so that no edit waits for it, and leaves the notice as it is. */
async function refine() {
  const shown = store.state;
  const state = await request("refined").then(
    () => request("state"),
    () => null,
  );
  await queue;
  if (store.state !== shown || state?.site?.revision !== shown.site?.revision) return;
  store.state = state;
  // Only one step shows the figures, and drawing a panel again would shut a list that is open.
  store.render(store.step === "what-if" ? undefined : "progress");
}

/** A faulty catalogue leaves the last one in use. Call it after the state, so that its complaint stays. */
export const loadCatalogue = () =>
  request("catalogue").then((catalogue) => JSON.stringify(catalogue) === JSON.stringify(store.catalogue) || set({ catalogue }), complain);

/** @param {unknown} error */
export const complain = (error) => set({ notice: error instanceof Error ? error.message : String(error), noticeIsGood: false });

/** @param {() => Promise<State>} ask */
export function update(ask) {
  queue = queue.then(async () => {
    document.body.ariaBusy = "true";
    try {
      await show(await ask());
    } catch (error) {
      if (error instanceof Error && error.cause === STALE) await request("state").then(show, () => {});
      complain(error);
    }
    document.body.ariaBusy = "false";
  });
  return queue;
}

/** @param {string} action @param {object} details */
export const post = (action, details) => request(action, JSON.stringify({ ...details, revision: store.state.site?.revision ?? "none" }));

/** @param {string} action @param {object} details */
export const act = (action, details = {}) => update(() => post(action, details));

/** @param {Edit[]} edits */
export const edit = (...edits) => act("edit", { edits });

/** Removes an item of a list, unless another has taken its place meanwhile. @param {Path} path */
export const remove = (path) => edit({ path, was: listAt(path.slice(0, -1))[Number(path.at(-1))] });

async function watch() {
  if (watching) return;
  watching = true;
  do {
    await new Promise((resume) => setTimeout(resume, POLL_MILLISECONDS));
    store.progress = await request("progress").catch(() => ({ solving: false }));
    store.render("progress");
  } while (store.progress.solving);
  const { failure } = store.progress;
  store.progress = { solving: false };
  watching = false;
  await update(() => request("state"));
  if (failure) complain(failure);
}

/** @param {Path} path @returns {Value | undefined} */
export function valueAt(path) {
  let value = store.state.site?.scenario;
  for (const step of path)
    value = Array.isArray(value) ? value[Number(step)] : typeof value === "object" && Object.hasOwn(value, step) ? value[step] : undefined;
  return value;
}

/** @param {Path} path */
export function textAt(path) {
  const value = valueAt(path);
  return typeof value === "string" ? value : "";
}

/** A lone value counts as a list of one, as it does in a scenario. @param {Path} path */
export const listAt = (path) => [valueAt(path) ?? []].flat();

/** Open ground has a drawing, and no links to pick or change. */
export const isOpenGround = () => valueAt(["ground"]) !== undefined;

/** Returns the scenario's field that holds its network or its ground. */
export const section = () => (isOpenGround() ? "ground" : "network");

/** Returns the places that can hold a sensor with a view. */
export const posts = () => store.state.site?.plan?.posts ?? [];
