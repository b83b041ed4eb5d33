// The figure that stands on the stage, in place of the run, while a question is open. A drill's moves can be tapped on it.

import { projectionOf } from "../handles/projection.js";

const REACH_PIXELS = 26;
const desk = document.getElementById("desk");
const scene = () => document.querySelector("#stage .scene, .worksheet .scene");

/** Takes the scene out of a card. With no card, gives the stage back to the run. */
export function takeScene(card) {
  scene()?.remove();
  const next = card?.querySelector(".scene");
  if (next) document.getElementById("workbench").after(next);
}

export function showScene(wanted) {
  if (wanted && scene()) desk.dataset.asking = scene().querySelector("figure") ? "figure" : "words";
  else delete desk.dataset.asking;
}

function optionAt({ target, clientX, clientY }) {
  const picture = target.closest(".scene :is(.drawing, .plot-frame)");
  if (!picture) return null;
  const projection = projectionOf(picture);
  const near = JSON.parse(scene().querySelector(".taps").textContent)
    .map((tap) => ({ option: tap.option, ...projection.pixel(tap) }))
    .map(({ option, x, y }) => ({ option, distance: Math.hypot(x - clientX, y - clientY) }))
    .filter(
      ({ distance }) => distance <= REACH_PIXELS * (picture.matches(".drawing") ? Math.max(1, projection.scale.x) : 1),
    )
    .sort((one, other) => one.distance - other.distance);
  return [...document.querySelectorAll("#question .options button")].find(({ value }) => value === near[0]?.option);
}

export function watchScene(stage) {
  stage.addEventListener("click", (event) => optionAt(event)?.click());
  for (const type of ["pointermove", "pointerleave"]) {
    stage.addEventListener(type, (event) => {
      const button = optionAt(event);
      scene()?.classList.toggle("tappable", Boolean(button));
      for (const each of document.querySelectorAll("#question .options button"))
        each.classList.toggle("aimed", each === button);
    });
  }
}
