// Controls in the prose. Each is a copy of a field's control, which passes every edit on to the form.

import { changeView, readView } from "../workbench/view.js";

const form = () => document.getElementById("inputs");
const boxOf = (name) => document.getElementById(`field-${name}-box`);
const partsOf = (holder) => [...holder.querySelectorAll("input:not([type=hidden], [type=file]), select, textarea")];

function copyOf(name, label, number) {
  const control = Object.assign(document.createElement("span"), { className: "control field" });
  const title = Object.assign(document.createElement("span"), { id: `control-${number}`, textContent: label });
  const source = boxOf(name);
  const segments = source.querySelector(".segments");
  const copies = (segments ? [segments] : partsOf(source)).map((part) => part.cloneNode(true));
  const isSwitch = source.matches(".is-switch");
  const holder = isSwitch ? control.appendChild(document.createElement("label")) : control;
  holder.append(...(isSwitch ? [...copies, title] : [title, ...copies]));
  Object.assign(control, { role: "group" }).setAttribute("aria-labelledby", title.id);
  for (const part of partsOf(control)) {
    for (const attribute of ["id", "name", "aria-describedby", "aria-label", "data-sets"])
      part.removeAttribute(attribute);
    if (part.type === "radio") part.name = title.id;
    else part.ariaLabel = part.type === "range" ? `Slider for ${label}` : label;
  }
  return control;
}

/** A field that matters only under some choice brings that choice with it. */
function makeRelevant(name) {
  const [governor, ...values] = boxOf(name).dataset.when?.split(" ") ?? [];
  if (!governor || values.includes(form().elements[governor].value)) return;
  form().elements[governor].value = values[0];
}

function passOn({ target, type }) {
  const control = target.closest(".control");
  if (!control) return;
  const original = partsOf(boxOf(control.dataset.control))[partsOf(control).indexOf(target)];
  if (type === "input") {
    makeRelevant(control.dataset.control);
    if (target.matches("[type=radio], [type=checkbox]")) original.checked = target.checked;
    else original.value = target.value;
    if (control.dataset.view) changeView(readView(control.dataset.view));
  }
  original.dispatchEvent(new CustomEvent(type, { bubbles: true, detail: { keepsStep: true } }));
  if (target.type === "range") refreshControls();
}

/** Brings each control into line with the form. */
export function refreshControls() {
  for (const control of document.querySelectorAll(".control")) {
    const originals = partsOf(boxOf(control.dataset.control));
    partsOf(control).forEach((part, at) => {
      if (part.value !== originals[at].value) part.value = originals[at].value;
      part.checked = originals[at].checked;
      part.ariaInvalid = originals[at].ariaInvalid;
    });
  }
}

export function watchControls(desk) {
  document.querySelectorAll("a[data-control]").forEach((link, number) => {
    const control = copyOf(link.dataset.control, link.textContent, number);
    Object.assign(control.dataset, link.dataset);
    link.replaceWith(control);
  });
  for (const type of ["input", "change"]) desk.addEventListener(type, passOn);
}
