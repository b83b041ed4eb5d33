// Hands each pointer and key on a figure to the kind of handle that it is on.

import { changeView } from "../workbench/view.js";
import { canMove, gestureOn, moveTo, track } from "./gesture.js";
import { markOf, moves, openLayer, visibleMarks } from "./layer.js";
import { drag, nudge } from "./movers.js";
import { projectionOf } from "./projection.js";
import { carry, pick, press } from "./tokens.js";

const ARROWS = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

function light(button) {
  for (const outline of document.querySelectorAll("path.lit")) outline.remove();
  for (const path of (button && markOf(button).lit) ?? []) {
    const outline = document.createElementNS("http://www.w3.org/2000/svg", "path");
    outline.setAttribute("d", path);
    outline.classList.add("lit", "box", "orange");
    button.closest(".picture").querySelector("svg").append(outline);
  }
}

/** Among handles that stay where they are, an arrow key goes to the nearest one that way. */
function focusNext(button, by) {
  const middle = (each) => {
    const { left, top, width, height } = each.getBoundingClientRect();
    return { x: left + width / 2, y: top + height / 2 };
  };
  const from = middle(button);
  const ahead = [...button.parentElement.querySelectorAll(".handle")]
    .map((each) => ({ each, x: middle(each).x - from.x, y: middle(each).y - from.y }))
    .filter(({ x, y }) => x * by.x + y * by.y > 1)
    .map(({ each, x, y }) => ({ each, cost: Math.abs(x * by.x + y * by.y) + 3 * Math.abs(x * by.y + y * by.x) }));
  ahead.sort((one, other) => one.cost - other.cost)[0]?.each.focus();
}

/** A click on a bare part of a plot. A drag there pans or zooms, and sets nothing. */
function clickAnywhere(down) {
  const mark = visibleMarks().find(({ kind }) => kind === "anywhere");
  if (!mark || !down.isPrimary || !openLayer().parentElement.contains(down.target)) return;
  track(
    down,
    () => {},
    (up, travelled) => {
      const [projection, pixel] = [projectionOf(openLayer().parentElement), { x: up.clientX, y: up.clientY }];
      if (!travelled && up.type === "pointerup" && projection.holds(pixel))
        moveTo(gestureOn(mark), projection.place(pixel));
    },
  );
}

function onPointerDown(down) {
  if (down.button !== 0 || !canMove()) return;
  const mark = markOf(down.target);
  if (down.target.matches("canvas, svg, svg *")) clickAnywhere(down);
  else if (mark?.kind === "token") carry(down.target, down);
  else if (mark && moves(mark)) drag(mark, down);
}

function onClick({ target }) {
  const mark = markOf(target);
  if (mark?.kind !== "token") pick(null);
  if (mark?.kind === "light") light(target);
  if (!mark || !canMove()) return;
  if (mark.kind === "token") press(target);
  if (mark.kind === "button") moveTo(gestureOn(mark), { x: 0, y: 0 });
  if (mark.kind === "range") moveTo(gestureOn(mark), projectionOf(target.closest(".picture")).range);
  // A button in the corner acts on the whole figure, which must then be in view.
  if (!mark.at) changeView({ zoom: "" });
}

function onKey(event) {
  const [mark, by] = [markOf(event.target), ARROWS[event.key]];
  if (event.key === "Escape") pick(null);
  if (!mark || !by || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  if (!moves(mark)) focusNext(event.target, by);
  else if (canMove()) nudge(mark, by, event.shiftKey);
}

export function watchHandles(stage) {
  stage.addEventListener("pointerdown", onPointerDown);
  stage.addEventListener("click", onClick);
  stage.addEventListener("keydown", onKey);
  for (const type of ["pointerover", "focusin"]) {
    stage.addEventListener(type, ({ target }) => light(target.matches(".handle.light") ? target : null));
  }
}
