// Keeps one chart for each plot on the page, and draws those in the open tab.

import { datasets, legendEntries } from "./datasets.js";
import { grounded } from "./ground.js";
import { brief } from "./numbers.js";
import { overlay } from "./overlay.js";
import { watchPan, watchPanButtons } from "./pan.js";
import { watchPinch } from "./pinch.js";
import { commonRanges, ranges } from "./ranges.js";
import { equalise, scales } from "./scales.js";
import { watchStretchButtons } from "./stretch.js";
import { fontSize, magnified, themed, visibleAt } from "./theme.js";
import { unpacked } from "./unpack.js";

const PIXELS_PER_NAME = 15;
const LOW_PIXELS = 260;

/** By holder element: the chart, the plot, step and zoom that it shows, and the view that it is compared with. */
const views = new Map();
let listeners = { onZoom: () => {}, onDraw: () => {} };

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

const zoomTo = (zoom) => listeners.onZoom(zoom);

const zoomAcross = (x) => zoomTo(x && { x });

function zooming(view) {
  const onZoomComplete = ({ chart }) => {
    requestAnimationFrame(() => zoomTo({ x: { min: chart.scales.x.min, max: chart.scales.x.max } }));
  };
  const drag = { enabled: true, threshold: 8, backgroundColor: `${themed("blue")}22` };
  return {
    limits: { x: (!view.twin && view.spec.x.range) || {} },
    zoom: { mode: "x", drag, wheel: { enabled: true, modifierKey: "ctrl" }, onZoomComplete },
  };
}

function showZoomState({ frame, zoom }) {
  for (const hint of frame.querySelectorAll(".zoom-hint")) hint.hidden = zoom !== null;
  for (const button of frame.querySelectorAll(".zoom-out")) button.hidden = zoom === null;
}

const reach = (view, twin) => (twin ? commonRanges(view, twin) : ranges(view));

const wholeOf = (view) => () => reach({ ...view, zoom: null }, view.twin && { ...view.twin, zoom: null }).x;

function draw(view) {
  const { chart, spec } = view;
  const redraw = () => {
    if (!chart.canvas?.checkVisibility()) return;
    draw(view);
    listeners.onDraw();
  };
  const extent = reach(view, view.twin);
  const visible = grounded(view, extent, redraw).filter(visibleAt(view.step));
  const axes = scales(spec, extent);
  // A low plot has no room for the words of its strip.
  if (axes.strip && chart.height < magnified(LOW_PIXELS)) axes.strip.title.display = axes.strip.ticks.display = false;
  const wanted = { x: { ...axes.x }, y: { ...axes.y } };
  chart.data.datasets = datasets(visible, spec);
  chart.options = {
    animation: false,
    maintainAspectRatio: false,
    devicePixelRatio: Math.max(2, devicePixelRatio), // so that a saved PNG is sharp
    interaction: { mode: "nearest", intersect: false },
    layout: { padding: { top: 4, right: 6 } },
    onResize: () => requestAnimationFrame(redraw),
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
  const view = { source: "", spec: null, frame: null, step: 0, zoom: null, held: null, twin: null };
  const marks = () => ({ rules: view.spec.rules, labels: view.spec.labels.filter(visibleAt(view.step)) });
  Object.assign(Chart.defaults.font, { family: themed("sans"), size: fontSize(12) });
  view.chart = new Chart(holder.querySelector("canvas"), {
    type: "line",
    options: { animation: false, maintainAspectRatio: false },
    plugins: [overlay(marks)],
  });
  watchPan(view, zoomTo);
  watchPinch(view, wholeOf(view), zoomAcross);
  views.set(holder, view);
  return view;
}

/** Takes up a rerun's plot, which a drag leaves in the same frame. */
function adopt(view, frame) {
  const source = frame.querySelector(".spec").textContent;
  if (source !== view.source) {
    const spec = JSON.parse(source);
    Object.assign(view, { source, spec: { ...spec, layers: unpacked(spec.layers) } });
  }
  view.chart.canvas.parentElement.style.minWidth = `${PIXELS_PER_NAME * view.spec.x.names.length + 70}px`;
  if (view.frame === frame) return;
  view.frame = frame;
  frame.addEventListener("click", ({ target }) => target.matches(".zoom-out") && zoomTo(null));
  if (frame.dataset.ground) watchPanButtons(view, zoomTo);
  else watchStretchButtons(view, wholeOf(view), zoomAcross);
  view.chart.resize();
}

/** A zoom that misses the plot altogether, as it may after new data, is passed over. */
function usable(zoom, view) {
  if (!zoom || view.frame.dataset.ground) return zoom?.y ? zoom : null;
  const { x } = ranges({ ...view, zoom: null });
  return view.spec.zooms && zoom.x.min < x.max && zoom.x.max > x.min ? { x: zoom.x } : null;
}

/** While a handle moves, the axes stay as they are, whatever the new runs would choose. */
export function holdAxes(holding) {
  const ends = ({ min, max }) => ({ min, max });
  for (const view of views.values()) {
    const { x, y } = view.chart.scales;
    const wasHeld = view.held !== null;
    view.held = holding && y ? { x: ends(x), y: ends(y) } : null;
    if (wasHeld && !holding && view.frame.checkVisibility()) draw(view);
  }
}

export function watchPlots(given) {
  listeners = given;
}

export function drawPlots(step, zoom = null) {
  for (const [holder, view] of views) {
    if (holder.isConnected) continue;
    view.chart.destroy();
    views.delete(holder);
  }
  const open = [...document.querySelectorAll(".panel.open .plot-frame")].map((frame) => {
    const holder = frame.querySelector(".plot");
    const view = views.get(holder) ?? create(holder);
    adopt(view, frame);
    view.step = Number(frame.closest(".pinned")?.dataset.step ?? step);
    view.zoom = usable(zoom, view);
    return view;
  });
  for (const view of open) view.twin = view.frame.closest(".pair") && open.find((other) => other !== view);
  for (const view of open) draw(view);
}
