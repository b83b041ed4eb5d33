// Handles that are dragged, or moved with the arrow keys.

import { gestureOn, holdStill, moveTo, track } from "./gesture.js";
import { hold, openLayer } from "./layer.js";
import { projectionOf } from "./projection.js";

/** Presses that follow one another this closely are one gesture. */
const KEY_PAUSE_MS = 700;
const WITH_SHIFT = 5;

let keyed = null;

const projection = () => projectionOf(openLayer().parentElement);

/** Keeps a place to the handle's own line and stride. */
function allowed(mark, at) {
  const snap = (side) =>
    mark.stride?.[side]
      ? Number((Math.round(at[side] / mark.stride[side]) * mark.stride[side]).toPrecision(12))
      : at[side];
  return { x: mark.kind === "up-and-down" ? mark.at.x : snap("x"), y: mark.kind === "across" ? mark.at.y : snap("y") };
}

function put(gesture, mark, at) {
  hold(mark.index, at);
  moveTo(gesture, { x: mark.kind === "up-and-down" ? 0 : at.x, y: mark.kind === "across" ? 0 : at.y });
}

function letGo() {
  clearTimeout(keyed?.timer);
  keyed = null;
  holdStill(false);
  hold(0, null);
}

export function drag(mark, down) {
  if (keyed) letGo();
  const gesture = gestureOn(mark);
  const grip = projection().pixel(mark.at);
  holdStill(true);
  track(
    down,
    ({ clientX, clientY }) => {
      if (!openLayer()) return;
      const pixel = { x: grip.x + clientX - down.clientX, y: grip.y + clientY - down.clientY };
      put(gesture, mark, allowed(mark, projection().place(pixel)));
    },
    letGo,
  );
}

/** `by` is the way that the arrow points on the screen. */
export function nudge(mark, by, far) {
  if ((mark.kind === "across" && by.y) || (mark.kind === "up-and-down" && by.x)) return;
  if (keyed?.mark.index !== mark.index) {
    if (keyed) letGo();
    keyed = { mark, gesture: gestureOn(mark), at: mark.at };
    holdStill(true);
  }
  const times = far ? WITH_SHIFT : 1;
  const { nudged, sense } = projection();
  const free = nudged(keyed.at, { x: times * by.x, y: times * by.y });
  const along = (side) =>
    mark.stride?.[side] ? keyed.at[side] + times * by[side] * sense[side] * mark.stride[side] : free[side];
  keyed.at = allowed(keyed.mark, { x: along("x"), y: along("y") });
  put(keyed.gesture, keyed.mark, keyed.at);
  clearTimeout(keyed.timer);
  keyed.timer = setTimeout(letGo, KEY_PAUSE_MS);
}
