// Links that put a run on the stage, and the way back from them to the reader's own inputs.

import { load, shownAddress } from "./address.js";
import { refreshFields } from "./fields.js";
import { rerunNow } from "./requests.js";
import { changeView, view, wholeView, writeView } from "./view.js";

const part = (id) => document.getElementById(id);
const runsShown = () => part("result").dataset.runs?.split(" ").filter(Boolean) ?? [];
const isOutOfDate = () => part("trouble").textContent !== "";

/** What the reader had when a link took them away: an address, its view, and anything typed that had not run. */
let own = null;
/** Whether the form itself has been edited since then. A nudge of a handle must not push out a file that was uploaded. */
let edited = runsShown().length === 0;
let followed = null;

function rememberOwn() {
  if ((runsShown().length > 0 && !isOutOfDate()) || (own?.edited && !edited)) return;
  const boxes = isOutOfDate() ? [...part("inputs").querySelectorAll("textarea[id], [type=text][id]")] : [];
  own = { edited, address: shownAddress(), view: { ...view }, typed: boxes.map(({ id, value }) => ({ id, value })) };
  edited = false;
}

async function restoreOwn() {
  const { address, typed, view: was } = own;
  edited = own.edited;
  own = null;
  await load(address, { step: was.step, figure: was.figure, zoom: was.zoom });
  part("stage").focus({ preventScroll: true });
  if (typed.length === 0) return;
  for (const { id, value } of typed) {
    part(id).value = value;
    part(`${id}-note`)?.removeAttribute("data-ref");
  }
  refreshFields();
  rerunNow();
}

function viewOfRun(hash) {
  const { step, figure, zoom } = wholeView(hash);
  return { step, figure, zoom };
}

/** Puts the run at an address on the stage, as a link in the prose does. */
export function showRun(address) {
  const { pathname, search, hash } = new URL(address, location.href);
  rememberOwn();
  return load(pathname + search, viewOfRun(hash));
}

function viewOf(link) {
  if (link.dataset.run) return viewOfRun(link.hash);
  return link.id === "pin" ? { step: "" } : { step: "", zoom: "" };
}

function follow(link) {
  const address = link.pathname + link.search;
  const isPlain = !/[?&]_/.test(shownAddress()) && !isOutOfDate() && !document.querySelector(".htmx-request");
  followed = link;
  if (isPlain && runsShown().includes(link.dataset.run)) return changeView(viewOf(link));
  if (!link.matches("[data-load]")) rememberOwn();
  load(address, viewOf(link));
}

function offerOwn() {
  const row = part("presets");
  if (!row || !own || (own.address === shownAddress() && own.typed.length === 0)) return part("own-inputs")?.remove();
  if (part("own-inputs")) return;
  const button = Object.assign(document.createElement("button"), {
    type: "button",
    id: "own-inputs",
    className: "chip",
  });
  button.textContent = "↩\uFE0E Your inputs";
  row.prepend(button);
}

/** Marks the links to exactly what is showing or, if there is none, the last one followed while its run still is. */
export function markLinks() {
  const runs = isOutOfDate() ? [] : runsShown();
  const links = [...document.querySelectorAll("a[data-run]")];
  const place = ({ step, figure }) => writeView({ step, figure });
  const last = part("player")?.dataset.last;
  const exact = links.filter((link) => {
    const { step, figure } = wholeView(link.hash);
    return runs.includes(link.dataset.run) && place({ step: step === last ? "" : step, figure }) === place(view);
  });
  const marked = exact.length === 0 && runs.includes(followed?.dataset.run) ? [followed] : exact;
  for (const link of links) link.ariaCurrent = marked.includes(link) ? "true" : null;
  offerOwn();
}

export function watchLinks() {
  for (const type of ["input", "drop"]) {
    document.addEventListener(type, ({ target, detail }) => {
      edited ||= type === "drop" || (target.closest("#inputs") !== null && !detail?.keepsStep);
    });
  }
  document.addEventListener("click", (event) => {
    const { target } = event;
    if (target.id === "own-inputs") restoreOwn();
    if (target.matches("[data-keeps-view]")) {
      target.hash = writeView({ ...view, pane: view.pane === "code" ? "code" : "" });
    }
    const link = target.closest("a[data-run], a[data-preset], a[data-load]");
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    follow(link);
  });
}
