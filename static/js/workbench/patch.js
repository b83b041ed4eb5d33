// Brings the page into line with the reply to a drag by changing only what differs. A swap would take the chart out
// of the page and put it back, and have the whole stage laid out again, which is too slow to follow a pointer.

function patchAttributes(old, fresh) {
  for (const name of old.getAttributeNames()) if (!fresh.hasAttribute(name)) old.removeAttribute(name);
  for (const { name, value } of fresh.attributes) if (old.getAttribute(name) !== value) old.setAttribute(name, value);
}

function patchChildren(old, fresh) {
  const [olds, freshes] = [[...old.childNodes], [...fresh.childNodes]];
  for (const [at, child] of freshes.entries()) {
    if (olds[at]) patchNode(olds[at], child);
    else old.append(child);
  }
  for (const spare of olds.slice(freshes.length)) spare.remove();
}

function patchNode(old, fresh) {
  if (old.isEqualNode(fresh)) return;

  if (old.nodeName !== fresh.nodeName || old.id !== fresh.id) old.replaceWith(fresh);
  else if (old.nodeType !== Node.ELEMENT_NODE) old.nodeValue = fresh.nodeValue;
  else if (!old.hasAttribute("hx-preserve")) {
    patchAttributes(old, fresh);
    patchChildren(old, fresh);
  }
}

/** The reply's parts are the same as for a swap: the result, and others that stand for whatever has their id. */
export function patch(html) {
  const reply = document.createElement("template");
  reply.innerHTML = html;
  // The page has opened a panel and moved the player into it, so the reply must do the same to be like it.
  const open = reply.content.getElementById(document.querySelector(".panel.open")?.id);
  for (const panel of open ? reply.content.querySelectorAll(".panel") : [])
    panel.classList.toggle("open", panel === open);
  const player = reply.content.getElementById("player");
  if (player) open?.querySelector(".pair, .picture")?.after(player);

  for (const part of [...reply.content.children]) {
    const old = document.getElementById(part.id);
    const inner = part.getAttribute("hx-swap-oob") === "innerHTML";
    part.removeAttribute("hx-swap-oob");
    if (inner) patchChildren(old, part);
    // A field holds a value that its attributes do not show, so it is replaced whole.
    else if (part.matches(".field")) old.replaceWith(part);
    else patchNode(old, part);
  }
}
