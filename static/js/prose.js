// Typesets a lesson's formulas and colours its Java.

for (const formula of document.querySelectorAll(".maths")) {
  const displayed = formula.classList.contains("displayed");
  katex.render(formula.textContent, formula, { displayMode: displayed, throwOnError: false });
  if (formula.scrollWidth > formula.clientWidth) formula.tabIndex = 0;
}

Prism.highlightAll();
