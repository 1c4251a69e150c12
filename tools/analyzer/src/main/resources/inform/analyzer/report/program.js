// The report's data, indexed. Names are only ever set as text, never as HTML.

const data = JSON.parse(document.getElementById("data").textContent);
const symbols = data.symbols;
const hasReferences = data.summary.references !== "none";

symbols.forEach((symbol, id) => {
  Object.assign(symbol, { id, uses: [], users: [], children: [], heirs: [], absorbed: [] });
  symbol.storyBytes = d3.sum(Object.values(symbol.parts ?? {}));
  symbol.title ??= symbol.name;
});
for (const [from, to, label, site] of data.edges) {
  symbols[from].uses.push({ symbol: symbols[to], label, site });
  symbols[to].users.push({ symbol: symbols[from], label, site });
}
symbols.forEach((symbol) => symbol.inlinedIn?.forEach((id) => symbols[id].absorbed.push(symbol)));
const objects = symbols.filter((symbol) => symbol.classes);
for (const object of objects) {
  if (object.kind === "object") symbols[object.parent]?.children.push(object);
  object.classes.forEach((id) => symbols[id].heirs.push(object));
}
const unused = symbols.filter((symbol) => symbol.unused && symbol.origin !== "veneer");
const routines = symbols.filter((symbol) => symbol.kind === "routine" && symbol.origin !== "veneer");
const fileName = (path) => path.split(/[\\/]/).pop();

/** The steps from a root to the symbol, each with the label of the edge that leads to it. */
function chainTo(symbol) {
  const steps = [];
  let step = symbol;
  while (step.keptBy) {
    steps.unshift({ symbol: step, label: step.keptBy[2], site: step.keptBy[3] });
    step = symbols[step.keptBy[0]];
  }
  return [{ symbol: step, label: "root" }, ...steps];
}

/** The symbols whose names hold the query, best matches first. */
function search(query) {
  const wanted = query.trim().toLowerCase();
  const rank = (symbol) => (symbol.name.toLowerCase().startsWith(wanted) ? 0 : 1);
  return symbols
    .filter((symbol) => symbol.title.toLowerCase().includes(wanted))
    .sort((a, b) => rank(a) - rank(b) || a.name.length - b.name.length);
}

/** What graphs rank a symbol by: the instructions run under it, or without a profile its bytes. */
const weightOf = (symbol) => (data.play ? symbol.cost?.total ?? 0 : symbol.retained ?? 0);
