// Lets a pointer set a field by dragging up and down a plot.

import { dragField } from "../workbench/fields.js";
import { typedAt } from "./numbers.js";

const FINGER = 24;

/** A finger drags only from the rule, so that elsewhere it can still scroll; a tap anywhere moves the rule there. */
export function watchDrag(view) {
  const { canvas } = view.chart;
  const heightOf = (event) => event.clientY - canvas.getBoundingClientRect().top;

  function set(event, gesture) {
    dragField(view.spec.drags, typedAt(view.chart.scales.y, heightOf(event)), gesture);
  }

  canvas.addEventListener("pointerdown", (down) => {
    if (!view.spec.drags || down.button !== 0) return;
    const gesture = Symbol("drag");
    const listening = new AbortController();
    const on = (type, listener) => window.addEventListener(type, listener, { signal: listening.signal });
    on("pointermove", (event) => {
      if (event.pointerType !== "touch" || nearRule(down)) set(event, gesture);
    });
    on("pointercancel", () => listening.abort());
    on("pointerup", (event) => {
      listening.abort();
      set(event, gesture);
    });
  });

  const grabbed = new WeakMap();
  function nearRule(touch) {
    const near = (rule) => Math.abs(view.chart.scales.y.getPixelForValue(rule.y) - heightOf(touch)) < FINGER;
    if (!grabbed.has(touch)) grabbed.set(touch, view.spec.rules.some(near));
    return grabbed.get(touch);
  }

  canvas.addEventListener(
    "touchstart",
    (event) => {
      if (view.spec.drags && nearRule(event.touches[0])) event.preventDefault();
    },
    { passive: false },
  );
}
