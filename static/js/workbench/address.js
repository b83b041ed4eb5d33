// Keeps the address bar on the permalink of what is shown, and loads runs from links and from Back and Forward.

import { dropPendingRerun } from "./requests.js";
import { forgetTab } from "./tabs.js";

const runInAddress = () => location.pathname + location.search;

let shown = runInAddress();
let lastGesture = null;

/** A frame shares its host's history, and must not fill that with its own runs. */
function record(address, sameEntry) {
  history[sameEntry || window.top !== window ? "replaceState" : "pushState"](null, "", address);
}

export function stepInAddress() {
  return Number(/^#step=(\d+)$/.exec(location.hash)?.[1] ?? Number.POSITIVE_INFINITY);
}

/** The last step is what an address means when it names none. */
export function recordStep(step, last) {
  history.replaceState(null, "", runInAddress() + (step < last ? `#step=${step}` : ""));
}

/** All the reruns of one drag share one entry in the history. */
export function recordRerun(address, gesture) {
  const sameEntry = address === runInAddress() || (gesture !== null && gesture === lastGesture);
  record(address, sameEntry);
  lastGesture = gesture;
  shown = runInAddress();
}

export function followLinks(stage, onStep) {
  function load() {
    dropPendingRerun();
    shown = runInAddress();
    lastGesture = null;
    // A request that fails or is overtaken is reported by requests.js.
    htmx.ajax("GET", shown, { source: stage, target: "#workbench", swap: "outerHTML" }).catch(() => {});
  }

  document.addEventListener("click", (event) => {
    if (event.target.matches("[data-keeps-step]"))
      event.target.hash = Number.isFinite(stepInAddress()) ? location.hash : "";
    const link = event.target.closest("a[data-run], a[data-preset], a[data-load]");
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    record(link.href, link.href === location.href);
    if (link.dataset.run) {
      forgetTab();
      stage.scrollIntoView();
      stage.focus({ preventScroll: true });
    }
    load();
  });

  window.addEventListener("popstate", () => {
    if (runInAddress() !== shown) load();
    else if (location.hash === "" || Number.isFinite(stepInAddress())) onStep();
  });
}
