// The menus over a table's preview, which write its columns field, and the buttons beside a refusal that mend it.

import { refreshFields } from "./fields.js";
import { rerunNow } from "./requests.js";

/** A use that only one column can have is taken from the column that had it, which gets this column's old use. */
function settle(menu, menus) {
  const rival = menus.find((other) => other !== menu && other.value === menu.value);
  if (rival && menu.selectedOptions[0].dataset.single) rival.value = menu.dataset.was;
  for (const each of menus) each.dataset.was = each.value;
}

function entries(menus) {
  return [...menus[0].options]
    .filter((use) => use.value)
    .flatMap((use) => {
      const columns = menus.filter((menu) => menu.value === use.value).map((menu) => menu.dataset.column);
      if (columns.length === 0) return use.dataset.guessed ? [`${use.value}=none`] : [];
      return columns.map((column) => (use.dataset.bare ? column : `${use.value}=${column}`));
    });
}

/** Another header means other columns, so it leaves them to be guessed again. */
function choose(menu) {
  const field = menu.closest(".field");
  const header = field.querySelector("[data-header]");
  const menus = [...field.querySelectorAll("[data-column]")];
  if (menu === header) header.dataset.chosen = "true";
  else settle(menu, menus);
  field.querySelector("[name]").value = [
    ...(menu === header ? [] : entries(menus)),
    ...(header?.dataset.chosen ? [`header=${header.value}`] : []),
  ].join(", ");
}

function mend({ form, dataset: { mends, text } }) {
  const control = form.elements[mends];
  const switches = [...form.querySelectorAll(`[type=checkbox][name="${mends}"]`)];
  if (switches.length > 0) switches[0].checked = text === "true";
  else control.value = text;
  refreshFields();
  rerunNow();
}

/** Posts the form to another lesson. Submitting it from a script raises no event, so htmx leaves it alone. */
function carry({ form, dataset }) {
  const usual = form.getAttribute("action");
  Object.assign(form, { action: dataset.carries, target: dataset.target ?? "" });
  form.submit();
  Object.assign(form, { action: usual, target: "" });
}

/** Unfolds the preview of the reader's own table, once, so that it stays folded if they fold it. */
export function revealPreviews() {
  for (const preview of document.querySelectorAll("details:not([data-revealed]) > .preview[data-open]")) {
    preview.parentElement.open = true;
    preview.parentElement.dataset.revealed = "true";
  }
}

/** Call this before the form's own listener is added, so that the field is written before it is sent. */
export function watchColumns(stage) {
  const scrolled = new Map();
  stage.addEventListener("input", ({ target }) => {
    if (target.matches(".preview select")) choose(target);
  });
  stage.addEventListener("click", ({ target }) => {
    if (target.dataset.mends) mend(target);
    if (target.dataset.carries) carry(target);
  });
  stage.addEventListener("htmx:oobBeforeSwap", ({ target }) => {
    const sheet = target.querySelector(".preview .cells");
    if (sheet) scrolled.set(sheet.id, sheet.scrollLeft);
  });
  stage.addEventListener("htmx:afterSwap", () => {
    for (const [id, left] of scrolled) document.getElementById(id)?.scrollTo({ left });
    scrolled.clear();
  });
}
