// Sends a handle's move to the server, and keeps the figure still until the reader lets go.

import { holdAxes } from "../plot/plots.js";
import { rerunDuring } from "../workbench/requests.js";
import { openLayer } from "./layer.js";

const REFUSAL_MS = 5000;

const stage = document.getElementById("stage");
let refusalTimer = 0;

/** While the result is out of date, its handles belong to other inputs than the form's. */
export const canMove = () => document.getElementById("trouble").textContent === "";

export function gestureOn(mark) {
  return { parameters: { _handle: `${openLayer().closest(".panel").dataset.figure}/${mark.index}`, _to: "" } };
}

export function moveTo(gesture, { x, y }) {
  const to = `${x},${y}`;
  if (gesture.parameters._to === to) return;
  gesture.parameters._to = to;
  rerunDuring(gesture);
}

/** The sentence above a figure and the notes below change with each run, and must not push it about. */
export function holdStill(holding) {
  for (const part of holding ? ["summary", "picture"] : []) {
    const box = stage.querySelector(part === "picture" ? ".panel.open .picture" : ".summary");
    stage.style.setProperty(`--held-${part}`, `${box.getBoundingClientRect().height}px`);
  }
  stage.classList.toggle("held", holding);
  holdAxes(holding);
}

/** Says for a while why a move was not made. An empty text clears it. */
export function sayRefusal(text) {
  clearTimeout(refusalTimer);
  document.getElementById("refusal").textContent = text;
  if (text) refusalTimer = setTimeout(sayRefusal, REFUSAL_MS, "");
}

/** Calls `onMove` and `onEnd` for this pointer until it is lifted. `onEnd` is told whether it went anywhere. */
export function track(down, onMove, onEnd) {
  const listening = new AbortController();
  let travelled = false;
  const on = (type, listener) =>
    window.addEventListener(type, (event) => event.pointerId === down.pointerId && listener(event), {
      signal: listening.signal,
    });
  on("pointermove", (event) => {
    travelled ||= Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) > 3;
    if (travelled) onMove(event);
  });
  for (const type of ["pointerup", "pointercancel"]) {
    on(type, (event) => {
      listening.abort();
      onEnd(event, travelled);
    });
  }
}
