// The pages of a live election: ranking by tapping, and what they say when the server is out of reach.

import { watchTools } from "./workbench/tools.js";

const ORDINALS = ["1st", "2nd", "3rd"];

const part = (id) => document.getElementById(id);
const ordinal = (rank) => ORDINALS[rank - 1] ?? `${rank}th`;
const rows = [...document.querySelectorAll(".paper li")];
const menuOf = (row) => row.querySelector("select");
const nameOf = (row) => row.querySelector(".name").textContent;

/** The rows in order of preference, as groups that tie. The form's own menus hold the ranks that are sent. */
let groups = rows.map((_, i) => rows.filter((row) => Number(menuOf(row).value) === i + 1));
const placeOf = (row) => groups.findIndex((group) => group.includes(row));

function show() {
  groups = groups.filter((group) => group.length > 0);
  for (const row of rows) {
    const place = placeOf(row);
    const tied = groups[place]?.indexOf(row) > 0;
    const tie = row.querySelector(".tie");
    menuOf(row).value = place < 0 ? "" : place + 1;
    row.querySelector(".rank").textContent = place < 0 ? "" : place + 1;
    row.querySelector(".choose").ariaPressed = place >= 0;
    tie.hidden = place < 1 && !tied;
    tie.textContent = tied ? "Untie" : `Tie for ${ordinal(place)}`;
    tie.ariaLabel = `${tie.textContent}: ${nameOf(row)}`;
  }
}

function change(row, tying) {
  const place = placeOf(row);
  const tied = groups[place]?.indexOf(row) > 0;
  groups = groups.map((group) => group.filter((other) => other !== row));
  if (place < 0) groups.push([row]);
  else if (tying && tied) groups.splice(place + 1, 0, [row]);
  else if (tying) groups[place - 1].push(row);
  show();
  const order = groups.map((group) => group.map(nameOf).join(" = ")).join(" > ");
  part("order").textContent = order && `Not sent yet: ${order}`;
  part("counted")?.classList.add("overtaken");
}

for (const row of rows) {
  row.querySelector(".choose").addEventListener("click", () => change(row, false));
  row.querySelector(".tie").addEventListener("click", () => change(row, true));
}
show();
watchTools();

document.addEventListener("htmx:afterRequest", ({ detail: { xhr } }) => {
  const trouble = part("trouble");
  if (!trouble) return; // the result has taken the place of the ballot paper
  const lost = xhr.status === 0 || xhr.status >= 500;
  const message = lost ? trouble.dataset.lost : xhr.status < 400 ? "" : xhr.responseText;
  if (trouble.textContent !== message) trouble.textContent = message;
});
