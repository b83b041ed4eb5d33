// The axes of a plot: their ticks and titles.

import { brief, powerOfTen, scientific, tick } from "./numbers.js";
import { magnified, themed } from "./theme.js";

const LONG_RATIO = 999;
const LONGEST_NAME = 18;
const CHARACTER = magnified(8);
const NAME_FONT = { size: magnified(13), lineHeight: 1.2 };

function decades({ min, max }) {
  const [first, last] = [Math.ceil(Math.log10(min)), Math.floor(Math.log10(max))];
  const stride = Math.ceil((last - first + 1) / 8);
  return Array.from({ length: Math.floor((last - first) / stride) + 1 }, (_, i) => 10 ** (first + i * stride));
}

/** A short logarithmic axis would have only one power of ten on it, or none. */
function withinDecades({ min, max }) {
  const lowest = 10 ** Math.floor(Math.log10(min));
  const within = (digits) =>
    [1, 10, 100, 1000]
      .flatMap((decade) => digits.map((digit) => digit * decade * lowest))
      .filter((at) => min <= at && at <= max);
  return within(max / min < 99 ? [1, 2, 5] : [1, 3]);
}

function fixTicks(options, values, write) {
  options.afterBuildTicks = (built) => {
    built.ticks = values.map((value) => ({ value }));
  };
  Object.assign(options.ticks, { autoSkip: false, callback: write });
}

/** Along the top, Chart.js sets a turned name one line to the left, which is over its neighbour's place. */
function levelOrUpright(built) {
  const turned = built.labelRotation > 0;
  built.labelRotation = turned ? 90 : 0;
  built.options.ticks.labelOffset = turned ? NAME_FONT.size * NAME_FONT.lineHeight : 0;
}

/** Chart.js counts the room under the other axis as its own, so on a phone long numbers would touch. */
function thinOut(built) {
  const { ticks, width, min, max } = built;
  if (ticks.length < 3) return;
  const gap = (width * Math.abs(ticks[1].value - ticks[0].value)) / (max - min);
  const widest = CHARACTER * Math.max(...ticks.map(({ label }) => label.length));
  if (gap < widest) built.ticks = ticks.filter((_, i) => i % 2 === 0);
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
  else if (!has("logarithmic") && axis.names.length === 0) options.afterFit = thinOut;
  if (has("logarithmic") && max / min >= LONG_RATIO) fixTicks(options, decades({ min, max }), powerOfTen);
  else if (has("logarithmic"))
    fixTicks(options, withinDecades({ min, max }), max < 1e6 ? (value) => brief(value) : (value) => scientific(value));
  if (axis.names.length > 0) {
    const shortened = (name) => (name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name);
    fixTicks(
      options,
      axis.names.map((_, i) => i + 1),
      (position) => shortened(axis.names[position - 1]),
    );
    Object.assign(options.ticks, { color: themed("ink"), maxRotation: 90, font: NAME_FONT });
    options.grid.display = false;
    if (has("opposite")) options.afterCalculateLabelRotation = levelOrUpright;
  }
  return options;
}

function stripScale(axis, { max: size }) {
  const mark = Number(size.toPrecision(1));
  const options = scale(axis, { min: -1.7 * size, max: 1.7 * size }, ["left"]);
  fixTicks(options, [-mark, mark], (value) => brief(value));
  return { ...options, stack: "panels", stackWeight: 1, weight: -1, axis: "y" };
}

export function scales(spec, ranges) {
  const x = scale(spec.x, ranges.x, ["bottom", "top"]);
  const y = scale(spec.y, ranges.y, ["left", "right"]);
  if (!spec.strip) return { x, y };
  x.grid.display = false;
  return { x, strip: stripScale(spec.strip, ranges.strip), y: { ...y, stack: "panels", stackWeight: 3.6 } };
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
