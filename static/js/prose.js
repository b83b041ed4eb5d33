// Typesets a lesson's formulas.

export function typeset(holder) {
  for (const formula of holder.querySelectorAll(".maths:not(:has(.katex))")) {
    const displayed = formula.classList.contains("displayed");
    katex.render(formula.textContent, formula, { displayMode: displayed, throwOnError: false });
  }
  // These scroll when they are too wide, which cannot be known until the fonts arrive, so a keyboard can reach them all.
  for (const wide of holder.querySelectorAll(".maths.displayed, .prose table:not(.scrolls *)")) wide.tabIndex = 0;
}

typeset(document);
