// Keeps the address bar on the permalink of what is shown, and loads runs from links and from Back and Forward.

import { dropPendingRerun } from "./requests.js";
import { changeView, readView, view, wholeView, writeView } from "./view.js";

/** Browsers ignore a page that rewrites its address much more often than this, as a drag would. */
const LEAST_GAP_MS = 350;

const desk = document.getElementById("desk");
const inAddress = () => location.pathname + location.search;
const bareAddress = desk.dataset.bare === "true" ? inAddress() : location.pathname;
export const isBare = () => "first" in desk.dataset && inAddress() === bareAddress;

let shown = inAddress();
let lastGesture = null;
let recent = [];
let timer = 0;

function rewrite() {
  clearTimeout(timer);
  timer = 0;
  // A bare address means the lesson and not one run of it, so a view of that run needs the run's own address.
  if (isBare() && shown === bareAddress) shown = document.getElementById("result").dataset.address ?? shown;
  history.replaceState(null, "", shown + writeView());
}

/** A few changes are written at once, and a stream of them now and then. */
export function recordView() {
  const now = performance.now();
  recent = [...recent.filter((time) => now - time < 10 * LEAST_GAP_MS), now];
  if (recent.length <= 10) rewrite();
  else timer ||= setTimeout(rewrite, LEAST_GAP_MS);
}

/** A frame shares its host's history, and must not fill that with its own runs. */
function enter(address) {
  if (timer) rewrite();
  if (address !== shown && window.top === window) history.pushState(null, "", address);
  shown = address;
}

/** All the reruns of one drag share one entry in the history. */
export function recordRerun(address, gesture) {
  if (gesture !== null && gesture === lastGesture) shown = address;
  else enter(address);
  lastGesture = gesture;
}

function fetchRun() {
  dropPendingRerun();
  lastGesture = null;
  // A request that fails or is overtaken is reported by requests.js.
  return htmx.ajax("GET", shown, { source: desk, target: "#workbench", swap: "outerHTML" }).catch(() => {});
}

/** Puts another run on the stage. The view is taken up when that arrives. */
export function load(address, parts) {
  enter(address);
  Object.assign(view, { pane: desk.dataset.pane }, parts);
  history.replaceState(null, "", shown + writeView());
  return fetchRun();
}

export const shownAddress = () => shown;

function viewInAddress() {
  const opening = isBare() ? readView(desk.dataset.opens ?? "") : {};
  return { ...wholeView(""), ...opening, ...readView(location.hash) };
}

/** `show` draws the view without recording it. */
export function followHistory(show) {
  // A step after a bare address is a step of the first preset, whichever preset the lesson now opens on.
  const ofFirstPreset = isBare() && "step" in readView(location.hash);
  const parts = ofFirstPreset ? wholeView(location.hash) : viewInAddress();
  Object.assign(view, parts);
  if (ofFirstPreset) {
    shown = `${location.pathname}?preset=${desk.dataset.first}`;
    if (document.getElementById("result").dataset.address === shown) changeView({});
    else load(shown, parts);
  }

  window.addEventListener("popstate", () => {
    clearTimeout(timer);
    timer = 0;
    // An anchor, such as the link that skips to the content, says nothing of the step or the figure.
    if (inAddress() !== shown || !/^#[^=]+$/.test(location.hash)) Object.assign(view, viewInAddress());
    if (inAddress() === shown) return show();
    shown = inAddress();
    fetchRun();
  });
}
