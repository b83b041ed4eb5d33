// Which pane is open beside the stage. Each keeps its place, and an anchor opens the pane that holds it.

import { changeView, view } from "../workbench/view.js";

const desk = document.getElementById("desk");
const scrolled = new Map();

const paneOf = (name) => document.getElementById(`pane-${name}`);

/** Where the page is scrolled to when the panes' bar first sticks. */
function topOfPanes() {
  const open = paneOf(desk.dataset.pane);
  return scrollY + open.getBoundingClientRect().top - document.getElementById("panes").getBoundingClientRect().bottom;
}

export function showPane() {
  const name = paneOf(view.pane) ? view.pane : document.getElementById("result").dataset.pane;
  if (name !== desk.dataset.pane) {
    scrolled.set(desk.dataset.pane, scrollY);
    const place = scrolled.get(name) ?? Math.min(scrollY, topOfPanes());
    desk.dataset.pane = name;
    scrollTo(0, place);
  }
  view.pane = name;
  for (const link of document.querySelectorAll("#panes a"))
    link.ariaCurrent = link.hash === `#pane-${name}` ? "true" : null;
}

/** Returns whether the anchor is in a pane. */
function open(hash, show) {
  const target = document.getElementById(hash.slice(1));
  const pane = target?.closest(".pane");
  if (!pane) return false;
  show({ pane: pane.id.replace("pane-", "") });
  if (target !== pane) {
    target.closest("details")?.setAttribute("open", "");
    (target.matches(".pane-title") ? pane : target).scrollIntoView();
    if (target.matches("input, textarea, select, [tabindex]")) target.focus();
  }
  return true;
}

/** For an address that ends in an anchor, such as #exercises. */
export function openAnchor() {
  open(location.hash, ({ pane }) => {
    view.pane = pane;
    showPane();
  });
}

export function watchPanes() {
  desk.addEventListener("click", (event) => {
    const link = event.target.closest("a[href^='#']");
    if (link && !event.ctrlKey && !event.metaKey && open(link.hash, changeView)) event.preventDefault();
  });
}
