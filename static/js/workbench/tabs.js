// The tabs of a result. The open one stays open across reruns, and the player sits in it if it has steps.

import { changeView, view } from "./view.js";

const tabs = () => [...document.querySelectorAll("[role=tab]")];

/** Returns the open panel, if there is one. It is empty if a drag left it out. */
export function showTab() {
  const open = document.getElementById(`tab-${view.figure}`) ?? tabs()[0];
  for (const tab of tabs()) {
    tab.setAttribute("aria-selected", tab === open);
    tab.tabIndex = tab === open ? 0 : -1;
    document.getElementById(tab.getAttribute("aria-controls")).classList.toggle("open", tab === open);
  }
  const panel = document.querySelector(".panel.open");
  const player = document.getElementById("player");
  if (panel && player) {
    player.hidden = panel.dataset.stepped !== "true";
    if (!panel.contains(player)) panel.querySelector(".pair, .picture")?.after(player);
  }
  return panel;
}

export function watchTabs(stage) {
  function open(tab) {
    changeView({ figure: tab.id.replace("tab-", "") });
    tab.focus();
  }

  stage.addEventListener("click", ({ target }) => {
    if (target.matches("[role=tab]")) open(target);
  });
  stage.addEventListener("keydown", (event) => {
    const at = tabs().indexOf(event.target);
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (at < 0 || to === undefined) return;
    event.preventDefault();
    open(tabs().at(to % tabs().length));
  });
}
