// Shows on each lesson's card how many of its questions this browser has seen answered rightly.

import { progressOf } from "./practice/progress.js";

function showProgress() {
  for (const line of document.querySelectorAll(".card .progress")) {
    const ids = line.dataset.questions.split(" ");
    const progress = progressOf(line.dataset.lesson);
    const bests = ids.map((id) => progress[id]?.best);
    const right = bests.filter((best) => best === 1).length;
    line.hidden = bests.every((best) => best === undefined);
    Object.assign(line.querySelector("progress"), { max: ids.length, value: right });
    line.querySelector("span").textContent = `${right} of ${ids.length} questions right`;
  }
}

window.addEventListener("pageshow", showProgress);
document.addEventListener("htmx:afterSwap", showProgress);
showProgress();
