// Navigation and search. Each page has its own address, so the browser's Back button works.

const MOST_RESULTS = 12;
const pages = new Map([
  ["Summary", summaryPage],
  ["Unused", needsReferences("Unused", unusedPage)],
  ["Calls", needsReferences("Calls", callsPage)],
  ["Classes", needsReferences("Classes", classesPage)],
  ["Objects", needsReferences("Objects", objectsPage)],
  ["Size", sizePage],
  ...(play ? [["Coverage", coveragePage], ["Profile", profilePage]] : []),
  ["Symbols", symbolsPage],
]);
const searchBox = document.getElementById("search");
const results = document.getElementById("results");

function showPage() {
  const [address, id, line] = location.hash.slice(1).split("/");
  const symbol = address === "symbol" ? symbols[Number(id)] : undefined;
  const isSource = address === "source" && play?.coverage.files[Number(id)];
  const title = [...pages.keys()].find((each) => each.toLowerCase() === address) ?? (isSource ? "Coverage" : "Summary");
  const content = symbol ? symbolPage(symbol) : isSource ? sourcePage(Number(id), Number(line) || 1) : pages.get(title)();
  document.querySelector("nav").replaceChildren(...[...pages.keys()].map((each) =>
    element("a", { href: "#" + each.toLowerCase(), className: !symbol && each === title ? "current" : "" }, each)));
  document.querySelector("main").replaceChildren(...content.flat().filter(Boolean));
  document.title = `${symbol?.name ?? title} - i6-analyze`;
  closeSearch();
  scrollTo(0, 0);
  document.querySelector(".wanted")?.scrollIntoView({ block: "center" });
}

function closeSearch() {
  searchBox.value = "";
  results.hidden = true;
}

searchBox.oninput = () => {
  const found = search(searchBox.value);
  const rows = found.slice(0, MOST_RESULTS).map((symbol) =>
    element("a", { href: symbolAddress(symbol), onclick: closeSearch }, symbol.title, faint(`${symbol.kind}, ${symbol.place}`)));
  const rest = found.length === 0 ? "No match" : found.length > MOST_RESULTS && `${formatNumber(found.length - MOST_RESULTS)} more`;
  results.replaceChildren(...rows, ...(rest ? [faint(rest)] : []));
  results.hidden = searchBox.value.trim() === "";
};

addEventListener("keydown", (event) => {
  const focus = document.activeElement;
  const searching = !results.hidden && (focus === searchBox || results.contains(focus));
  if (event.key === "/" && focus.tagName !== "INPUT") searchBox.focus();
  else if (event.key === "Escape") closeSearch();
  else if (searching && event.key === "Enter" && focus === searchBox) results.querySelector("a")?.click();
  else if (searching && event.key === "ArrowDown") (focus === searchBox ? results.firstChild : focus.nextSibling)?.focus();
  else if (searching && event.key === "ArrowUp") (focus === searchBox ? searchBox : focus.previousSibling ?? searchBox).focus();
  else return;
  event.preventDefault();
});
addEventListener("hashchange", showPage);
showPage();
