// Wires a lesson's workbench together. The server computes everything; these modules only send, show and draw.

import { drawPlots, watchScheme } from "./plot/plots.js";
import { followLinks, recordRerun, stepInAddress } from "./workbench/address.js";
import { revealPreviews, watchColumns } from "./workbench/columns.js";
import { refreshFields, watchFields } from "./workbench/fields.js";
import { currentStep, resetPlayer, watchPlayer } from "./workbench/player.js";
import { watchRequests } from "./workbench/requests.js";
import { watchSharing } from "./workbench/share.js";
import { restoreTab, watchTabs } from "./workbench/tabs.js";
import { watchTools } from "./workbench/tools.js";
import { watchUploads } from "./workbench/uploads.js";

const stage = document.getElementById("stage");

/** Brings the open figure to the player's step. */
function showStep() {
  const step = currentStep();
  for (const mark of stage.querySelectorAll(".panel.open svg [data-from]:not(.pinned *)")) {
    mark.classList.toggle("off", step < Number(mark.dataset.from) || step > Number(mark.dataset.to));
  }
  drawPlots(step);
}

/** On a phone the presets are one scrolling row. */
function revealPreset() {
  const chip = stage.querySelector(".chip[aria-current]");
  if (chip) chip.parentElement.scrollLeft = chip.offsetLeft - chip.parentElement.clientWidth / 4;
}

/** Marks the fields that differ from the pinned run's. */
function markChanges() {
  for (const field of stage.querySelectorAll(".field")) {
    field.classList.toggle(
      "differs",
      stage.querySelector(`[data-field="${field.querySelector("[name]").name}"]`) !== null,
    );
  }
}

function showResult() {
  revealPreset();
  markChanges();
  restoreTab();
  resetPlayer(stepInAddress());
  showStep();
}

watchColumns(stage);
watchFields(stage);
watchUploads(stage);
watchTabs(stage, showStep);
watchPlayer(stage, showStep);
watchTools();
watchSharing(stage);
followLinks(stage, showResult);
watchRequests(stage, ({ address, gesture, hasResult }) => {
  if (address) recordRerun(address, gesture);
  refreshFields();
  revealPreviews();
  if (!hasResult) return;
  showResult();
  document.getElementById("announcer").textContent = stage.querySelector(".sentence")?.textContent ?? "";
});
watchScheme(showStep);
refreshFields();
showResult();
