/** Asking the style sheet makes the browser work out every style that is pending, so each answer is kept. */
const known = new Map();

/** Colours come from the style sheet, so charts must be drawn again when it changes. */
export function watchScheme(redraw) {
  for (const medium of ["(prefers-color-scheme: dark)", "print"]) {
    matchMedia(medium).addEventListener("change", () => {
      known.clear();
      redraw();
    });
  }
}

/** A colour role or typeface from the style sheet, in the scheme now in force. */
export function themed(name) {
  if (!known.has(name))
    known.set(name, getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim());
  return known.get(name);
}

export const visibleAt = (step) => (mark) => mark.during.from <= step && step <= mark.during.to;

/** In whole pixels. With a fraction, Chart.js measures a legend as one row and then draws its last entry on a second, unseen. */
export const fontSize = (pixels) => Math.round(magnified(pixels));

/** A length in pixels, which is greater on a projector. */
export const magnified = (pixels) => pixels * Number(themed("magnify"));
