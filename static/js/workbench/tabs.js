// The tabs of a result. The open one stays open across reruns, and the player sits in it if it has steps.

let chosen = "";

const tabs = () => [...document.querySelectorAll("[role=tab]")];

export function forgetTab() {
  chosen = "";
}

export function restoreTab() {
  const open = tabs().find((tab) => tab.id === chosen) ?? tabs()[0];
  for (const tab of tabs()) {
    tab.setAttribute("aria-selected", tab === open);
    tab.tabIndex = tab === open ? 0 : -1;
    document.getElementById(tab.getAttribute("aria-controls")).classList.toggle("open", tab === open);
  }
  const panel = document.querySelector(".panel.open");
  const player = document.getElementById("player");
  if (panel && player) {
    player.hidden = panel.dataset.stepped !== "true";
    if (!panel.contains(player)) panel.querySelector(".pair, .picture").after(player);
  }
}

export function watchTabs(stage, onOpen) {
  function open(tab) {
    chosen = tab.id;
    restoreTab();
    tab.focus();
    onOpen();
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
