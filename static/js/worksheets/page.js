// What every page of a worksheet does.

import { typeset } from "../prose.js";
import { watchTools } from "../workbench/tools.js";
import { watchEditor } from "./editor.js";
import { listKnown } from "./known.js";

const part = (id) => document.getElementById(id);

/** The instructor's own zone is the likeliest. */
function guessZone(menu) {
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  if ([...menu.options].some(({ value }) => value === zone)) menu.value = zone;
}

/** A frame that has not been scrolled to would print blank. */
async function print() {
  const waiting = [...document.querySelectorAll("iframe")].filter(
    (frame) => !frame.contentDocument?.getElementById("desk"),
  );
  await Promise.all(
    waiting.map((frame) => new Promise((onload) => Object.assign(frame, { onload, loading: "eager" }))),
  );
  window.print();
}

watchTools();
if (part("editor")) watchEditor(part("editor"));
if (part("known")) listKnown(part("known"));
if (part("field-zone")?.dataset.unchosen === "true") guessZone(part("field-zone"));
// Few pages can be shown in a frame, and a lecture must keep its place.
for (const link of document.querySelectorAll(":is(.embed, .slide) .prompt a")) link.target = "_blank";
part("print")?.addEventListener("click", print);

// A phone in the room. A refused vote comes back as the page's own part, with its reason.
document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  if (detail.xhr.status >= 400 && detail.xhr.responseText.includes('id="vote"')) detail.shouldSwap = true;
});
document.addEventListener("htmx:afterSettle", () => typeset(document));
document.addEventListener("htmx:afterRequest", ({ detail: { xhr, requestConfig } }) => {
  const voting = requestConfig.verb === "post";
  if (xhr.responseText.includes('id="vote"') || !part("trouble")) return;
  if (voting)
    part("trouble").textContent = "This vote was not counted, because the server cannot be reached. Send it again.";
  else if (xhr.status === 404) part("trouble").textContent = xhr.responseText;
});
