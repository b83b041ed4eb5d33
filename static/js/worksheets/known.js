// The worksheets whose host link this browser has opened. The list holds no key; that stays in a cookie which scripts cannot read.

const STORE = "offprint.worksheets";

function known() {
  try {
    return JSON.parse(localStorage.getItem(STORE)) ?? [];
  } catch {
    return [];
  }
}

function keep(list) {
  try {
    localStorage.setItem(STORE, JSON.stringify(list));
  } catch {
    // A browser that keeps nothing simply has no list.
  }
}

const others = (id) => known().filter((worksheet) => worksheet.id !== id);

export const remember = (worksheet) => keep([worksheet, ...others(worksheet.id)]);

function row(template, { id, title, token }) {
  const item = template.content.firstElementChild.cloneNode(true);
  const editor = `/worksheets/${encodeURIComponent(id)}/edit`;
  Object.assign(item.querySelector("a"), { href: editor, textContent: title });
  const form = item.querySelector("form");
  if (form) [form.action, form.elements.token.value] = [editor, token];
  item.querySelector(".forget")?.addEventListener("click", () => {
    keep(others(id));
    item.remove();
  });
  return item;
}

export function listKnown(section) {
  keep(others(new URLSearchParams(location.search).get("deleted")));
  section.querySelector("ul").append(...known().map((worksheet) => row(section.querySelector("template"), worksheet)));
  section.hidden = known().length === 0;
  // The step and figure that were showing come after the #, which the server never sees.
  for (const run of document.querySelectorAll("[name=run]")) {
    if (run.value && !run.value.includes("#")) run.value += location.hash;
  }
}
