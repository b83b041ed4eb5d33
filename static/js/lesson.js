// Wires a lesson's page together. The server computes everything; these modules only send, show and draw.

import { sayRefusal } from "./handles/gesture.js";
import { watchHandles } from "./handles/handles.js";
import { placeHandles, showHandles } from "./handles/layer.js";
import { showCode, watchCode } from "./panes/code.js";
import { refreshControls, watchControls } from "./panes/controls.js";
import { openAnchor, showPane, watchPanes } from "./panes/panes.js";
import { drawPlots, watchPlots } from "./plot/plots.js";
import { watchScheme } from "./plot/theme.js";
import { followRun, showPractice, watchPractice } from "./practice/practice.js";
import { followHistory, isBare, recordRerun, recordView } from "./workbench/address.js";
import { revealPreviews, watchColumns } from "./workbench/columns.js";
import { watchDock } from "./workbench/dock.js";
import { refreshFields, watchFields } from "./workbench/fields.js";
import { markLinks, watchLinks } from "./workbench/links.js";
import { resetPlayer, showStep, watchPlayer } from "./workbench/player.js";
import { isBusy, rerunDuring, watchRequests } from "./workbench/requests.js";
import { watchSharing } from "./workbench/share.js";
import { showTab, watchTabs } from "./workbench/tabs.js";
import { watchTools } from "./workbench/tools.js";
import { watchUploads } from "./workbench/uploads.js";
import { onViewChange, view, zoomInView, zoomView } from "./workbench/view.js";

const desk = document.getElementById("desk");
const stage = document.getElementById("stage");

/** Brings the whole page to the view. */
function show() {
  showPane();
  showPractice();
  const panel = showTab();
  if (panel?.childElementCount === 0 && !isBusy()) rerunDuring({ whole: true });
  const { position, step } = showStep();
  for (const mark of stage.querySelectorAll(".panel.open svg [data-from]:not(.pinned *)")) {
    mark.classList.toggle("off", position < Number(mark.dataset.from) || position > Number(mark.dataset.to));
  }
  drawPlots(position, zoomInView());
  showHandles(position, view.zoom !== "");
  showCode(step);
  markLinks();
}

/** The presets and the tabs are each one row, which scrolls if it must. */
function revealChosen() {
  for (const chosen of stage.querySelectorAll("#presets [aria-current], [aria-selected=true]")) {
    const row = chosen.parentElement;
    row.scrollLeft = chosen.offsetLeft + chosen.offsetWidth - 0.85 * row.clientWidth;
  }
}

/** Marks the fields that differ from the pinned run's. */
function markChanges() {
  const changed = [...stage.querySelectorAll("[data-field]")].map(({ dataset }) => `field-${dataset.field}-box`);
  for (const field of desk.querySelectorAll("#inputs .field"))
    field.classList.toggle("differs", changed.includes(field.id));
}

function showResult() {
  markChanges();
  resetPlayer();
  show();
  revealChosen();
}

function onReply({ address, gesture, isRerun, hasResult }) {
  if (address) recordRerun(address, gesture);
  refreshFields();
  refreshControls();
  followRun(isRerun);
  revealPreviews();
  sayRefusal("");
  if (!hasResult) return markLinks();
  showResult();
  if (isRerun || !isBare()) recordView();
  const sentence = stage.querySelector("#result.early #doing, #result:not(.early) .sentence");
  document.getElementById("announcer").textContent = sentence?.textContent ?? "";
}

watchColumns(desk);
watchControls(desk);
watchFields(desk);
watchUploads(desk);
watchTabs(stage);
watchPlayer(stage);
watchHandles(stage);
watchPlots({ onZoom: zoomView, onDraw: placeHandles });
watchPanes();
watchCode();
watchDock();
watchTools();
watchSharing(desk);
watchLinks();
watchRequests(desk, onReply, sayRefusal);
watchScheme(show);
onViewChange(() => {
  show();
  recordView();
});
resetPlayer();
followHistory(() => {
  show();
  openAnchor();
});
refreshFields();
refreshControls();
showResult();
openAnchor();
watchPractice(desk);
