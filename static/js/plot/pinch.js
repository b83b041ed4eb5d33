// Lets two fingers zoom a plot along its x axis, and carry it sideways. One finger still scrolls the page.

const LEAST_SPREAD = 12;

/** `zoomTo` takes a range, or null for the whole of `whole()`. */
export function watchPinch(view, whole, zoomTo) {
  const { canvas } = view.chart;
  let held = null;

  const pixels = ({ touches }) => [...touches].map((touch) => touch.clientX - canvas.getBoundingClientRect().left);
  const spread = ([first, second]) => Math.abs(second - first);

  /** The range that keeps each finger on the value that it first touched, as far as the whole allows. */
  function rangeUnder(fingers) {
    const { x } = view.chart.scales;
    const { min, max } = whole();
    const span = (spread(held) * x.width) / spread(fingers);
    if (span >= max - min) return null;
    const along = ((fingers[0] + fingers[1]) / 2 - x.left) / x.width;
    const low = (held[0] + held[1]) / 2 - span * (x.options.reverse ? 1 - along : along);
    const kept = Math.min(Math.max(low, min), max - span);
    return { min: kept, max: kept + span };
  }

  function follow(event) {
    const fingers = pixels(event);
    if (!view.spec.zooms || fingers.length !== 2) {
      held = null;
      return;
    }
    if (event.cancelable) event.preventDefault();
    if (spread(fingers) < LEAST_SPREAD) return;
    if (held) zoomTo(rangeUnder(fingers));
    else held = fingers.map((pixel) => view.chart.scales.x.getValueForPixel(pixel));
  }

  for (const type of ["touchstart", "touchmove", "touchend", "touchcancel"]) {
    canvas.addEventListener(type, follow, { passive: false });
  }
}
