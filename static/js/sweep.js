// A sweep's page. The server streams its progress, a line of JSON at a time, and the last line holds the result.

import { drawPlots } from "./plot/plots.js";
import { watchScheme } from "./plot/theme.js";
import { watchSharing } from "./workbench/share.js";
import { watchTools } from "./workbench/tools.js";

const PAUSE_MS = 450;
const REACH_PIXELS = 30;

const part = (id) => document.getElementById(id);
const form = part("inputs");
let timer = 0;
let underWay = null;

async function* linesOf(reply) {
  const reader = reply.body.pipeThrough(new TextDecoderStream()).getReader();
  let pending = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (pending + chunk.value).split("\n");
    pending = lines.pop();
    yield* lines.map((line) => JSON.parse(line));
  }
}

function showProgress(done, total) {
  part("progress").hidden = false;
  Object.assign(part("progress").querySelector("progress"), { max: total, value: done });
  part("progress").querySelector("span").textContent = done > 0 ? `${done} of ${total}` : "";
}

function showResult(html) {
  const parts = [...new DOMParser().parseFromString(html, "text/html").body.children];
  for (const each of parts) part(each.id).replaceWith(each);
  for (const box of form.querySelectorAll("[aria-invalid]"))
    box.ariaInvalid = part(`${box.id}-note`).textContent !== "";
  if (!parts.some((each) => each.id === "result")) return;
  if (part("permalink").href !== location.href) history.pushState(null, "", part("permalink").href);
  part("announcer").textContent = part("result").querySelector(".sentence").textContent;
  drawPlots(0);
}

/** A new sweep breaks off the one under way, and the server stops that at its next value. */
async function sweep() {
  clearTimeout(timer);
  underWay?.abort();
  underWay = new AbortController();
  const { signal } = underWay;
  showProgress(0, 1);
  try {
    const body = new URLSearchParams(new FormData(form));
    const reply = await fetch(form.action, { method: "POST", headers: { "HX-Request": "true" }, body, signal });
    if (!reply.ok) part("trouble").textContent = await reply.text();
    for await (const { done, total, html } of reply.ok ? linesOf(reply) : []) {
      if (html) showResult(html);
      else showProgress(done, total);
    }
  } catch {
    if (!signal.aborted) part("trouble").textContent = "The server cannot be reached. Change an input to try again.";
  }
  if (!signal.aborted) part("progress").hidden = true;
}

form.addEventListener("input", ({ target }) => {
  if (target.name === "_field") {
    for (const name of ["from", "to", "scale"])
      form.elements[`_${name}`].value = target.selectedOptions[0].dataset[name];
  }
  clearTimeout(timer);
  timer = setTimeout(sweep, target.type === "text" ? PAUSE_MS : 0);
});
form.addEventListener("submit", (event) => {
  event.preventDefault();
  sweep();
});

/** The link, in the table, of the value nearest to a pointer on a chart. */
function linkAt({ target, offsetX }) {
  const scale = target.matches(".multiples canvas") && Chart.getChart(target).scales.x;
  if (!scale) return null;
  const distance = (link) => Math.abs(scale.getPixelForValue(Number(link.dataset.value)) - offsetX);
  const [nearest] = [...document.querySelectorAll("a[data-value]")].sort((a, b) => distance(a) - distance(b));
  return distance(nearest) < REACH_PIXELS ? nearest : null;
}

part("stage").addEventListener("click", (event) => linkAt(event)?.click());
window.addEventListener("popstate", () => location.reload());
watchTools();
watchSharing(part("stage"));
watchScheme(() => drawPlots(0));
drawPlots(0);
