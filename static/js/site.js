// What every page does: the slash key goes to the search box.

document.addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.ctrlKey || event.metaKey || event.target.closest("input, textarea, select")) return;
  event.preventDefault();
  const search = document.getElementById("search");
  if (search) search.focus();
  else location.assign("/#search");
});

// A filtered catalogue has an address too.
document.querySelector(".filters")?.addEventListener("htmx:afterOnLoad", (event) => {
  history.replaceState(null, "", event.detail.pathInfo.finalRequestPath);
});
