// The step player, and what the stage says at each step. Every step came with the result, so stepping makes no request.

import { changeView, view } from "./view.js";

const PACE_MS = 1300;

let story = [];
/** Counting every step and phase from 1, as the marks of a figure do. */
let position = 0;
let playing = 0;

const part = (id) => document.getElementById(id);

function element(tag, text, className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

/** A step that this run does not have means the nearest before it, and none means the last. */
function positionOf(number) {
  if (number === "") return story.length;
  const order = (text) => text.split(".").reduce((sum, digits, at) => sum + Number(digits) / (at ? 1e4 : 1), 0);
  return Math.max(1, story.findLastIndex((step) => order(step.number) <= order(number)) + 1);
}

function tell(step, early) {
  part("step").value = position;
  part("step").ariaValueText = `Step ${step.number}`;
  // Before the end the sentence stands above the figure, so here it is only for a screen reader.
  const sentence = element("span", step.sentence, early ? "unseen" : "last-words");
  part("step-text").replaceChildren(
    `Step ${step.number} of ${story.at(-1).number}`,
    element("span", ". ", sentence.className),
    sentence,
  );
  part("step-back").setAttribute("aria-disabled", position === 1);
  part("step-on").setAttribute("aria-disabled", !early);
  part("doing").replaceChildren(element("span", step.sentence));
  part("counts").replaceChildren(
    ...(step.headlines ?? []).map(({ name, shown }) => {
      const count = document.createElement("div");
      count.append(element("dt", name), element("dd", shown));
      return count;
    }),
  );
}

function pause() {
  clearInterval(playing);
  playing = 0;
  if (part("player")) part("step-play").textContent = "Play";
}

/** Takes up the steps of a new result. */
export function resetPlayer() {
  pause();
  story = JSON.parse(part("story")?.textContent ?? "[]");
  if (!part("player")) return;
  part("player").dataset.last = story.at(-1).number;
  // Room is kept for the longest sentence, so that the figure holds still from step to step.
  const longest = (one, other) => (other.sentence.length > one.length ? other.sentence : one);
  part("doing").dataset.longest = story.slice(0, -1).reduce(longest, "");
  part("counts").classList.toggle(
    "kept",
    story.some((step) => step.headlines),
  );
}

/** Returns the position that is showing and its step. A figure that has no steps is of the finished run. */
export function showStep() {
  const player = part("player");
  position = player && !player.hidden ? positionOf(view.step) : story.length;
  const early = position < story.length;
  part("result").classList.toggle("early", early);
  if (player) tell(story[position - 1], early);
  return { position, step: story[position - 1] };
}

function go(wanted) {
  changeView({ step: wanted < story.length ? story[Math.max(wanted, 1) - 1].number : "" });
}

function move(wanted) {
  pause();
  go(wanted);
}

function play() {
  part("step-play").textContent = "Pause";
  playing = setInterval(() => (position + 1 < story.length ? go(position + 1) : move(position + 1)), PACE_MS);
  go(position < story.length ? position + 1 : 1);
}

const ACTIONS = {
  "step-back": () => move(position - 1),
  "step-on": () => move(position + 1),
  "step-play": () => (playing ? pause() : play()),
  "show-result": () => {
    move(story.length);
    part("step-back").focus({ preventScroll: true }); // the button itself has now gone
  },
};

export function watchPlayer(stage) {
  stage.addEventListener("click", ({ target }) => ACTIONS[target.id]?.());
  stage.addEventListener("input", ({ target }) => {
    if (target.id === "step") move(Number(target.value));
  });
  document.addEventListener("keydown", (event) => {
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const spokenFor =
      event.defaultPrevented || event.target.closest("input, textarea, select, dialog, .scrolls, .large");
    const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    if (!by || spokenFor || modified || !part("player") || !part("player").checkVisibility()) return;
    event.preventDefault();
    move(position + by);
  });
}
