// Listens to the user.

import { actions, go, openFile } from "./actions.js";
import { byId, fillBoxes, passing, refresh, refreshSoon } from "./page.js";
import { load, save, set, store, type, watchOtherTabs } from "./store.js";

const VIEWS = ["start", "design", "compare", "review", "resubmittal", "inspection", "documents"];

document.addEventListener("input", ({ target }) => {
  const { bind, pack } = target.dataset;
  if (bind) {
    if (target.type === "checkbox") set(bind, target.checked);
    else type(bind, target.value, target.labels[0]?.textContent.trim() ?? target.ariaLabel ?? "a box");
    passing.touched.add(bind);
    delete passing.refused[bind];
  } else if (pack) {
    const others = (store.work.packs ?? []).filter((id) => id !== pack);
    store.work.packs = target.checked ? [...others, pack] : others;
  } else return;
  actions.dismiss();
  save();
  refreshSoon();
});

document.addEventListener("click", ({ target, detail }) => {
  for (const menu of document.querySelectorAll(".menu[open]")) menu.open = menu.contains(target);
  const button = target.closest("[data-do]");
  // The second half of a double click would land on whatever the first put there.
  const repeatable = ["undo", "redo"].includes(button?.id);
  if (button && (detail < 2 || repeatable)) actions[button.dataset.do]({ ...button.dataset });
});

document.addEventListener("keydown", ({ key }) => {
  const menu = document.querySelector(".menu[open]");
  if (key !== "Escape" || !menu) return;
  menu.open = false;
  menu.querySelector("summary").focus();
});

document.addEventListener("focusin", ({ target }) => {
  if (target.dataset.bind) passing.last = target;
  for (const menu of document.querySelectorAll(".menu[open]")) menu.open = menu.contains(target);
});

byId("picker").addEventListener("change", ({ target }) => {
  if (target.files.length) openFile(target.files[0], target.name || "open");
});

for (const kind of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(kind, (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dragging", kind === "dragover");
    const name = document.querySelector("main")?.dataset.drop;
    if (kind === "drop") for (const file of event.dataTransfer.files) openFile(file, name);
  });
}

const named = () => VIEWS.find((view) => `#${view}` === location.hash);
addEventListener("popstate", () => named() && go(named()));

store.onunsaved = (unsaved) => (byId("unsaved").hidden = !unsaved);
watchOtherTabs(() => {
  byId("dialog").close();
  fillBoxes();
  refreshSoon();
});
load();
store.work.view = named() ?? store.work.view ?? "start";
history.replaceState(null, "", `#${store.work.view}`);
refresh();
