// The editor: a preview as you type, and a warning before unsaved words are lost.

import { typeset } from "../prose.js";
import { remember } from "./known.js";

const PAUSE_MS = 250;
const waiting = new Map();

async function preview(area) {
  const text = area.value;
  const reply = await fetch("/worksheets/preview", { method: "POST", body: new URLSearchParams({ text }) }).catch(
    () => null,
  );
  const html = reply?.ok ? await reply.text() : null;
  if (html === null || area.value !== text) return;
  const holder = area.closest(".worded").querySelector(".preview");
  holder.innerHTML = html;
  typeset(holder);
}

export function watchEditor(form) {
  let unsaved = form.dataset.unsaved === "true";
  remember({ id: form.dataset.worksheet, title: form.dataset.title, token: form.elements.token.value });
  form.addEventListener("input", ({ target }) => {
    unsaved = true;
    document.getElementById("saved").textContent = "Not saved yet.";
    if (!target.closest(".worded")) return;
    clearTimeout(waiting.get(target));
    waiting.set(target, setTimeout(preview, PAUSE_MS, target));
  });
  form.addEventListener("submit", (event) => {
    const removes = event.submitter?.value.startsWith("remove-");
    if (removes && !confirm("Remove this item? Any marks for it will no longer count.")) event.preventDefault();
    else unsaved = false;
  });
  addEventListener("beforeunload", (event) => unsaved && event.preventDefault());
  form.querySelector("[aria-invalid=true]")?.focus();
}
