// On a phone the stage is docked at the top of the screen. These buttons fold it away, or give it the whole screen.

const desk = document.getElementById("desk");
const BUTTONS = { folded: document.getElementById("dock-fold"), enlarged: document.getElementById("dock-enlarge") };

function setDock(wanted) {
  desk.dataset.dock = wanted;
  for (const [size, button] of Object.entries(BUTTONS)) button.ariaPressed = size === wanted;
}

export function watchDock() {
  for (const [size, button] of Object.entries(BUTTONS)) {
    button.addEventListener("click", () => setDock(desk.dataset.dock === size ? "" : size));
  }
  // A link in the prose is there to show something.
  desk.addEventListener("click", ({ target }) => {
    if (target.closest("a[data-run], #faults a, .badge")) setDock("");
  });
  document.addEventListener("keydown", ({ key }) => {
    if (key === "Escape" && desk.dataset.dock === "enlarged") setDock("");
  });
}
