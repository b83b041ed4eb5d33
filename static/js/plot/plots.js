// Keeps one chart for each plot on the page, and draws those in the open tab.

import { watchClick } from "./click.js";
import { datasets, legendEntries } from "./datasets.js";
import { watchDrag } from "./drag.js";
import { brief } from "./numbers.js";
import { overlay } from "./overlay.js";
import { watchPinch } from "./pinch.js";
import { commonRanges, ranges } from "./ranges.js";
import { equalise, scales } from "./scales.js";
import { magnified, themed, visibleAt } from "./theme.js";

const PIXELS_PER_NAME = 15;

/** By holder element: the chart, the plot, step and zoom that it shows, and the view that it is compared with. */
const views = new Map();

function tooltip(spec) {
  const write = (axis, value) => axis.names[value - 1] ?? brief(value);
  const along = (value) => (spec.x.names.length > 0 ? "" : `${write(spec.x, value)}, `);
  return {
    filter: (item, index) => index === 0 && item.dataset.label !== "",
    displayColors: false,
    callbacks: {
      title: () => "",
      label: ({ dataset, parsed }) => `${dataset.label}: ${along(parsed.x)}${write(spec.y, parsed.y)}`,
    },
  };
}

function zoomTo(view, range) {
  const both = [view, view.twin].filter(Boolean);
  for (const each of both) each.zoom = range;
  for (const each of both) draw(each);
}

function zooming(view) {
  const onZoomComplete = ({ chart }) => {
    requestAnimationFrame(() => zoomTo(view, { min: chart.scales.x.min, max: chart.scales.x.max }));
  };
  const drag = { enabled: true, threshold: 8, backgroundColor: `${themed("blue")}22` };
  return {
    limits: { x: (!view.twin && view.spec.x.range) || {} },
    zoom: { mode: "x", drag, wheel: { enabled: true, modifierKey: "ctrl" }, onZoomComplete },
  };
}

function showZoomState(view) {
  if (!view.spec.zooms) return;
  view.frame.querySelector(".zoom-hint").hidden = view.zoom !== null;
  view.frame.querySelector(".zoom-out").hidden = view.zoom === null;
}

const reach = (view, twin) => (twin ? commonRanges(view, twin) : ranges(view));

function draw(view) {
  const { chart, spec } = view;
  const visible = spec.layers.filter(visibleAt(view.step));
  const axes = scales(spec, reach(view, view.twin));
  const wanted = { x: { ...axes.x }, y: { ...axes.y } };
  chart.data.datasets = datasets(visible, spec);
  chart.options = {
    animation: false,
    maintainAspectRatio: false,
    devicePixelRatio: Math.max(2, devicePixelRatio), // so that a saved PNG is sharp
    interaction: { mode: "nearest", intersect: false },
    layout: { padding: { top: 4, right: 6 } },
    onResize: () => requestAnimationFrame(() => chart.canvas && draw(view)),
    scales: axes,
    plugins: {
      legend: {
        display: spec.layers.some((layer) => layer.listed),
        align: "end",
        onClick: () => {},
        labels: { generateLabels: legendEntries, usePointStyle: true, boxHeight: 7, padding: 8 },
      },
      tooltip: tooltip(spec),
      zoom: spec.zooms ? zooming(view) : {},
    },
  };
  chart.update("none");
  // New ticks can change the room that is left, so this takes two passes to settle.
  for (let pass = 0; spec.equalScales && pass < 2; pass++) {
    equalise(chart, wanted);
    chart.update("none");
  }
  showZoomState(view);
}

function create(holder) {
  const view = { spec: null, frame: null, step: 0, zoom: null, twin: null };
  const marks = () => ({ rules: view.spec.rules, labels: view.spec.labels.filter(visibleAt(view.step)) });
  Object.assign(Chart.defaults.font, { family: themed("sans"), size: magnified(12) });
  view.chart = new Chart(holder.querySelector("canvas"), {
    type: "line",
    options: { animation: false, maintainAspectRatio: false },
    plugins: [overlay(marks)],
  });
  watchDrag(view);
  watchClick(view);
  const whole = () => reach({ ...view, zoom: null }, view.twin && { ...view.twin, zoom: null }).x;
  watchPinch(view, whole, (range) => zoomTo(view, range));
  views.set(holder, view);
  return view;
}

/** Takes up a rerun's plot. The zoom survives if the axis has not changed. */
function adopt(view, frame) {
  const spec = JSON.parse(frame.querySelector(".spec").textContent);
  if (frame.closest(".pinned")) Object.assign(spec, { drags: "", click: null });
  if (JSON.stringify(spec.x) !== JSON.stringify(view.spec?.x)) view.zoom = null;
  Object.assign(view, { spec, frame });
  view.chart.canvas.parentElement.style.minWidth = `${PIXELS_PER_NAME * spec.x.names.length + 70}px`;
  view.chart.canvas.style.cursor = (spec.drags && "ns-resize") || (spec.click && "crosshair") || "";
  frame.querySelector(".zoom-out")?.addEventListener("click", () => zoomTo(view, null));
  view.chart.resize();
}

export function drawPlots(step) {
  for (const [holder, view] of views) {
    if (holder.isConnected) continue;
    view.chart.destroy();
    views.delete(holder);
  }
  const open = [...document.querySelectorAll(".panel.open .plot-frame")].map((frame) => {
    const holder = frame.querySelector(".plot");
    const view = views.get(holder) ?? create(holder);
    if (view.frame !== frame) adopt(view, frame);
    view.step = Number(frame.closest(".pinned")?.dataset.step ?? step);
    return view;
  });
  for (const view of open) view.twin = view.frame.closest(".pair") && open.find((other) => other !== view);
  for (const view of open) draw(view);
}

/** Colours come from the style sheet, so charts must be drawn again when it changes. */
export function watchScheme(redraw) {
  for (const medium of ["(prefers-color-scheme: dark)", "print"]) matchMedia(medium).addEventListener("change", redraw);
}
