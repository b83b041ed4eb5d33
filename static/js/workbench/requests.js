// Sends the form when it changes, and reports each reply once htmx has swapped it in.
//
// A gesture is one drag of a slider or a handle, and is any object. If it has `parameters`, it is a handle's: they are sent
// with the form as it was when the gesture began.

const PAUSE_MS = 350;
const RETRY_SECONDS = 3;

let timer = 0;
let inFlight = null;
/** The gestures that have moved since they were last sent. */
let waiting = [];
let sending = null;

function send(gesture) {
  clearTimeout(timer);
  timer = 0;
  sending = gesture;
  htmx.trigger("#inputs", "rerun");
}

/** Runs at once. The request replaces any that is under way, so the newest wins. */
export function rerunNow() {
  waiting = [];
  send(null);
}

export function rerunAfterPause() {
  clearTimeout(timer);
  timer = setTimeout(rerunNow, PAUSE_MS);
}

/** Waits for the request under way, since replacing it would show nothing until the pointer stopped. */
export function rerunDuring(gesture) {
  if (!inFlight) send(gesture);
  else if (!waiting.includes(gesture)) waiting.push(gesture);
}

/** Forgets any rerun that has not been sent, because the whole workbench is about to be replaced. */
export function dropPendingRerun() {
  clearTimeout(timer);
  timer = 0;
  waiting = [];
  sending = null;
}

export const isBusy = () => inFlight !== null;

export function sayTrouble(message) {
  document.getElementById("trouble").textContent = message;
}

/** A busy site is asked again, at a scattered time so that a class does not all come back at once. */
function retry(seconds, gesture) {
  document.getElementById("trouble").append(" This page will try again by itself.");
  timer ||= setTimeout(() => send(gesture), 1000 * (seconds || RETRY_SECONDS) * (1 + Math.random()));
}

/** A drag asks only for the figure that is open. */
function addGesture(gesture, formData) {
  if (gesture.parameters) {
    gesture.form ??= [...formData];
    for (const name of new Set(formData.keys())) formData.delete(name);
    for (const [name, value] of [...gesture.form, ...Object.entries(gesture.parameters)]) formData.append(name, value);
  }
  const open = document.querySelector(".panel.open");
  if (open && !gesture.whole) formData.set("_only", open.dataset.figure);
}

function report(xhr, gesture, onRefusal) {
  const explained = xhr.getResponseHeader("Content-Type")?.startsWith("text/plain");
  if (xhr.status === 422 && gesture?.parameters) onRefusal(xhr.responseText);
  else
    sayTrouble(explained ? xhr.responseText : `The server answered with error ${xhr.status}. Try again in a moment.`);
}

/** Call this after whatever else edits a request, so that a gesture keeps the form as it is sent. */
export function watchRequests(desk, onReply, onRefusal) {
  if (desk.querySelector("[data-retry]")) retry(0, null);
  const isOurs = (event) => event.detail.requestConfig?.elt.matches("#desk, #inputs");
  const kindOf = (xhr) => xhr.getResponseHeader("Offprint-Workbench");
  let focused = "";

  desk.addEventListener("htmx:configRequest", ({ target, detail }) => {
    if (target.id === "inputs" && sending) addGesture(sending, detail.formData);
  });
  desk.addEventListener("htmx:beforeSend", (event) => {
    if (!isOurs(event)) return;
    inFlight = { xhr: event.detail.xhr, gesture: sending };
    sending = null;
  });
  desk.addEventListener("htmx:beforeSwap", (event) => {
    if (!isOurs(event)) return;
    focused = document.activeElement.id;
    event.detail.shouldSwap = kindOf(event.detail.xhr) !== null;
    event.detail.isError = false;
  });
  desk.addEventListener("htmx:afterRequest", ({ detail: { xhr } }) => {
    if (xhr !== inFlight?.xhr) return;
    const { gesture } = inFlight;
    inFlight = null;
    if (kindOf(xhr)) {
      onReply({
        address: xhr.getResponseHeader("HX-Push-Url"),
        gesture,
        isRerun: kindOf(xhr) === "rerun",
        hasResult: !xhr.getResponseHeader("HX-Reswap"),
      });
      if (document.activeElement === document.body) document.getElementById(focused)?.focus({ preventScroll: true });
    } else if (xhr.status > 0) {
      report(xhr, gesture, onRefusal);
    }
    if (xhr.status === 503) retry(Number(xhr.getResponseHeader("Retry-After")), gesture);
    // htmx lets go of the finished request only after this event.
    else if (waiting.length > 0 && xhr.status > 0) queueMicrotask(() => waiting.length > 0 && send(waiting.shift()));
  });
  desk.addEventListener("htmx:sendError", () => {
    waiting = [];
    sayTrouble("The server cannot be reached. Your inputs are still here; change one to try again.");
  });
}
