/** A colour role or typeface from the style sheet, in the scheme now in force. */
export function themed(name) {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}

export const visibleAt = (step) => (mark) => mark.during.from <= step && step <= mark.during.to;

/** In whole pixels. With a fraction, Chart.js measures a legend as one row and then draws its last entry on a second, unseen. */
export const fontSize = (pixels) => Math.round(magnified(pixels));

/** A length in pixels, which is greater on a projector. */
export const magnified = (pixels) => pixels * Number(themed("magnify"));
