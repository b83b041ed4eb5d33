// The host's panel for the room, under the question on a slide: the turnout, the split and their buttons.

import { typeset } from "../prose.js";

const PACE_MS = 1000;
const LOST = "The server cannot be reached. Trying again.";

const trouble = document.getElementById("trouble");
let latest = 0;

/** Only the reply to the newest request is shown. */
async function fetchInto(room, query, options) {
  const turn = ++latest;
  const reply = await fetch(room.dataset.address + query, { ...options, headers: { "HX-Request": "true" } }).catch(
    () => null,
  );
  const text = await reply?.text().catch(() => null);
  if (turn !== latest) return;
  trouble.textContent = reply?.ok ? "" : (reply?.status < 500 && text) || LOST;
  if (reply?.status !== 200 || !text) return;
  const focused = [...room.querySelectorAll("button")].indexOf(document.activeElement);
  room.innerHTML = text;
  typeset(room);
  room.querySelectorAll("button")[focused]?.focus();
}

export function direct(room, action) {
  const body = new URLSearchParams({ action, token: document.getElementById("content").dataset.token });
  return fetchInto(room, "", { method: "POST", body });
}

export async function refresh(room) {
  if (room) await fetchInto(room, `?seen=${room.firstElementChild?.dataset.seen ?? ""}`);
}

/** Follows whichever room the function gives. */
export async function watchRoom(showing) {
  document.addEventListener("click", ({ target }) => {
    const button = target.closest(".room button");
    if (button) direct(button.closest(".room"), button.value);
  });
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, PACE_MS));
    await refresh(showing());
  }
}
