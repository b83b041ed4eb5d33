// Presents a worksheet. A clicker goes through each run's steps, reveals what is hidden, and moves on to the next item.

import { drawFigures } from "./figures.js";
import { direct, refresh, watchRoom } from "./room.js";

const slides = [...document.querySelectorAll(".slide")];
let place = 0;
let beforeCode = 0;
let hidesForm = false;

const inSlide = (selector) => slides[place].querySelector(selector);
const inRun = (id) => inSlide("iframe:not([hidden])")?.contentDocument?.getElementById(id);

/** A run is loaded when its slide is reached. */
function load(slide) {
  for (const frame of slide.querySelectorAll("iframe:not([src]):not([hidden])")) {
    frame.addEventListener("load", () => {
      frame.contentDocument.addEventListener("keydown", onKey);
      showForms();
    });
    frame.src = frame.dataset.src;
  }
}

function showForms() {
  for (const frame of document.querySelectorAll("iframe:not(.withheld)")) {
    frame.contentDocument?.getElementById("desk")?.classList.toggle("figure-alone", hidesForm);
  }
}

function go(wanted) {
  place = Math.max(0, Math.min(slides.length - 1, wanted));
  for (const slide of slides) slide.classList.toggle("showing", slide === slides[place]);
  document.getElementById("place").textContent = `${place} of ${slides.length - 1}`;
  history.replaceState(null, "", `#${place}`);
  window.focus();
  load(slides[place]);
  drawFigures();
  refresh(inSlide(".room"));
}

/** Shows a question's answer, which closes its vote, and a run's hidden result. False if there was nothing to show. */
function reveal() {
  const withheld = slides[place].querySelectorAll(".withheld[hidden]");
  const button = inRun("reveal");
  button?.click();
  for (const part of withheld) part.hidden = false;
  if (withheld.length > 0 && inSlide(".room [value=close]")) direct(inSlide(".room"), "close");
  load(slides[place]);
  inSlide(".key")?.scrollIntoView({ block: "nearest" });
  return withheld.length > 0 || Boolean(button);
}

/** False at the end of the run's steps. */
function step(id) {
  const button = inRun(id);
  const moves = button?.checkVisibility() && button.ariaDisabled !== "true";
  if (moves) button.click();
  return moves;
}

function showCode() {
  if (place === 0) return go(beforeCode);
  beforeCode = place;
  go(0);
}

const onward = () => reveal() || step("step-on") || go(place + 1);
const back = () => step("step-back") || go(place - 1);
const CLICKER = { PageDown: onward, PageUp: back };
const KEYS = {
  ArrowRight: onward,
  ArrowLeft: back,
  ArrowDown: () => go(place + 1),
  ArrowUp: () => go(place - 1),
  KeyR: reveal,
  KeyQ: showCode,
  KeyF: () => (document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen()),
  KeyH: () => {
    hidesForm = !hidesForm;
    showForms();
  },
};

function actionFor({ key, target, defaultPrevented }) {
  if (key in CLICKER) return CLICKER[key];
  if (defaultPrevented || target.closest("input, textarea, select, dialog")) return null;
  const name = key.length === 1 ? `Key${key.toUpperCase()}` : key;
  const button = [...slides[place].querySelectorAll("[data-by]")].find(({ dataset }) => dataset.by === name);
  return button ? () => button.click() : KEYS[name];
}

function onKey(event) {
  const action = event.altKey || event.ctrlKey || event.metaKey ? null : actionFor(event);
  if (!action) return;
  event.preventDefault();
  action();
}

document.addEventListener("keydown", onKey);
document.addEventListener("click", ({ target }) => KEYS[target.closest("[data-key]")?.dataset.key]?.());
go(Number.parseInt(location.hash.slice(1), 10) || 0);
watchRoom(() => inSlide(".room"));
