// Typesets a lesson's formulas.

for (const formula of document.querySelectorAll(".maths")) {
  const displayed = formula.classList.contains("displayed");
  katex.render(formula.textContent, formula, { displayMode: displayed, throwOnError: false });
}

// These scroll when they are too wide, which cannot be known until the fonts arrive, so a keyboard can reach them all.
for (const wide of document.querySelectorAll(".maths.displayed, .prose table:not(.scrolls *)")) wide.tabIndex = 0;
