// The small tools beside a figure or a link: its data table, copying, and saving as PNG.

import { savePng } from "./png.js";

const CONFIRM_MS = 1500;

function toggleTable(link) {
  const holder = link.closest("figure").nextElementSibling;
  const opening = holder.childElementCount === 0;
  link.setAttribute("aria-expanded", opening);
  holder.replaceChildren();
  // If this fails, htmx says so by an event, which requests.js reports.
  if (opening) htmx.ajax("GET", link.getAttribute("href"), { source: holder, target: holder }).catch(() => {});
}

/** A Copy button says for a moment what it did. */
export function confirmOn(button, word) {
  button.textContent = word;
  setTimeout(() => {
    button.textContent = "Copy";
  }, CONFIRM_MS);
}

/** The clipboard is closed to a page on plain HTTP, as on a lecturer's laptop; there the text is selected instead. */
async function copy(button) {
  const source = document.getElementById(button.dataset.copy);
  try {
    await navigator.clipboard.writeText(source.value ?? source.textContent);
    confirmOn(button, "Copied");
  } catch {
    if (source.select) source.select();
    else getSelection().selectAllChildren(source);
    confirmOn(button, "Selected");
  }
}

export function watchTools() {
  document.addEventListener("click", (event) => {
    const { target } = event;
    for (const menu of document.querySelectorAll(".menu[open]")) {
      if (!menu.querySelector("summary").contains(target)) menu.open = false;
    }
    if (target.matches("[data-table]")) {
      event.preventDefault();
      toggleTable(target);
    }
    if (target.matches("[data-copy]")) copy(target);
    if (target.matches("[data-png]")) savePng(target.closest("figure"));
  });
  document.addEventListener("keydown", ({ key }) => {
    if (key === "Escape") document.querySelector(".menu[open]")?.removeAttribute("open");
  });
}
