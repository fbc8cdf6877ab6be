// The user's work, kept in this browser at every keystroke, with the states that Undo goes back to.

const WORK = "septicheck.work";
const PAST = "septicheck.undo";
const FILE = "septicheck.file.";
const MOST_UNDOS = 20;

export const store = { work: {}, undo: [], redo: [], version: 0, onunsaved: () => {} };
const files = new Map();
/** The box whose typing the last step of Undo takes back. */
let typingIn = null;

function read(key) {
  try {
    return JSON.parse(localStorage.getItem(key));
  } catch {
    return null;
  }
}

function write(key, value) {
  try {
    localStorage.setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export function load() {
  const work = read(WORK);
  store.work = work && typeof work === "object" ? work : {};
  Object.assign(store, { undo: [], redo: [] }, read(PAST));
  store.version += 1;
  typingIn = null;
}

export function save() {
  store.version += 1;
  // When storage is full, the oldest of the history gives way to the work itself.
  while (!write(WORK, store.work)) {
    if (!store.undo.shift() && !store.redo.shift()) return store.onunsaved(true);
    savePast();
  }
  store.onunsaved(false);
}

function savePast() {
  const states = [store.work, ...[...store.undo, ...store.redo].map((step) => step.work)];
  const used = new Set(states.map((work) => FILE + work.original));
  try {
    for (const key of Object.keys(localStorage)) {
      if (key.startsWith(FILE) && !used.has(key)) localStorage.removeItem(key);
    }
  } catch {
    return;
  }
  let kept = 2 * MOST_UNDOS;
  while (kept >= 1 && !write(PAST, { undo: store.undo.slice(-kept), redo: store.redo.slice(-kept) })) {
    kept = Math.floor(kept / 2);
  }
}

const stepsOf = (path) =>
  [...path.matchAll(/\[(\d+)\]|([^.[]+)/g)].map(([, index, key]) => (index ? Number(index) : key));
const own = (holder, step) => (holder && Object.hasOwn(holder, step) ? holder[step] : undefined);

export const get = (path) => stepsOf(path).reduce(own, store.work);

export function set(path, value) {
  const steps = stepsOf(path);
  let holder = store.work;
  steps.forEach((step, at) => {
    if (step === "__proto__") throw new Error("That is not the name of a box.");
    if (at === steps.length - 1) holder[step] = value;
    else if (!own(holder, step) || typeof holder[step] !== "object") {
      holder[step] = typeof steps[at + 1] === "number" ? [] : {};
    }
    holder = holder[step];
  });
}

// The letterhead outlasts any one design, so only a change to it takes it back.
function snapshot(withSettings) {
  const { settings = {}, ...rest } = structuredClone(store.work);
  return withSettings ? { ...rest, settings } : rest;
}

function remember(step) {
  const steps = [...store.undo, step];
  // Old typing gives way first, so that filling in a form doesn't push out the action before it.
  const typed = steps.filter((one) => one.typed);
  if (typed.length > MOST_UNDOS) {
    const merges = steps.findIndex((one, at) => one.typed && steps[at - 1]?.typed);
    steps.splice(merges < 0 ? steps.indexOf(typed[0]) : merges, 1);
    if (merges > 0) steps[merges - 1].said = "Typed in several boxes.";
  }
  while (steps.filter((one) => !one.typed).length > MOST_UNDOS) steps.shift();
  Object.assign(store, { undo: steps, redo: [] });
}

/** Make a change that Undo can take back. */
export function change(said, make, ofSettings = false) {
  typingIn = null;
  remember({ said, work: snapshot(ofSettings) });
  make();
  save();
  savePast();
}

/** A run of keystrokes in one box is one step for Undo. */
export function type(path, value, label) {
  const fresh = path !== typingIn;
  if (fresh) remember({ said: `Typed in ${label}.`, work: snapshot(path.startsWith("settings")), typed: true });
  typingIn = path;
  set(path, value);
  save();
  if (fresh) savePast();
}

/** Step back or forward. What was typed since goes on the other stack, so neither way loses it. */
export function travel(from, to) {
  const step = store[from].pop();
  if (!step) return null;
  typingIn = null;
  store[to].push({ ...step, work: snapshot("settings" in step.work) });
  store.work = { settings: store.work.settings, ...step.work };
  save();
  savePast();
  return step.said;
}

/** The opened file is kept apart from the work, since it is large and never changes. */
export function keepOriginal(upload) {
  const id = `${Date.now()}-${files.size}`;
  files.set(id, upload);
  store.work.original = id;
  while (!write(FILE + id, upload) && store.undo.length > 1) {
    store.undo.shift();
    savePast();
  }
}

export const original = () => files.get(store.work.original) ?? read(FILE + store.work.original);

export function watchOtherTabs(then) {
  addEventListener("storage", (event) => {
    if (event.key !== WORK && event.key !== PAST) return;
    const view = store.work.view;
    load();
    store.work.view = view;
    then();
  });
}
