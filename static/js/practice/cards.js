// Fetches a question's card from the server, which does all the marking.

import { typeset } from "../prose.js";

const UNREACHABLE = "The server cannot be reached. Your answer is still here; try again.";

/** The form is a list of names and values. Throws an error that can be shown. */
export async function fetchCard(lesson, id, form) {
  const reply = await fetch(`/lessons/${lesson}/questions/${encodeURIComponent(id)}`, {
    method: "POST",
    headers: { "HX-Request": "true" },
    body: new URLSearchParams(form),
  }).catch(() => Promise.reject(new Error(UNREACHABLE)));
  const text = await reply.text();
  const card = new DOMParser().parseFromString(text, "text/html").getElementById("question");
  const explained = reply.headers.get("Content-Type")?.startsWith("text/plain");
  if (explained || !card) throw new Error(explained ? text : UNREACHABLE);
  return document.adoptNode(card);
}

export function place(card, instead) {
  instead.replaceWith(card);
  typeset(card);
}

/** What has been entered and not yet sent. */
export const draftOf = (card) => [...new FormData(card.querySelector("form"))];

export function restoreDraft(card, draft) {
  for (const box of card.querySelectorAll("[name^=answer]:not(button, [type=hidden])")) {
    const values = draft.filter(([name]) => name === box.name).map(([, value]) => value);
    if (box.matches("[type=radio], [type=checkbox]")) box.checked = values.includes(box.value);
    else box.value = values[0] ?? box.value;
  }
}

/** A typeset formula holds its text three times over. */
function spoken(part) {
  const copy = part.cloneNode(true);
  for (const repeat of copy.querySelectorAll(".katex-html, annotation")) repeat.remove();
  return copy.textContent;
}

/** After an answer: to the box at fault, the drill's next move, or the reply. */
export function focusOn(card) {
  const reply = card.querySelector(".reply");
  const fault = card.querySelector(".error:not(:empty)");
  const nextMove = card.querySelector(".options button:enabled");
  const box = card.querySelector("[aria-invalid=true]") ?? card.querySelector("fieldset :is(input, select)");
  (fault ?? reply)?.scrollIntoView({ block: "nearest" });
  (nextMove ?? (fault ? box : reply))?.focus({ preventScroll: true });
  const said = nextMove ? [reply, card.querySelector(".prompt > :last-child")] : [fault];
  document.getElementById("announcer").textContent = said.filter(Boolean).map(spoken).join(" ");
}
