// Sends the form when it changes, and reports each reply once htmx has swapped it in.

const PAUSE_MS = 350;
const THROTTLE_MS = 40;
const RETRY_SECONDS = 3;

let timer = 0;
let inFlight = null;
let waiting = false;
let gestureToSend = null;

function send() {
  clearTimeout(timer);
  timer = 0;
  waiting = false;
  htmx.trigger("#inputs", "rerun");
}

/** Runs at once. The request replaces any that is under way, so the newest wins. */
export function rerunNow() {
  gestureToSend = null;
  send();
}

export function rerunAfterPause() {
  clearTimeout(timer);
  timer = setTimeout(rerunNow, PAUSE_MS);
}

/**
 * Runs during a drag, whose reruns all carry one token. It waits for the request under way, since replacing it
 * would show nothing until the pointer stopped.
 */
export function rerunDuring(gesture) {
  gestureToSend = gesture;
  if (inFlight) waiting = true;
  else timer ||= setTimeout(send, THROTTLE_MS);
}

/** Forgets any rerun that has not been sent, because the whole workbench is about to be replaced. */
export function dropPendingRerun() {
  clearTimeout(timer);
  timer = 0;
  waiting = false;
}

export function sayTrouble(message) {
  document.getElementById("trouble").textContent = message;
}

/** A busy site is asked again, at a scattered time so that a class does not all come back at once. */
function retry(seconds) {
  document.getElementById("trouble").append(" This page will try again by itself.");
  timer ||= setTimeout(rerunNow, 1000 * (seconds || RETRY_SECONDS) * (1 + Math.random()));
}

export function watchRequests(stage, onReply) {
  if (stage.querySelector("[data-retry]")) retry();
  const isOurs = (event) => event.detail.requestConfig?.elt.matches("#stage, #inputs");
  const kindOf = (xhr) => xhr.getResponseHeader("Offprint-Workbench");
  let focused = "";

  stage.addEventListener("htmx:beforeSend", (event) => {
    if (isOurs(event)) inFlight = { xhr: event.detail.xhr, gesture: gestureToSend };
  });
  stage.addEventListener("htmx:beforeSwap", (event) => {
    if (!isOurs(event)) return;
    focused = document.activeElement.id;
    event.detail.shouldSwap = kindOf(event.detail.xhr) !== null;
    event.detail.isError = false;
  });
  stage.addEventListener("htmx:afterRequest", ({ detail: { xhr } }) => {
    if (xhr !== inFlight?.xhr) return;
    const { gesture } = inFlight;
    inFlight = null;
    if (kindOf(xhr)) {
      onReply({
        address: xhr.getResponseHeader("HX-Push-Url"),
        gesture,
        hasResult: !xhr.getResponseHeader("HX-Reswap"),
      });
      if (document.activeElement === document.body) document.getElementById(focused)?.focus({ preventScroll: true });
    } else if (xhr.status > 0) {
      const explained = xhr.getResponseHeader("Content-Type")?.startsWith("text/plain");
      sayTrouble(explained ? xhr.responseText : `The server answered with error ${xhr.status}. Try again in a moment.`);
    }
    if (xhr.status === 503) retry(Number(xhr.getResponseHeader("Retry-After")));
    else if (waiting) timer ||= setTimeout(send, THROTTLE_MS);
  });
  stage.addEventListener("htmx:sendError", () => {
    sayTrouble("The server cannot be reached. Your inputs are still here; change one to try again.");
  });
}
