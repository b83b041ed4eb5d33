// How far each axis of a plot reaches.

import { visibleAt } from "./theme.js";

const PADDING = 0.07;

function extent(layers, coordinate, keep) {
  let [min, max] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (const value of layers.flatMap((layer) => layer[coordinate])) {
    if (value !== null && keep(value)) [min, max] = [Math.min(min, value), Math.max(max, value)];
  }
  return min <= max ? { min, max } : { min: 1, max: 1 };
}

/** Over every step, so that the axes hold still while the player moves. */
function rangeOf(axis, layers, coordinate, leastSpan) {
  if (axis.range) return axis.range;
  if (axis.traits.includes("logarithmic")) {
    const { min, max } = extent(layers, coordinate, (value) => value > 0);
    const spare = Math.max((max / min) ** PADDING, max / min < 10 ? 2.3 : 1);
    return { min: min / spare, max: max * spare };
  }
  const { min, max } = extent(layers, coordinate, () => true);
  const span = Math.max(max - min, leastSpan);
  const size = Math.max(Math.abs(min), Math.abs(max));
  const spare = span > 1e-9 * size ? PADDING * span : size / 10 || 1;
  return { min: min - spare, max: max + spare };
}

/** The strip is centred on zero, and fits the step that is showing. */
function stripRange({ spec, step }) {
  const { min, max } = extent(spec.layers.filter((layer) => layer.inStrip).filter(visibleAt(step)), "y", () => true);
  const size = Math.max(-min, max) || 1;
  return { min: -size, max: size };
}

export function ranges(view) {
  const { spec, step, zoom, held } = view;
  const fixed = held ?? spec.closeups.find(visibleAt(step)) ?? zoom ?? {};
  const main = spec.layers.filter((layer) => !layer.inStrip);
  const spans = ["x", "y"].map((coordinate) => extent(main, coordinate, () => true)).map(({ min, max }) => max - min);
  const leastSpan = spec.equalScales ? Math.max(...spans) : 0;
  return {
    x: fixed.x ?? rangeOf(spec.x, main, "x", leastSpan),
    y: fixed.y ?? rangeOf(spec.y, main, "y", leastSpan),
    strip: stripRange(view),
  };
}

/** Two compared plots share each axis that measures the same thing in the same way. */
export function commonRanges(view, twin) {
  const [own, other] = [ranges(view), ranges(twin)];
  const meaning = (axis) => JSON.stringify([axis?.title, axis?.traits, axis?.names]);
  for (const id of ["x", "y", "strip"]) {
    if (meaning(view.spec[id]) !== meaning(twin.spec[id])) continue;
    own[id] = { min: Math.min(own[id].min, other[id].min), max: Math.max(own[id].max, other[id].max) };
  }
  return own;
}
