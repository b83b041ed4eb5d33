// Handles that are put on one another: by a drag, or by pressing one and then the other.

import { gestureOn, moveTo, track } from "./gesture.js";
import { markOf } from "./layer.js";

let picked = null;
let dragged = false;

const takes = (target, token) =>
  target !== token && target?.matches(".token") && markOf(target).label === markOf(token).label;

export function pick(button) {
  picked = button;
  for (const token of document.querySelectorAll(".handle.token")) {
    token.ariaPressed = token === picked;
    token.classList.toggle("target", picked !== null && takes(token, picked));
  }
}

function drop(token, target) {
  moveTo(gestureOn(markOf(token)), { x: markOf(target).key, y: 0 });
  pick(null);
}

export function press(button) {
  if (dragged) return;
  if (picked?.isConnected && takes(button, picked)) drop(picked, button);
  else pick(button === picked ? null : button);
}

export function carry(button, down) {
  track(
    down,
    ({ clientX, clientY }) => {
      if (picked !== button) pick(button);
      button.style.translate = `calc(${clientX - down.clientX}px - 50%) calc(${clientY - down.clientY}px - 50%)`;
    },
    (up, travelled) => {
      button.style.translate = "";
      if (!travelled) return;
      const under = document.elementsFromPoint(up.clientX, up.clientY);
      const target = under.find((each) => takes(each, button));
      if (target && up.type === "pointerup") drop(button, target);
      // A press that only wobbled leaves the token picked.
      else if (!under.includes(button)) pick(null);
      // The click that follows a drag is not a press.
      dragged = true;
      setTimeout(() => {
        dragged = false;
      });
    },
  );
}
