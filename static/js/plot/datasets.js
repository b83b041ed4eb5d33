// Turns layers into Chart.js datasets and legend entries.

import { magnified, themed } from "./theme.js";

const TINT = "38";
const PALE = "70";
const NARROW = matchMedia("(max-width: 30rem)").matches;
const LENGTHS = ["borderWidth", "pointRadius", "pointBorderWidth"];

const stroke = (borderWidth) => ({ borderWidth, marker: "line" });
const points = (pointRadius, more) => ({ showLine: false, pointRadius, marker: "circle", ...more });
const STYLES = {
  line: stroke(2),
  thin: stroke(1),
  faint: { ...stroke(1), pale: true },
  bold: stroke(4),
  dashed: { ...stroke(1.25), borderDash: [5, 4] },
  linked: { ...stroke(1.25), pointRadius: 2 },
  tint: { borderWidth: 0, fill: "shape", tinted: true, marker: "rect" },
  box: { borderWidth: 2, fill: "shape", tinted: true, marker: "rect" },
  solid: { borderWidth: 0, fill: "shape", marker: "rect" },
  dots: points(NARROW ? 1 : 1.5, { pointBorderWidth: 0 }),
  markers: points(NARROW ? 3 : 4, { pointBorderWidth: 0 }),
  rings: points(8, { pointBorderWidth: 1.5, hollow: true }),
  crosses: points(6, { pointBorderWidth: 2, pointStyle: "crossRot", marker: "crossRot" }),
};

function dataset(layer, spec) {
  const style = { ...STYLES[layer.style] };
  for (const length of LENGTHS) style[length] &&= magnified(style[length]);
  const colour = themed(layer.role);
  const drawable = (axis, value) => value !== null && (value > 0 || !axis.traits.includes("logarithmic"));
  return {
    label: layer.name ?? "",
    listed: layer.listed,
    data: layer.x.map((x, i) => ({ x, y: drawable(spec.x, x) && drawable(spec.y, layer.y[i]) ? layer.y[i] : null })),
    yAxisID: layer.inStrip ? "strip" : "y",
    borderColor: colour + (style.pale ? PALE : ""),
    backgroundColor: style.hollow ? "transparent" : colour + (style.tinted ? TINT : ""),
    borderJoinStyle: "round",
    borderCapStyle: style.borderDash ? "butt" : "round",
    // A large mark on the edge of the plot is drawn whole.
    clip: style.pointRadius >= 3 ? style.pointRadius + 2 : undefined,
    pointRadius: 0,
    pointHoverRadius: style.pointRadius ?? 0,
    ...style,
  };
}

/** Chart.js paints its first dataset on top, and a plot its last layer. */
export function datasets(layers, spec) {
  return layers.map((layer) => dataset(layer, spec)).reverse();
}

export function legendEntries(chart) {
  const inOrder = chart.data.datasets.filter((each) => each.listed).reverse();
  const listed = new Map(inOrder.map((each) => [each.label, each]));
  return [...listed.values()].map((each) => ({
    text: each.label,
    fontColor: themed("muted"),
    pointStyle: each.marker,
    fillStyle: each.backgroundColor,
    strokeStyle: each.borderColor,
    lineWidth: each.borderWidth ?? each.pointBorderWidth,
    lineDash: each.borderDash ? [3, 2] : [],
  }));
}
