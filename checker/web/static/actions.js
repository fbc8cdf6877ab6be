// What each button does. A button names its action in data-do, and gives its particulars in data- too.

import { byId, fillBoxes, jumpTo, passing, refresh, showDialog, tell } from "./page.js";
import { patch } from "./patch.js";
import { post, saveAs, uploadOf } from "./server.js";
import { change, get, keepOriginal, original, save, set, store, travel } from "./store.js";

const FIXES = "Ways to fix it";
/** The view that has each kind of box. */
const HOMES = [
  ["design.", "design"],
  ["settings.letterhead.", "documents"],
  ["settings.", "review"],
  ["drafts.", "review"],
];

let queue = Promise.resolve();
let removing = false;

/** One at a time, since each starts from the work that the last one left. */
function inTurn(task) {
  queue = queue.then(task).catch(refused);
  return queue;
}

async function goHome(path) {
  const home = HOMES.find(([boxes]) => path?.startsWith(boxes));
  if (home && home[1] !== store.work.view) await go(home[1]);
}

async function refused(error) {
  await goHome(error.problems?.[0]?.field);
  const beside = (error.problems ?? []).filter(({ field, file }) => !file && byId(field));
  passing.refused = Object.fromEntries(beside.map(({ field, cause }) => [field, cause]));
  byId("toast").hidden = true;
  if (!beside.length) return showDialog("That could not be done", error.message);
  await refresh();
  jumpTo(beside[0].field);
}

async function changed(said, make, ofSettings) {
  const view = store.work.view;
  // Fixes on offer were found for the design as it was.
  if (byId("dialog-title").textContent === FIXES) byId("dialog").close();
  change(said || "Started a design.", make, ofSettings);
  passing.refused = {};
  fillBoxes();
  if (said) tell(said, { undoable: true });
  await (view === store.work.view ? refresh() : arrive());
}

async function arrive() {
  passing.touched.clear();
  if (location.hash.slice(1) !== store.work.view) history.pushState(null, "", `#${store.work.view ?? "start"}`);
  await refresh();
  scrollTo(0, 0);
}

async function act(name, given, upload) {
  const { changes, said } = await (await post(`do/${name}`, { given, upload })).json();
  const make = () => {
    for (const [path, value] of Object.entries(changes)) set(path, value);
    if ("file" in changes) store.work.original = null;
    if (changes.file) keepOriginal(upload);
  };
  await changed(said, make, Object.keys(changes).some((path) => path.startsWith("settings")));
}

export function openFile(file, name = "open") {
  return inTurn(async () => act(name, {}, await uploadOf(file)));
}

export async function go(view) {
  store.work.view = view;
  save();
  await arrive();
}

async function step(from, to, word) {
  const view = store.work.view;
  const said = travel(from, to);
  if (said === null) return;
  passing.refused = {};
  fillBoxes();
  tell(`${word}: “${said}”`);
  await (view === store.work.view ? refresh() : arrive());
}

export const actions = {
  refresh,
  go({ view }) {
    actions.dismiss();
    return go(view);
  },
  act: (given) => inTurn(() => act(given.name, given)),
  undo: () => inTurn(() => step("undo", "redo", "Undone")),
  redo: () => inTurn(() => step("redo", "undo", "Done again")),
  dismiss: () => (byId("toast").hidden = true),
  close: () => byId("dialog").close(),

  pick({ name }) {
    const accept = name === "logo" ? ".png,.jpg,.jpeg" : ".yaml,.yml,.json,.xlsx,.csv,.tsv,.txt";
    Object.assign(byId("picker"), { value: "", name, accept }).click();
  },

  async jump({ path }) {
    await goHome(path);
    jumpTo(path);
  },

  scroll({ to }) {
    if (to === "form" && passing.last?.isConnected) return jumpTo(passing.last.id);
    const part = byId(to);
    part.scrollIntoView({ block: "start" });
    part.focus({ preventScroll: true });
  },

  show({ path = "pack", id }) {
    set(path, id);
    save();
    return refresh();
  },

  async add({ path, count, copy }) {
    // A copy stands somewhere else, so its place is left to be typed.
    const { stations, elevation, name, ...alike } = (copy && get(`${path}[${count - 1}]`)) || {};
    set(`${path}[${count}]`, get(`${path}[${count}]`) ?? structuredClone(alike));
    save();
    await refresh();
    jumpTo(`${path}[${count}]`);
  },

  remove({ path, at, said }) {
    // Until the page is redrawn, its buttons count the rows as they were.
    if (removing) return null;
    removing = true;
    return changed(said, () => get(path)?.splice(Number(at), 1)).finally(() => (removing = false));
  },

  download: (given) =>
    inTurn(async () => {
      tell("Preparing the file…", { stay: true });
      const upload = given.name === "design" ? original() : null;
      const response = await post(`download/${given.name}`, { given, upload });
      const note = response.headers.get("Septicheck-Note") ?? "";
      tell(`Downloaded ${await saveAs(response)}. ${note}`, { stay: Boolean(note) });
      if (given.name !== "letter") return;
      await act("close", {});
      if (note) tell(`${byId("toast-text").textContent} ${note}`, { undoable: true, stay: true });
    }),

  async fixes(given) {
    const waiting = showDialog(FIXES, "Trying changes, and checking each against every rule…");
    waiting.classList.add("waiting");
    try {
      const html = await (await post("fixes", { given })).text();
      if (waiting.isConnected) patch(byId("dialog-body"), html);
    } catch (error) {
      if (waiting.isConnected && byId("dialog").open) showDialog(FIXES, error.message);
    }
  },

  apply({ changes, said }) {
    return changed(said, () => Object.entries(JSON.parse(changes)).forEach(([path, to]) => set(path, to)));
  },
};
