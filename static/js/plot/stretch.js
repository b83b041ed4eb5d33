// The buttons of a plot that zooms along its x axis alone, and the arrow keys that then carry it sideways.

const KEY_SHARE = 0.15;
const MOST_ZOOM = 1000;

/** `zoomTo` takes a range, or null for the whole of `whole()`. */
export function watchStretchButtons(view, whole, zoomTo) {
  function move(right, factor) {
    const { x } = view.chart.scales;
    const { min, max } = whole();
    const span = Math.max((x.max - x.min) * factor, (max - min) / MOST_ZOOM);
    const middle = (x.min + x.max) / 2 + right * (x.options.reverse ? -1 : 1) * KEY_SHARE * span;
    const low = Math.min(Math.max(middle - span / 2, min), max - span);
    zoomTo(span < 0.999 * (max - min) ? { min: low, max: low + span } : null);
  }

  view.frame.addEventListener("click", ({ target }) => {
    if (target.dataset.zoom) move(0, Number(target.dataset.zoom));
  });
  view.frame.addEventListener("keydown", (event) => {
    const right = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!event.target.dataset.zoom || !right) return;
    event.preventDefault();
    move(right, 1);
  });
}
