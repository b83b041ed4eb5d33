// The view: which step, figure, pane and zoom of a run are showing, and which question is open.
// An address carries it after its #.

const NAMES = ["step", "figure", "pane", "zoom", "question", "seed"];
const USUAL = Object.fromEntries(NAMES.map((name) => [name, ""]));

/** Each part is a text, as an address writes it. Empty means the last step, the first figure, the usual pane, no zoom. */
export const view = { ...USUAL };

const listeners = [];

/** Only the parts that the text names. */
export function readView(text) {
  const given = new URLSearchParams(text.replace(/^#/, ""));
  const parts = NAMES.filter((name) => given.has(name)).map((name) => [name, given.get(name)]);
  return Object.fromEntries(parts.map(([name, value]) => [name, value === "last" ? "" : value]));
}

export const wholeView = (text) => ({ ...USUAL, ...readView(text) });

/** With its #, or empty. What the run would show anyway is left out. */
export function writeView(parts = view) {
  const usual = {
    figure: document.querySelector("#result .panel")?.dataset.figure,
    pane: document.getElementById("result")?.dataset.pane,
    ...(parts.pane === "practise" ? {} : { question: parts.question, seed: parts.seed }),
  };
  const named = NAMES.filter((name) => parts[name] && parts[name] !== usual[name]);
  return named.length > 0 ? `#${named.map((name) => `${name}=${parts[name]}`).join("&")}` : "";
}

/** A zoom belongs to one figure, so another figure starts without it. */
export function changeView(changes) {
  const open = document.querySelector(".panel.open")?.dataset.figure;
  const leaves = changes.figure && changes.figure !== open;
  Object.assign(view, leaves ? { zoom: "" } : {}, changes);
  for (const listener of listeners) listener();
}

export function onViewChange(listener) {
  listeners.push(listener);
}

/** The ranges of a zoom, as `{x}` or `{x, y}`, or null. */
export function zoomInView() {
  const ends = view.zoom.split(",").map(Number);
  const [x, y] = [0, 2].map((at) => ({ min: ends[at], max: ends[at + 1] }));
  const usable = ({ min, max }) => min < max && Number.isFinite(max - min);
  if (!usable(x)) return null;
  return usable(y) ? { x, y } : { x };
}

/** Keeps the digits that a screen can tell apart. */
export function zoomView(zoom) {
  const ends = ({ min, max }) => {
    const digits = Math.ceil(Math.log10(Math.max(Math.abs(min), Math.abs(max)) / (max - min))) + 4;
    return [min, max].map((end) => String(Number(end.toPrecision(Math.min(17, digits)))).replace("+", ""));
  };
  changeView({ zoom: [zoom?.x, zoom?.y].filter(Boolean).flatMap(ends).join() });
}
