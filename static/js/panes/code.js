// The Code pane: which listing is open, and which of its lines the present step lights.

const pane = document.getElementById("pane-code");
const listings = [...(pane?.querySelectorAll("details") ?? [])];

let chosen = null;
/** The region that the pane last went to. Until a step names another, the reader is free to look elsewhere. */
let followed = null;

const linesOf = (listing, region) => [...listing.querySelectorAll(`[data-regions~="${region}"]`)];

/** Line by line, so that each keeps its number and its regions. */
function colour(listing) {
  let inComment = false;
  for (const line of listing.querySelector("pre code").children) {
    const text = line.textContent;
    line.style.setProperty("--indent", text.search(/\S|$/));
    inComment ||= text.trimStart().startsWith("/*");
    if (inComment) line.classList.add("comment");
    else line.innerHTML = Prism.highlight(text, Prism.languages.java, "java");
    inComment &&= !text.includes("*/");
  }
  listing.dataset.coloured = "true";
}

/** The method that holds the first region, from its comment; or else the comment of the class. */
function startOf(listing) {
  const lines = [...listing.querySelector("pre code").children];
  const marked = lines.findIndex((line) => line.dataset.regions);
  if (marked < 0) return lines.find((line) => line.textContent.startsWith("/**"));
  return lines[lines.findLastIndex((line, at) => at < marked && /^ {4}(\/\*\*|\}\n)/.test(line.textContent))];
}

function scrollToShow(listing, lines, fresh) {
  const box = listing.querySelector("pre");
  const [top, bottom] = [lines[0].offsetTop, lines.at(-1).offsetTop + lines.at(-1).offsetHeight];
  if (!fresh && top >= box.scrollTop && bottom <= box.scrollTop + box.clientHeight) return;
  box.scrollTop = top - Math.max(24, (box.clientHeight - (bottom - top)) / 2);
}

function open(listing) {
  chosen = listing;
  for (const each of listings) each.open = each === listing;
  for (const chip of pane.querySelectorAll("[data-listing]")) {
    chip.ariaCurrent = chip.dataset.listing === listing.dataset.name ? "true" : null;
  }
  if (listing.dataset.coloured) return false;
  colour(listing);
  listing.querySelector("pre").scrollTop = (startOf(listing)?.offsetTop ?? 0) - 8;
  return true;
}

/** Does nothing while the pane is closed. */
export function showCode(step) {
  if (pane?.parentElement.dataset.pane !== "code") return;
  const named = document.getElementById("result").dataset.listings?.split(" ");
  const ran = listings.filter((listing) => !named || named.includes(listing.dataset.name));
  for (const chip of pane.querySelectorAll("[data-listing]")) {
    chip.hidden = !ran.some((listing) => listing.dataset.name === chip.dataset.listing);
  }
  const region = step?.region ?? "";
  const holder = ran.find((listing) => linesOf(listing, region).length > 0);
  const moved = holder && region !== followed;
  const fresh = open(moved ? holder : (ran.find((listing) => listing === chosen) ?? ran[0]));
  followed = region;
  for (const line of pane.querySelectorAll(".lit")) line.classList.remove("lit");
  const lit = ran.flatMap((listing) => linesOf(listing, region));
  for (const line of lit) line.classList.add("lit");
  if (moved) scrollToShow(holder, linesOf(holder, region), fresh);
  document
    .getElementById("values")
    .replaceChildren(
      ...(step?.values ?? []).map(({ name, shown }) =>
        Object.assign(document.createElement("span"), { textContent: `${name} = ${shown}` }),
      ),
    );
}

export function watchCode() {
  pane?.addEventListener("click", ({ target }) => {
    if (target.dataset.listing) open(listings.find((listing) => listing.dataset.name === target.dataset.listing));
  });
}
