// Calls to the server. It keeps nothing, so each one carries all the work.

import { store } from "./store.js";

export class Refusal extends Error {
  constructor(message, problems = []) {
    super(message);
    this.problems = problems;
  }
}

export async function post(path, more = {}) {
  let response;
  try {
    response = await fetch(`/page/${path}`, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      // Half of a pasted emoji is not text that JSON can carry.
      body: JSON.stringify({ work: store.work, ...more }, (_, value) => value?.toWellFormed?.() ?? value),
    });
  } catch {
    throw new Refusal("septicheck is not answering. If its window was closed, start it again.");
  }
  if (response.ok) return response;
  const answer = await response.json().catch(() => ({}));
  throw new Refusal(answer.error ?? `The server answered ${response.status}.`, answer.problems);
}

export function uploadOf(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({ name: file.name, data: reader.result.split(",")[1] ?? "" });
    reader.onerror = () => reject(new Refusal(`${file.name} can't be read. Is it a folder?`));
    // Enough of a huge file for the server to say that it is over the limit.
    reader.readAsDataURL(file.slice(0, 3_000_000));
  });
}

export async function saveAs(response) {
  const link = document.createElement("a");
  link.download = decodeURIComponent(response.headers.get("Content-Disposition").split("UTF-8''")[1]);
  link.href = URL.createObjectURL(await response.blob());
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  return link.download;
}
