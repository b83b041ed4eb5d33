// Typesets a lesson's formulas and colours its Java.

for (const formula of document.querySelectorAll(".maths")) {
  const displayed = formula.classList.contains("displayed");
  katex.render(formula.textContent, formula, { displayMode: displayed, throwOnError: false });
}

// These scroll when they are too wide, which cannot be known until the fonts arrive, so a keyboard can reach them all.
for (const wide of document.querySelectorAll(".maths.displayed, .prose table")) wide.tabIndex = 0;

window.Prism?.highlightAll();

// A listing opens at its class, below the imports.
for (const listing of document.querySelectorAll(".listings details")) {
  listing.addEventListener("toggle", () => skipImports(listing));
  skipImports(listing);
}

function skipImports(listing) {
  const [box, comment] = [listing.querySelector("pre"), listing.querySelector(".token.comment")];
  if (listing.open && comment)
    box.scrollTop += comment.getBoundingClientRect().top - box.getBoundingClientRect().top - 12;
}
