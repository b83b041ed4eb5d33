// The keys of the presenting view. The arrows belong to the player, and work on every view.

import { openSharing } from "./workbench/share.js";
import { changeView, view } from "./workbench/view.js";

const share = document.getElementById("share");
const part = (id) => document.getElementById(id);
const presets = () => [...document.querySelectorAll("a[data-preset]")];

/** A clicker has two buttons. They go round the steps, since a run opens at its last; with no steps, round the figures. */
function click(by) {
  const slider = part("step");
  if (part("reveal") && by > 0) return part("reveal").click();
  if (slider && !part("player").hidden && slider.max > 1) {
    slider.value = ((slider.valueAsNumber - 1 + by + Number(slider.max)) % slider.max) + 1;
    slider.dispatchEvent(new Event("input", { bubbles: true }));
  } else {
    const tabs = [...document.querySelectorAll("[role=tab]")];
    tabs.at((tabs.findIndex((tab) => tab.ariaSelected === "true") + by) % tabs.length)?.click();
  }
}

const CLICKER = { PageDown: () => click(1), PageUp: () => click(-1) };
const LETTERS = {
  c: () => changeView({ pane: view.pane === "code" ? "inputs" : "code" }),
  q: () => (share.open ? share.close() : openSharing(true)),
  f: () => (document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen()),
};

function actionFor({ key, target }) {
  if (key in CLICKER) return share.open ? null : CLICKER[key];
  if (target.matches("textarea, select, [type=text]")) return null;
  return /^[1-9]$/.test(key) && !share.open ? () => presets()[key - 1]?.click() : LETTERS[key.toLowerCase()];
}

document.addEventListener("keydown", (event) => {
  const action = event.altKey || event.ctrlKey || event.metaKey ? null : actionFor(event);
  if (!action) return;
  event.preventDefault();
  action();
});
