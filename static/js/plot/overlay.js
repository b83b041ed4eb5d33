// Draws a plot's rules and labels over its layers. A label that would cover another moves up or down, or is left out.

import { magnified, themed } from "./theme.js";

const LINE = magnified(14);
const GAP = 5;
/** In lines, in order of preference. A label moves away from its point before it will cover it. */
const SHIFTS = { above: [0, -1, -2, 1], below: [0, 1, 2, -1], right: [0, -1, 1, -2], on: [0] };

function write(pen, text, x, y, role) {
  Object.assign(pen, { strokeStyle: themed("sheet"), fillStyle: themed(role), lineWidth: 3, lineJoin: "round" });
  pen.setLineDash([]);
  pen.strokeText(text, x, y);
  pen.fillText(text, x, y);
}

function drawRule({ ctx: pen, scales: { x, y } }, rule) {
  const level = y.getPixelForValue(rule.y);
  if (level < y.top - 1 || level > y.bottom + 1) return;
  Object.assign(pen, { strokeStyle: themed(rule.role), lineWidth: 1.5 });
  pen.setLineDash([6, 4]);
  pen.beginPath();
  pen.moveTo(x.left, level);
  pen.lineTo(x.right, level);
  pen.stroke();
  write(pen, rule.text, x.left + 2, level + (level + LINE > y.bottom ? -LINE : GAP - 1), rule.role);
}

function drawLabel({ ctx: pen, scales: { x, y } }, label, taken) {
  const [across, up] = [x.getPixelForValue(label.x), y.getPixelForValue(label.y)];
  if (!(across >= x.left - 1 && across <= x.right + 1 && up >= y.top - 1 && up <= y.bottom + 1)) return;
  const { width } = pen.measureText(label.text);
  const left = Math.min(Math.max(label.side === "right" ? across + GAP : across - width / 2, x.left), x.right - width);
  const top = { above: up - LINE - GAP, below: up + GAP, right: up - LINE / 2, on: up - LINE / 2 + 1 }[label.side];
  const clear = (at) =>
    label.side === "on" ||
    taken.every((box) => Math.abs(box.top - at) >= LINE - 1 || left > box.right || left + width + GAP < box.left);
  const place = SHIFTS[label.side].map((lines) => top + lines * LINE).find((at) => at >= y.top - LINE / 2 && clear(at));
  if (place === undefined) return;
  taken.push({ top: place, left, right: left + width + GAP });
  write(pen, label.text, left, place, label.role);
}

/** The plugin for one chart; `marks` gives the rules and labels of the step that is showing. */
export function overlay(marks) {
  return {
    id: "overlay",
    afterDatasetsDraw(chart) {
      if (!chart.scales.y) return; // a new chart is drawn once before it has a plot
      const { rules, labels } = marks();
      const taken = [];
      chart.ctx.save();
      Object.assign(chart.ctx, {
        font: `600 ${magnified(12)}px ${themed("sans")}`,
        textAlign: "left",
        textBaseline: "top",
      });
      for (const rule of rules) drawRule(chart, rule);
      const distinct = new Map(labels.map((label) => [[label.text, label.x, label.y].join(), label]));
      for (const label of distinct.values()) drawLabel(chart, label, taken);
      chart.ctx.restore();
    },
  };
}
