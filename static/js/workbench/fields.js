// The behaviour of the form: when an edit reruns, which fields show, and how long texts travel by reference.

import { rerunAfterPause, rerunDuring, rerunNow } from "./requests.js";
import { view } from "./view.js";

const editedSinceSent = new Set();
let sliding = null;

const form = () => document.getElementById("inputs");
const noteOf = (name) => document.getElementById(`field-${name}-note`);

function typesetReading(field) {
  const formula = field.querySelector(".tex:not(:has(.katex))");
  if (!formula) return;
  katex.render(formula.textContent, formula, { throwOnError: false });
  formula.parentElement.tabIndex = 0; // it may scroll
}

/** Brings the form into line with its values and with the server's latest notes. */
export function refreshFields() {
  for (const name of editedSinceSent) noteOf(name)?.removeAttribute("data-ref");
  for (const field of form().querySelectorAll(".field")) {
    const refused = field.querySelector(".note.error") !== null;
    field.querySelector("[aria-invalid]")?.setAttribute("aria-invalid", refused);
    typesetReading(field);
    if (refused) {
      for (const fold of [field.closest("details"), field.querySelector("details")]) fold?.setAttribute("open", "");
    }
    if (field.dataset.when) {
      const [name, ...values] = field.dataset.when.split(" ");
      field.hidden = !refused && !values.includes(form().elements[name].value);
    }
  }
}

/** A slider keeps the player's step, and so does a control in the prose. Any other edit is a new run, shown at its end. */
function onInput({ target, detail }) {
  if (!target.closest("#inputs")) return;
  if (!target.dataset.sets && !detail?.keepsStep) view.step = "";
  if (target.type === "file") return;
  if (target.dataset.sets) {
    sliding ??= {};
    document.getElementById(`field-${target.dataset.sets}`).value = target.value;
    rerunDuring(sliding);
  } else if (target.matches("textarea, [type=text]")) {
    editedSinceSent.add(target.name);
    noteOf(target.name).removeAttribute("data-ref");
    const slider = document.getElementById(`${target.id}-slider`);
    if (slider && Number.isFinite(Number.parseFloat(target.value))) slider.value = Number.parseFloat(target.value);
    rerunAfterPause();
  } else {
    refreshFields();
    rerunNow();
  }
}

function sendReferences({ target, detail }) {
  editedSinceSent.clear();
  if (target !== form()) return;
  for (const area of form().querySelectorAll("textarea")) {
    const { ref } = noteOf(area.name).dataset;
    if (ref && !document.getElementById(`${area.id}-file`)?.files.length) {
      detail.formData.delete(area.name);
      detail.formData.set(`${area.name}.ref`, ref);
    }
  }
}

function selectLine(button) {
  const area = button.closest(".field").querySelector("textarea");
  const lines = area.value.split("\n");
  const index = Number(button.dataset.line) - 1;
  const start = lines.slice(0, index).reduce((length, line) => length + line.length + 1, 0);
  area.focus();
  area.setSelectionRange(start, start + (lines[index]?.length ?? 0));
  area.scrollTop = (index - 1) * Number.parseFloat(getComputedStyle(area).lineHeight);
}

export function watchFields(stage) {
  stage.addEventListener("input", onInput);
  stage.addEventListener("change", () => {
    sliding = null;
  });
  stage.addEventListener("htmx:configRequest", sendReferences);
  // A server that cannot find a text by its reference can still run it, if it is sent the text itself.
  stage.addEventListener("htmx:afterRequest", ({ detail }) => {
    if (![404, 503].includes(detail.xhr.status)) return;
    for (const note of form().querySelectorAll("[data-ref]")) note.removeAttribute("data-ref");
  });
  stage.addEventListener("click", ({ target }) => {
    if (target.dataset.line) selectLine(target);
  });
}
