// Lays a button over each handle of the open figure. The buttons are kept from run to run, so focus and a drag go on.

import { visibleAt } from "../plot/theme.js";
import { projectionOf } from "./projection.js";
import { clearOf, keepRoomIn } from "./spacing.js";

const MOVERS = ["point", "across", "up-and-down"];
const HINTS = { token: "Press it and then another, or drag it there", mover: "Drag it, or use the arrow keys" };

const marksByButton = new WeakMap();
let parsed = { source: "[]", marks: [] };
let position = 0;
let isZoomed = false;
/** The handle in the reader's hand, and where they hold it, which is ahead of the server. */
let held = null;

export const markOf = (button) => marksByButton.get(button);
export const moves = (mark) => MOVERS.includes(mark.kind);
export const openLayer = () => document.querySelector(".panel.open .handles");

/** The handles of the open figure at the step that is showing. */
export function visibleMarks() {
  const source = openLayer()?.previousElementSibling.textContent ?? "[]";
  if (source !== parsed.source) parsed = { source, marks: JSON.parse(source) };
  return parsed.marks.filter(visibleAt(position));
}

function dress(button, mark) {
  marksByButton.set(button, mark);
  if (!mark.at) button.removeAttribute("style");
  button.className = `handle ${mark.kind}${moves(mark) ? " mover" : ""}${mark.size ? " covering" : ""}`;
  button.textContent = ["button", "range"].includes(mark.kind) ? (mark.label ?? "") : "";
  button.ariaLabel = mark.name;
  const hint = HINTS[moves(mark) ? "mover" : mark.kind];
  button.title = hint ? `${mark.name}. ${hint}.` : mark.name;
}

/** A handle is out of sight if it is off the axes along which it moves, as after a zoom. */
function place(button, mark, projection, origin, taken) {
  const at = held?.index === mark.index ? held.at : mark.at;
  const inside = projection.shows(at);
  const isOff = (!inside.x && mark.kind !== "up-and-down") || (!inside.y && mark.kind !== "across");
  button.hidden = isZoomed && isOff && held?.index !== mark.index;
  const stays = mark.size || held?.index === mark.index;
  const { x, y } = stays ? projection.pixel(at) : clearOf(projection.pixel(at), taken);
  if (!button.hidden && !stays) taken.push({ x, y });
  const length = (side) => (mark.size ? `${mark.size[side] * projection.scale[side]}px` : "");
  Object.assign(button.style, {
    left: `${x - origin.left}px`,
    top: `${y - origin.top}px`,
    width: length("x"),
    height: length("y"),
  });
}

export function placeHandles() {
  const layer = openLayer();
  if (!layer?.checkVisibility()) return;
  const [projection, origin] = [projectionOf(layer.parentElement), layer.getBoundingClientRect()];
  const taken = [];
  for (const button of layer.querySelectorAll(":scope > .handle"))
    place(button, markOf(button), projection, origin, taken);
}

export function hold(index, at) {
  held = at ? { index, at } : null;
  placeHandles();
}

const resizes = new ResizeObserver(placeHandles);

export function showHandles(step, zoomed) {
  [position, isZoomed] = [step, zoomed];
  const layer = openLayer();
  resizes.disconnect();
  if (!layer) return;
  const corner =
    layer.querySelector(".corner") ??
    layer.appendChild(Object.assign(document.createElement("div"), { className: "corner" }));
  const marks = visibleMarks().filter(({ kind }) => kind !== "anywhere" && (kind !== "range" || zoomed));
  const stale = new Set(layer.querySelectorAll(".handle"));
  for (const mark of marks) {
    const id = `${layer.id}-${mark.index}`;
    const button =
      document.getElementById(id) ?? Object.assign(document.createElement("button"), { type: "button", id });
    const parent = mark.at ? layer : corner;
    if (button.parentElement !== parent) parent.append(button);
    stale.delete(button);
    if (markOf(button) !== mark) dress(button, mark);
  }
  // A button that removes itself would otherwise drop the keyboard at the top of the page.
  const losesFocus = stale.has(document.activeElement);
  for (const button of stale) button.remove();
  if (losesFocus) [...layer.querySelectorAll(".handle")].at(-1)?.focus({ preventScroll: true });
  layer.parentElement.classList.toggle(
    "takes-clicks",
    visibleMarks().some(({ kind }) => kind === "anywhere"),
  );
  if (layer.parentElement.matches(".drawing")) {
    keepRoomIn(layer.parentElement.querySelector("svg"), parsed.marks);
    resizes.observe(layer.parentElement);
  }
  placeHandles();
}
