// Lets a click on a plot put that place into a field.

import { dragField } from "../workbench/fields.js";
import { typedAt } from "./numbers.js";

export function watchClick(view) {
  view.chart.canvas.addEventListener("click", ({ offsetX, offsetY }) => {
    const { chart, spec } = view;
    if (!spec.click || !chart.isPointInArea({ x: offsetX, y: offsetY })) return;
    const text = spec.click.template
      .replace("{x}", typedAt(chart.scales.x, offsetX))
      .replace("{y}", typedAt(chart.scales.y, offsetY));
    dragField(spec.click.field, text, Symbol("click"));
  });
}
