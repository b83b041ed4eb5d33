// A lesson's questions: the bets in its prose, and the one that is open in the Practise pane.

import { showRun } from "../workbench/links.js";
import { changeView, view } from "../workbench/view.js";
import { followWorkbench, restageBuild, stageBuild, watchBuilds } from "./builds.js";
import { draftOf, fetchCard, focusOn, place, restoreDraft } from "./cards.js";
import { forget, progressOf, remember } from "./progress.js";
import { showScene, takeScene, watchScene } from "./scene.js";

const part = (id) => document.getElementById(id);
const lesson = part("practice")?.dataset.lesson;
const saved = (id) => progressOf(lesson)[id] ?? {};
const newSeed = () => String(1 + Math.floor(Math.random() * 999_999));
const unanswered = new Map();

/** The question and seed that the pane holds or is waiting for. */
let opened = "";
let takesFocus = false;
let lastPane = "";

function showMarks() {
  for (const item of document.querySelectorAll(".questions li")) {
    const { best } = saved(item.dataset.question);
    const mark = item.querySelector(".mark");
    mark.className = `mark ${best === 1 ? "right" : best > 0 ? "partly" : best === 0 ? "wrong" : ""}`;
    mark.textContent = best === undefined ? "" : ({ 0: "✗", 1: "✓" }[best] ?? Math.round(100 * best));
    mark.title = best === undefined ? "" : `Your best is ${Math.round(100 * best)}%`;
    item.firstElementChild.ariaCurrent = item.dataset.question === view.question ? "true" : null;
  }
}

function record({ dataset }, sent) {
  const { best } = saved(dataset.question);
  const score = dataset.score ? { best: Math.max(best ?? 0, Number(dataset.score)) } : {};
  remember(lesson, dataset.question, { seed: dataset.seed, sent, draft: [], ...score });
  showMarks();
}

function putInPane(card) {
  place(card, part("question") ?? part("open-question").appendChild(document.createElement("div")));
  takeScene(card);
  stageBuild();
  changeView({});
}

function putInProse(card) {
  card.id = `bet-${card.dataset.question}`;
  place(card, part(card.id));
}

/** Takes up a variant where the student left it. */
async function open(id, seed) {
  const wanted = opened;
  const { sent = [], draft = [] } = saved(id).seed === seed ? saved(id) : {};
  const card = await fetchCard(lesson, id, [["seed", seed], ...sent]);
  if (opened !== wanted) return;
  part("open-question").ariaBusy = null;
  remember(lesson, id, { seed, sent, draft });
  restoreDraft(card, draft);
  // The run on the stage may by now be this question's own.
  if (card.dataset.score) card.querySelector(".scene:has(.notice)")?.remove();
  putInPane(card);
  if (!takesFocus) return;
  card.scrollIntoView({ block: "start" });
  card.querySelector(".asking-title").focus({ preventScroll: true });
}

/** Brings the pane and the stage to the view. */
export function showPractice() {
  if (!lesson) return;
  if (view.question) view.seed ||= saved(view.question).seed ?? newSeed();
  const wanted = view.question && `${view.question} ${view.seed}`;
  const returns = view.pane === "practise" && lastPane !== "practise";
  lastPane = view.pane;
  if (returns && wanted === opened) restageBuild();
  if (view.pane === "practise" && wanted !== opened) {
    opened = wanted;
    part("practice-trouble").textContent = "";
    showMarks();
    if (wanted) {
      part("open-question").ariaBusy = "true";
      open(view.question, view.seed).catch(({ message }) => {
        part("open-question").ariaBusy = null;
        part("practice-trouble").textContent = message;
      });
    } else {
      part("open-question").ariaBusy = null;
      part("question")?.remove();
      takeScene(null);
    }
  }
  showScene(view.pane === "practise");
}

function reopen(question, seed) {
  [opened, takesFocus] = ["", true];
  changeView({ question, seed });
}

async function answer(old, form) {
  if (old.ariaBusy) return;
  old.ariaBusy = "true";
  try {
    const card = await fetchCard(lesson, old.dataset.question, form);
    record(card, form);
    if (!old.isConnected) return;
    if (old.id === "question") putInPane(card);
    else putInProse(card);
    focusOn(card);
    if (card.matches(".bet")) showRun(card.dataset.address);
  } catch ({ message }) {
    old.querySelector("[role=alert]").textContent = message;
    old.ariaBusy = null;
  }
}

function onClick(event) {
  const link = event.target.closest("a");
  if (event.target.id === "forget") {
    forget(lesson);
    for (const [id, card] of unanswered) part(id).replaceWith(Object.assign(card, { ariaBusy: null }));
    changeView({ question: "", seed: "" });
    showMarks();
  }
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  if (link.closest("#question") && link.matches("[data-plays], [data-run]")) takeScene(null);
  if (link.matches("[data-again]")) remember(lesson, view.question, { sent: [], draft: [] });
  if (link.matches("[data-plays]")) showRun(link.href);
  else if (link.matches("[data-fresh], [data-again]"))
    reopen(view.question, link.matches("[data-fresh]") ? newSeed() : view.seed);
  else if (link.dataset.opensQuestion) reopen(link.dataset.opensQuestion, "");
  else return;
  event.preventDefault();
}

const keepDraft = () => remember(lesson, part("question").dataset.question, { draft: draftOf(part("question")) });

/** After each reply from the workbench. */
export function followRun(isRerun) {
  if (followWorkbench(isRerun)) keepDraft();
}

/** Call this once the view has been read from the address. */
export function watchPractice(desk) {
  if (!lesson) return;
  desk.addEventListener("click", onClick);
  desk.addEventListener("submit", (event) => {
    const card = event.target.closest(".asking");
    if (!card) return;
    event.preventDefault();
    answer(card, [...new FormData(event.target, event.submitter)]);
  });
  part("open-question").addEventListener("input", keepDraft);
  watchBuilds(part("open-question"));
  watchScene(part("stage"));
  for (const bet of document.querySelectorAll("#explanation .bet")) {
    const { question } = bet.dataset;
    unanswered.set(bet.id, bet);
    // If it cannot be fetched, the bet is simply there to be made again.
    if (saved(question).sent?.length) fetchCard(lesson, question, saved(question).sent).then(putInProse, () => {});
  }
  // The address of a question sends its card with the page.
  const given = part("question")?.dataset;
  takeScene(part("question"));
  if (given) changeView({ pane: "practise", question: given.question, seed: given.seed });
  showMarks();
}
