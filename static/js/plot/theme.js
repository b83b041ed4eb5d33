/** A colour role or typeface from the style sheet, in the scheme now in force. */
export function themed(name) {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}

export const visibleAt = (step) => (mark) => mark.during.from <= step && step <= mark.during.to;

/** A length in pixels, which is greater on a projector. */
export const magnified = (pixels) => pixels * Number(themed("magnify"));
