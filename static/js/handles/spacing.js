// Keeps handles far enough apart for a finger to tell them from one another.

/** WCAG's least target, and a little over for rounding. */
const LEAST_PIXELS = 24.5;

const gap = (one, other) => Math.max(Math.abs(one.x - other.x), Math.abs(one.y - other.y));

/** A drawing may shrink only until its handles touch. After that it scrolls. It is never enlarged for their sake. */
export function keepRoomIn(svg, marks) {
  const places = marks.map(({ at }) => at).filter(Boolean);
  const gaps = places
    .flatMap((one, i) => places.slice(0, i).map((other) => gap(one, other)))
    .filter((each) => each > 0);
  const scale = Math.min(1, LEAST_PIXELS / Math.min(...gaps)) / (svg.currentCSSZoom ?? 1);
  const { width, height } = svg.viewBox.baseVal;
  Object.assign(svg.style, { minWidth: `${scale * width}px`, minHeight: `${scale * height}px` });
}

/** On a plot a handle steps aside from any that it would cover, but never further than its own width from its mark. */
export function clearOf(pixel, taken) {
  const isClear = (place) => taken.every((other) => gap(place, other) >= LEAST_PIXELS - 0.1);
  if (isClear(pixel)) return pixel;
  const beside = taken.flatMap((other) =>
    [LEAST_PIXELS, -LEAST_PIXELS].flatMap((by) => [
      { x: other.x + by, y: pixel.y },
      { x: pixel.x, y: other.y + by },
    ]),
  );
  const near = beside.filter((place) => gap(place, pixel) <= LEAST_PIXELS && isClear(place));
  return near.sort((one, other) => gap(one, pixel) - gap(other, pixel))[0] ?? pixel;
}
