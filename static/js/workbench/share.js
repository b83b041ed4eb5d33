// The Share dialog. Asking for the short link is also what tells the server to keep the run's data for good.

import { stepInAddress } from "./address.js";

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

export function watchSharing(stage) {
  const dialog = document.getElementById("share");
  const base = dialog.dataset.base || location.origin;
  const [full, short, trouble] = ["full", "short", "trouble"].map((name) => document.getElementById(`share-${name}`));

  stage.addEventListener("click", async (event) => {
    if (event.target.id !== "permalink") return;
    event.preventDefault();
    const permalink = event.target.getAttribute("href") + (Number.isFinite(stepInAddress()) ? location.hash : "");
    full.value = base + permalink;
    short.value = "";
    trouble.textContent = "";
    dialog.showModal();
    try {
      short.value = base + (await shorten(permalink));
    } catch (failure) {
      trouble.textContent = `No short link could be made. ${failure.message}`;
    }
  });
}
