// Files, chosen or dropped. The server decodes one and sends it back as the field's text.

import { refreshFields } from "./fields.js";
import { rerunNow } from "./requests.js";
import { changeView } from "./view.js";

const MOST_BYTES = 5_000_000;

function upload(input) {
  changeView({ pane: "inputs", step: "" });
  if (input.files[0]?.size > MOST_BYTES) {
    const note = input.closest(".field").querySelector(".note");
    note.classList.add("error");
    note.textContent = "This file is over 5 MB, so it was not sent. Export a smaller one.";
    input.value = "";
    refreshFields();
  } else {
    // A preset's four seats, say, should not outrank the three that an uploaded file asks for. What was typed stays.
    for (const other of input.form.querySelectorAll("[data-yields] [type=text]")) {
      if (other.value === other.defaultValue) other.value = "";
    }
    // Columns that were chosen in one file mean nothing in the next.
    const columns = input.closest(".field").nextElementSibling;
    if (columns?.matches(".is-columns")) columns.querySelector("[name]").value = "";
    rerunNow();
  }
}

export function watchUploads(stage) {
  // A file that misses its field goes to the first that takes one, and does not make the browser leave the page.
  const fieldFor = (event) =>
    event.dataTransfer.types.includes("Files")
      ? (event.target.closest(".is-data") ?? stage.querySelector(".is-data"))
      : null;
  const unmark = () => stage.querySelector(".dropping")?.classList.remove("dropping");

  stage.addEventListener("change", ({ target }) => {
    if (target.type === "file") upload(target);
  });
  document.addEventListener("dragover", (event) => {
    const field = fieldFor(event);
    if (!field) return;
    event.preventDefault();
    unmark();
    field.classList.add("dropping");
  });
  document.addEventListener("dragleave", unmark);
  document.addEventListener("drop", (event) => {
    const input = fieldFor(event)?.querySelector("[type=file]");
    if (!input) return;
    event.preventDefault();
    unmark();
    input.files = event.dataTransfer.files;
    upload(input);
  });
}
