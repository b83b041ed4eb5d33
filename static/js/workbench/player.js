// The step player. Every step came with the result, so stepping makes no request.

import { recordStep } from "./address.js";

const PACE_MS = 1300;

let sentences = [];
let step = 0;
let playing = 0;

const part = (id) => document.getElementById(id);

export const currentStep = () => step;

function show(wanted) {
  step = Math.min(Math.max(wanted, 1), sentences.length);
  part("step").value = step;
  part("step-text").textContent = `Step ${step} of ${sentences.length}. ${sentences[step - 1]}`;
  part("step-back").setAttribute("aria-disabled", step === 1);
  part("step-on").setAttribute("aria-disabled", step === sentences.length);
}

function pause() {
  clearInterval(playing);
  playing = 0;
  if (part("player")) part("step-play").textContent = "Play";
}

/** Takes up the steps of a new result. A step past the end means the last. */
export function resetPlayer(wanted) {
  pause();
  sentences = JSON.parse(part("player")?.dataset.steps ?? "[]");
  step = 0;
  if (sentences.length > 0) show(wanted);
}

export function watchPlayer(stage, onStep) {
  function go(wanted) {
    show(wanted);
    onStep();
    recordStep(step, sentences.length);
  }

  function move(wanted) {
    pause();
    go(wanted);
  }

  function play() {
    part("step-play").textContent = "Pause";
    playing = setInterval(() => (step + 1 < sentences.length ? go(step + 1) : move(step + 1)), PACE_MS);
    go(step < sentences.length ? step + 1 : 1);
  }

  const actions = {
    "step-back": () => move(step - 1),
    "step-on": () => move(step + 1),
    "step-play": () => (playing ? pause() : play()),
  };
  stage.addEventListener("click", ({ target }) => actions[target.id]?.());
  stage.addEventListener("input", ({ target }) => {
    if (target.id === "step") move(Number(target.value));
  });
  document.addEventListener("keydown", (event) => {
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const spokenFor = event.target.closest("input, textarea, select, pre, dialog, [role=tab], .scrolls, .large");
    const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    if (!by || spokenFor || modified || !part("player") || part("player").hidden) return;
    event.preventDefault();
    move(step + by);
  });
}
