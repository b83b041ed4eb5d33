// The axes of a plot: their ranges, ticks and titles.

import { brief, powerOfTen, tick } from "./numbers.js";
import { magnified, themed } from "./theme.js";

const PADDING = 0.07;
const LONG_RATIO = 99;
const LONGEST_NAME = 18;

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
    const spare = Math.max((max / min) ** PADDING, max / min < 10 ? 4 : 1);
    return { min: min / spare, max: max * spare };
  }
  const { min, max } = extent(layers, coordinate, () => true);
  const span = Math.max(max - min, leastSpan);
  const size = Math.max(Math.abs(min), Math.abs(max));
  const spare = span > 1e-9 * size ? PADDING * span : size / 10 || 1;
  return { min: min - spare, max: max + spare };
}

function decades({ min, max }) {
  const [first, last] = [Math.ceil(Math.log10(min)), Math.floor(Math.log10(max))];
  const stride = Math.ceil((last - first + 1) / 8);
  return Array.from({ length: Math.floor((last - first) / stride) + 1 }, (_, i) => 10 ** (first + i * stride));
}

/** A short logarithmic axis would have only one power of ten on it, or none. */
function oneTwoFive({ min, max }) {
  const lowest = 10 ** Math.floor(Math.log10(min));
  return [1, 2, 5, 10, 20, 50, 100, 200, 500].map((times) => times * lowest).filter((at) => min <= at && at <= max);
}

function fixTicks(options, values, write) {
  options.afterBuildTicks = (built) => {
    built.ticks = values.map((value) => ({ value }));
  };
  Object.assign(options.ticks, { autoSkip: false, callback: write });
}

function scale(axis, { min, max }, [side, opposite]) {
  const has = (trait) => axis.traits.includes(trait);
  const options = {
    type: has("logarithmic") ? "logarithmic" : "linear",
    position: has("opposite") ? opposite : side,
    reverse: has("reversed"),
    min,
    max,
    title: { display: axis.title !== "", text: axis.title, color: themed("muted"), padding: 2 },
    border: { display: false },
    grid: { color: `${themed("rule")}88`, drawTicks: false },
    ticks: {
      color: themed("muted"),
      padding: 6,
      includeBounds: false,
      maxRotation: 0,
      callback: (value, _, all) => tick(value, all),
    },
  };
  if (has("whole")) options.ticks.precision = 0;
  if (side === "left") options.ticks.maxTicksLimit = 8;
  if (has("logarithmic") && max / min >= LONG_RATIO) fixTicks(options, decades({ min, max }), powerOfTen);
  else if (has("logarithmic")) fixTicks(options, oneTwoFive({ min, max }), (value) => brief(value));
  if (axis.names.length > 0) {
    const shortened = (name) => (name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name);
    fixTicks(
      options,
      axis.names.map((_, i) => i + 1),
      (position) => shortened(axis.names[position - 1]),
    );
    Object.assign(options.ticks, { color: themed("ink"), maxRotation: 90, font: { size: magnified(13) } });
    options.grid.display = false;
  }
  return options;
}

/** The strip is centred on zero, and fits the step that is showing. */
function stripScale(axis, visible) {
  const { min, max } = extent(visible, "y", () => true);
  const size = Math.max(-min, max) || 1;
  const mark = Number(size.toPrecision(1));
  const options = scale(axis, { min: -1.7 * size, max: 1.7 * size }, ["left"]);
  fixTicks(options, [-mark, mark], (value) => brief(value));
  return { ...options, stack: "panels", stackWeight: 1, weight: -1, axis: "y" };
}

/** `inView` may fix the range of either axis. */
export function scales(spec, visible, inView) {
  const main = spec.layers.filter((layer) => !layer.inStrip);
  const spans = ["x", "y"].map((coordinate) => extent(main, coordinate, () => true)).map(({ min, max }) => max - min);
  const leastSpan = spec.equalScales ? Math.max(...spans) : 0;
  const x = scale(spec.x, inView.x ?? rangeOf(spec.x, main, "x", leastSpan), ["bottom", "top"]);
  const y = scale(spec.y, inView.y ?? rangeOf(spec.y, main, "y", leastSpan), ["left", "right"]);
  if (!spec.strip) return { x, y };
  x.grid.display = false;
  const strip = stripScale(
    spec.strip,
    visible.filter((layer) => layer.inStrip),
  );
  return { x, strip, y: { ...y, stack: "panels", stackWeight: 3.6 } };
}

/** Widens one of the wanted ranges until a unit is as long across as it is up. */
export function equalise(chart, wanted) {
  const pixels = { x: chart.chartArea.width, y: chart.chartArea.height };
  const perPixel = Math.max(...["x", "y"].map((id) => (wanted[id].max - wanted[id].min) / pixels[id]));
  for (const id of ["x", "y"]) {
    const [middle, half] = [(wanted[id].min + wanted[id].max) / 2, (perPixel * pixels[id]) / 2];
    Object.assign(chart.options.scales[id], { min: middle - half, max: middle + half });
  }
}
