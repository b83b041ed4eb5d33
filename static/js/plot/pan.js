// Moves a map and zooms it: by one pointer or two, by the wheel with Ctrl, and by its buttons and the arrow keys.

const KEY_SHARE = 0.15;
/** How much closer, or further, the reader may go than the map's own patch. */
const MOST_ZOOM = 200;
const ARROWS = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

const rangesOf = ({ chart: { scales } }) => ({
  x: { min: scales.x.min, max: scales.x.max },
  y: { min: scales.y.min, max: scales.y.max },
});

/** The ranges after the picture is scaled about one pixel of the canvas, which is then carried to another. */
function moved(view, ranges, from, to, factor) {
  const { left, bottom, width, height } = view.chart.chartArea;
  const span = ({ min, max }) => max - min;
  const now = span(ranges.x) / span(view.spec.x.range);
  const kept = Math.min(Math.max(now * factor, 1 / MOST_ZOOM), MOST_ZOOM) / now;
  const along = (range, was, is) => {
    const min = range.min + span(range) * (was - kept * is);
    return { min, max: min + kept * span(range) };
  };
  return {
    x: along(ranges.x, (from.x - left) / width, (to.x - left) / width),
    y: along(ranges.y, (bottom - from.y) / height, (bottom - to.y) / height),
  };
}

export function watchPan(view, zoomTo) {
  const { canvas } = view.chart;
  const pointers = new Map();
  const isMap = () => Boolean(view.frame.dataset.ground);
  let grip = null;

  function hand() {
    const [one, other = one] = pointers.values();
    return {
      x: (one.x + other.x) / 2,
      y: (one.y + other.y) / 2,
      spread: Math.hypot(one.x - other.x, one.y - other.y) || 1,
    };
  }

  function regrip() {
    grip = pointers.size > 0 ? { hand: hand(), ranges: rangesOf(view), begun: pointers.size > 1 } : null;
  }

  canvas.addEventListener("pointerdown", ({ pointerId, button, offsetX, offsetY }) => {
    if (!isMap() || button !== 0) return;
    canvas.setPointerCapture(pointerId);
    pointers.set(pointerId, { x: offsetX, y: offsetY });
    regrip();
  });
  canvas.addEventListener("pointermove", ({ pointerId, offsetX, offsetY }) => {
    if (!pointers.has(pointerId)) return;
    pointers.set(pointerId, { x: offsetX, y: offsetY });
    const now = hand();
    grip.begun ||= Math.hypot(now.x - grip.hand.x, now.y - grip.hand.y) > 3;
    if (grip.begun) zoomTo(moved(view, grip.ranges, grip.hand, now, grip.hand.spread / now.spread));
  });
  for (const type of ["pointerup", "pointercancel"]) {
    canvas.addEventListener(type, ({ pointerId }) => pointers.delete(pointerId) && regrip());
  }
  canvas.addEventListener("wheel", (event) => {
    if (!isMap() || !event.ctrlKey) return;
    event.preventDefault();
    const at = { x: event.offsetX, y: event.offsetY };
    zoomTo(moved(view, rangesOf(view), at, at, Math.exp(Math.min(Math.max(event.deltaY, -40), 40) / 150)));
  });
}

/** The buttons come anew with each run. */
export function watchPanButtons(view, zoomTo) {
  function move([right, down], factor) {
    const { left, top, width, height } = view.chart.chartArea;
    const middle = { x: left + width / 2, y: top + height / 2 };
    const to = { x: middle.x + right * KEY_SHARE * width, y: middle.y + down * KEY_SHARE * height };
    zoomTo(moved(view, rangesOf(view), middle, to, factor));
  }

  for (const button of view.frame.querySelectorAll("[data-zoom]")) {
    button.addEventListener("click", () => move([0, 0], Number(button.dataset.zoom)));
    button.addEventListener("keydown", (event) => {
      if (!(event.key in ARROWS)) return;
      event.preventDefault();
      move(ARROWS[event.key], 1);
    });
  }
}
