// A build's boxes and the run on the stage are kept the same, so that the student can type or move the figure's handles.

import { showRun } from "../workbench/links.js";

const PAUSE_MS = 350;
const card = () => document.querySelector("#question.build");
const boxes = () => [...(card()?.querySelectorAll("[data-edits]") ?? [])];

/** A text area shares its name with its upload, and a row of choices shares one among them all. */
function fieldOf({ dataset }) {
  const form = document.getElementById("inputs");
  return form.querySelector(`textarea[name="${dataset.edits}"]`) ?? form.elements[dataset.edits];
}

/** Whether the stage holds the build's run, and not one that a link has put there since. */
let staged = false;
let timer = 0;
let latest = 0;

export async function stageBuild() {
  clearTimeout(timer);
  staged = false;
  if (!card()) return;
  const address = new URL(card().dataset.address, location.href);
  for (const box of boxes()) address.searchParams.set(box.dataset.edits, box.value);
  const turn = ++latest;
  await showRun(address);
  staged = turn === latest;
}

/** For a student who comes back to the build after following a link. */
export function restageBuild() {
  if (!staged) stageBuild();
}

function passOn(box) {
  if (!staged) {
    clearTimeout(timer);
    timer = setTimeout(stageBuild, PAUSE_MS);
    return;
  }
  const field = fieldOf(box);
  field.value = box.value;
  const control = field instanceof RadioNodeList ? field[0] : field;
  control.dispatchEvent(new CustomEvent("input", { bubbles: true, detail: { keepsStep: true } }));
}

/** After a reply from the workbench. Returns whether a box has changed. */
export function followWorkbench(isRerun) {
  staged &&= isRerun;
  const stale = staged ? boxes().filter((box) => box.value.trim() !== fieldOf(box).value.trim()) : [];
  for (const box of stale) box.value = fieldOf(box).value;
  return stale.length > 0;
}

export function watchBuilds(holder) {
  holder.addEventListener("input", ({ target }) => target.dataset.edits && passOn(target));
}
