// Keeping the page in step with the work, and telling the user things.

import { patch } from "./patch.js";
import { post } from "./server.js";
import { get, store } from "./store.js";

const PAUSE_MS = 220;
const TOAST_MS = 9000;

export const byId = (id) => document.getElementById(id);
/** The boxes typed in, which stay on show; the last one visited; and by box, why an action was refused. */
export const passing = { touched: new Set(), last: null, refused: {} };

let pause, toastTimer, lastVerdict;
let latest = 0;

/** From this moment until a newer answer is shown, the results are marked as out of date. */
export function refreshSoon() {
  document.body.dataset.state = "behind";
  clearTimeout(pause);
  pause = setTimeout(refresh, PAUSE_MS);
}

export async function refresh() {
  clearTimeout(pause);
  document.body.dataset.state = "behind";
  const [turn, version] = [++latest, store.version];
  const current = () => turn === latest && version === store.version;
  try {
    const response = await post("view", { touched: [...passing.touched], refused: passing.refused });
    const html = await response.text();
    if (current()) show(html);
  } catch (error) {
    if (!current()) return;
    document.body.dataset.state = "lost";
    byId("trouble-text").textContent = `The results are out of date. ${error.message} What you typed is kept.`;
    byId("trouble").hidden = false;
  }
}

function show(html) {
  const hadFocus = byId("page").contains(document.activeElement);
  const around = document.activeElement.parentElement?.closest("[tabindex='-1']");
  patch(byId("page"), html);
  fillBoxes();
  if (hadFocus && document.activeElement === document.body) {
    (around?.isConnected ? around : document.querySelector("main")).focus({ preventScroll: true });
  }
  document.title = byId("top").dataset.title;
  document.body.dataset.state = "current";
  byId("trouble").hidden = true;
  const verdict = document.querySelector("[data-spoken]")?.dataset.spoken;
  if (verdict && verdict !== lastVerdict && byId("toast").hidden) byId("spoken").textContent = verdict;
  lastVerdict = verdict;
}

/** The text of every box comes from the work, never from the server. */
export function fillBoxes() {
  for (const box of document.querySelectorAll("[data-bind]")) {
    const value = get(box.dataset.bind) ?? "";
    const text = box.type === "text" ? String(value).replaceAll("\n", " ") : value;
    if (box.type === "checkbox") box.checked = Boolean(value);
    else if (box.value !== text) box.value = text;
  }
  for (const box of document.querySelectorAll("[data-pack]")) {
    box.checked = (store.work.packs ?? []).includes(box.dataset.pack);
  }
  for (const way of ["undo", "redo"]) {
    const [button, step] = [byId(way), store[way].at(-1)];
    if (!button) continue;
    button.hidden = way === "redo" && !step;
    button.setAttribute("aria-disabled", String(!step));
    button.title = step?.said ?? "";
  }
}

export function tell(text, { undoable = false, stay = false } = {}) {
  clearTimeout(toastTimer);
  byId("toast-text").textContent = byId("spoken").textContent = text;
  byId("toast-undo").hidden = !undoable;
  byId("toast").hidden = false;
  if (!stay) toastTimer = setTimeout(() => (byId("toast").hidden = true), TOAST_MS);
}

export function showDialog(title, text) {
  const message = document.createElement("p");
  message.className = "message";
  message.textContent = text;
  byId("dialog-title").textContent = title;
  byId("dialog-body").replaceChildren(message);
  if (!byId("dialog").open) byId("dialog").showModal();
  return message;
}

/** Go to a box, or to the first blank one of the nearest section that the page has. */
export function jumpTo(path) {
  const boxes = [...document.querySelectorAll("[data-bind]")];
  for (let place = path; place; place = place.replace(/(^|\.)[^.[]+$|\[\d+\]$/, "")) {
    const within = boxes.filter(({ dataset }) => `${dataset.bind}.`.replace(place, "\0").match(/^\0[.[]/));
    const box = within.find((one) => !one.value) ?? within[0];
    if (!box) continue;
    for (let part = box; (part = part.parentElement.closest("details")); ) part.open = true;
    box.scrollIntoView({ block: "center" });
    box.focus({ preventScroll: true });
    return;
  }
}
