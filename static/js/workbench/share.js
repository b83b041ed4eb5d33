// The Share dialog. Asking for the short link is also what tells the server to keep the run's data for good.

import { confirmOn } from "./tools.js";
import { view, writeView } from "./view.js";

const QR_PIXELS = 740;
const LOOPBACK = /^(localhost|.*\.localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1\])$/;

const dialog = document.getElementById("share");
const base = dialog.dataset.base || location.origin;
const part = (name) => document.getElementById(`share-${name}`);

let latest = null;

async function shorten(permalink) {
  const reply = await fetch("/api/v1/links", {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({ permalink }),
  });
  const body = await reply.json();
  if (!reply.ok) throw new Error(body.detail);
  return body.short;
}

function iframe(address) {
  const frame = document.createElement("iframe");
  Object.assign(frame, { src: address, title: document.title, width: "100%", height: "640", loading: "lazy" });
  return frame.outerHTML;
}

async function fill() {
  const link = document.getElementById("permalink");
  const hash = part("step").checked ? writeView() : "";
  const option = (name) => (part(name).checked ? `&_${name}=1` : "");
  const hiding = (address) => address.replace("&_hide=1", "") + option("hide");
  const permalink = hiding(link.getAttribute("href")) + hash;
  latest = permalink;
  part("full").value = base + permalink;
  part("embed").value = iframe(base + hiding(link.dataset.embed ?? "") + option("figure") + option("nopresets") + hash);
  part("short").value = "";
  part("trouble").textContent = "";
  part("qr").removeAttribute("src");
  try {
    const short = await shorten(permalink);
    if (latest !== permalink) return;
    part("short").value = base + short;
    part("spelt").textContent = base + short;
    part("qr").src = `${short}/qr.svg`;
  } catch (failure) {
    part("trouble").textContent = `No short link or QR code could be made. ${failure.message}`;
  }
}

function enlarge(large) {
  dialog.classList.toggle("enlarged", large);
  part("enlarge").textContent = large ? "Show the links" : "Enlarge";
}

/** The clipboard is closed to a page on plain HTTP, so there the picture is saved instead. */
async function copyCode(button) {
  const canvas = Object.assign(document.createElement("canvas"), { width: QR_PIXELS, height: QR_PIXELS });
  canvas.getContext("2d").drawImage(part("qr"), 0, 0, QR_PIXELS, QR_PIXELS);
  try {
    const png = new Promise((resolve) => canvas.toBlob(resolve));
    await navigator.clipboard.write([new ClipboardItem({ "image/png": png })]);
    confirmOn(button, "Copied");
  } catch {
    Object.assign(document.createElement("a"), { href: canvas.toDataURL(), download: "offprint-qr.png" }).click();
    confirmOn(button, "Saved");
  }
}

/** Does nothing if there is no run to share. */
export function openSharing(large) {
  const link = document.getElementById("permalink");
  if (!link) return;
  part("at").hidden = writeView() === "";
  part("at").querySelector("span").textContent = view.step
    ? `Open at step ${view.step}, as it looks now`
    : "Open as it looks now";
  part("step").checked = !part("at").hidden;
  part("hide").checked = link.search.includes("&_hide=1");
  for (const name of ["embedding", "hiding"]) part(name).hidden = !link.dataset.embed;
  part("local").hidden = !LOOPBACK.test(new URL(base).hostname);
  enlarge(large);
  dialog.showModal();
  fill();
}

export function watchSharing(stage) {
  stage.addEventListener("click", (event) => {
    if (event.target.id !== "permalink") return;
    event.preventDefault();
    openSharing(false);
  });
  for (const box of dialog.querySelectorAll("[type=checkbox]")) box.addEventListener("change", fill);
  part("enlarge").addEventListener("click", () => enlarge(!dialog.classList.contains("enlarged")));
  part("copy-qr").addEventListener("click", ({ target }) => copyCode(target));
}
