// The report's pages. Each returns the nodes that fill <main>.

const SHORT_TABLE = 10;
const heading = (title, ...subtitle) => [element("h1", {}, title), faint(...subtitle)];
const distinctSymbols = (steps) => [...new Set(steps.map((step) => step.symbol))];

const savingColumn = numberColumn("Bytes", (symbol) => symbol.saving);

/** Replaces a page that cannot be made without the story file. */
const needsReferences = (title, page) => () => (hasReferences ? page() : heading(title, `This cannot be shown: ${data.summary.note}.`));

function breakdownTable(title, parts) {
  const share = (part) => part.bytes / data.size.bytes;
  const bytes = numberColumn("Bytes", (part) => part.bytes);
  return table([textColumn(title, (part) => fileName(part.name)), bytes, numberColumn("Share", share, (part) => formatShare(share(part)))], parts, { sortBy: bytes });
}

function limitsTable() {
  const share = (limit) => limit.used / limit.limit;
  return table([
    textColumn("Limit", (limit) => limit.name),
    numberColumn("Used", (limit) => limit.used),
    numberColumn("Left", (limit) => limit.left),
    numberColumn("Full", share, (limit) => [formatShare(share(limit)) + " ", element("meter", { value: share(limit), low: 0.75, high: 0.9, optimum: 0 })]),
  ], data.size.limits);
}

function summaryPage() {
  const { machine, compiler, note, counts, bytes, unusedCount, unusedBytes } = data.summary;
  const card = (number, label, href) => panel(null, element("a", { href }, element("b", {}, formatNumber(number)), label));
  const { name, place } = symbolColumns;
  const largest = (list, column) => table([name, place, column], d3.sort(list, (symbol) => -column.value(symbol)).slice(0, SHORT_TABLE));
  return [
    heading(data.title, `${machine}, from ${compiler}. References: ${note}.`),
    element("div", { className: "cards" },
      card(bytes, "bytes", "#size"), card(counts.routine, "routines", "#calls"), card(counts.object, "objects", "#objects"), card(counts.class, "classes", "#classes"),
      hasReferences && card(unusedCount, `unused, ${formatNumber(unusedBytes)} bytes`, "#unused")),
    columns(panel("Largest routines", largest(routines, symbolColumns.bytes)), hasReferences && panel("Largest unused", largest(unused, savingColumn)), panel("Room left", limitsTable())),
  ];
}

function unusedPage() {
  const { name, kind, origin, place } = symbolColumns;
  const bytes = savingColumn;
  const reason = textColumn("Reason", (symbol) => symbol.reason + (symbol.stripped ? "; already stripped" : ""));
  const scope = data.summary.references === "exact" ? "" : " Only routines are checked; a debug file from i6 covers data too.";
  return [
    heading("Unused", `Nothing in play reaches or reads these. Deleting them would save ${formatNumber(data.summary.unusedBytes)} bytes.${scope}`),
    panel(null, table([name, kind, origin, place, bytes, reason], unused, { sortBy: bytes })),
  ];
}

function callsPage() {
  
  const callers = numberColumn("Users", (routine) => distinctSymbols(routine.users).length);
  const callees = numberColumn("Callees", (routine) => distinctSymbols(routine.uses).filter((used) => used.kind === "routine").length);
  const members = (cycle) => cycle.map((id) => symbols[id]);
  const cycleColumns = [
    numberColumn("Size", (cycle) => cycle.length),
    textColumn("Routines", (cycle) => members(cycle).map((member) => member.name).join(" "), (cycle) => links(members(cycle), 12)),
  ];
  return [
    heading("Calls", "The game's own routines are shaded. Search for any other, or pick one below.",
      play && " Percentages and the widths of edges show the instructions run under each; what never ran is faint."),
    panel(null, gameGraph()),
    columns(
      panel("Routines", table([symbolColumns.name, symbolColumns.place, callers, callees], routines, { sortBy: callers, rowsAtOnce: 20 })),
      panel("Recursion cycles", table(cycleColumns, data.cycles, { rowsAtOnce: 20 }))),
  ];
}

const classesOf = (symbol) => symbol.classes.map((id) => symbols[id]);
const inheritsColumn = textColumn("Inherits from", (symbol) => classesOf(symbol).map((each) => each.name).join(" "), (symbol) => links(classesOf(symbol), 5));
const heirsOf = (symbol) => d3.sort(symbol.heirs, (heir) => heir.kind);

function classesPage() {
  const classes = objects.filter((object) => object.kind === "class" && object.origin !== "veneer");
  const tops = classes.filter((each) => classesOf(each).every((parent) => parent.origin === "veneer"));
  const heirs = (title, kind) => numberColumn(title, (each) => each.heirs.filter((heir) => heir.kind === kind).length);
  return [
    heading("Classes", "What inherits from several classes appears under each. Click + for subclasses and instances."),
    panel(null, forestGraph("Class", tops, heirsOf, objects.length > 40 ? 1 : 4)),
    panel(null, table([symbolColumns.name, inheritsColumn, symbolColumns.place, heirs("Subclasses", "class"), heirs("Instances", "object")], classes)),
  ];
}

function objectsPage() {
  const list = objects.filter((object) => object.kind === "object");
  const tops = d3.sort(list.filter((object) => symbols[object.parent]?.kind !== "object"), (object) => object.children.length === 0);
  const parent = textColumn("Inside", (object) => symbols[object.parent]?.title ?? "", (object) => symbols[object.parent] && link(symbols[object.parent]));
  return [
    heading("Objects", "What holds what when play begins."),
    panel(null, forestGraph("nothing", tops, (object) => object.children, list.length > 40 ? 1 : 4)),
    panel(null, table([symbolColumns.name, parent, inheritsColumn, symbolColumns.place, symbolColumns.bytes], list)),
  ];
}

function sizePage() {
  const { name, kind, place, bytes, retained } = symbolColumns;
  const sized = symbols.filter((symbol) => symbol.retained > 0);
  return [
    heading("Size", `${formatNumber(data.size.bytes)} bytes, of which ${formatShare(data.size.attributed / data.size.bytes)} are charged to definitions. A symbol retains its own bytes and those of all that only it keeps alive.`),
    panel(null, treemap()),
    columns(panel("By section", breakdownTable("Section", data.size.sections)),
      element("div", {}, panel("By file", breakdownTable("File", data.size.files)), panel("Room left", limitsTable()))),
    panel("By symbol", table([name, kind, place, bytes, ...(hasReferences ? [retained] : [])], sized, { sortBy: hasReferences ? retained : bytes })),
  ];
}

function symbolsPage() {
  const { name, kind, origin, place, bytes } = symbolColumns;
  return [heading("Symbols", "Everything that the debug file names."), panel(null, table([name, kind, origin, place, bytes], symbols, { sortBy: bytes }))];
}

function livenessPanel(symbol) {
  if (symbol.unused) return panel("Unused", paragraph(symbol.reason[0].toUpperCase() + symbol.reason.slice(1) + "."));
  const steps = chainTo(symbol).flatMap((step, index) => [index > 0 && faint(` \u2192 ${step.label}${step.site ? " at " + step.site : ""} \u2192 `), link(step.symbol)]);
  return symbol.keptBy && panel("Why it is alive", element("div", {}, steps));
}

function partsOf(symbol) {
  const parts = Object.entries(symbol.parts ?? {});
  return parts.length > 1 ? ` (${parts.map(([content, bytes]) => `${content} ${formatNumber(bytes)}`).join(", ")})` : "";
}

function symbolPage(symbol) {
  const stepTable = (steps) => table([
    textColumn("Name", (step) => step.symbol.title, (step) => link(step.symbol)), textColumn("How", (step) => step.label), textColumn("At", (step) => step.site),
  ], steps, { rowsAtOnce: 20 });
  const facts = [symbol.kind, symbol.place, symbol.bytes > 0 && `${formatNumber(symbol.bytes)} bytes${partsOf(symbol)}`, symbol.stripped && "stripped from the story",
    hasReferences && symbol.retained > symbol.bytes && `retains ${formatNumber(symbol.retained)}`];
  const relatives = (title, list) => list.length > 0 && element("div", {}, faint(title + " "), links(list, 30));
  const family = symbol.classes ? [relatives("Inherits from", classesOf(symbol)), relatives("Inherited by", heirsOf(symbol)),
    relatives("Inside", symbol.kind === "object" && symbols[symbol.parent] ? [symbols[symbol.parent]] : []), relatives("Holds", symbol.children)].filter(Boolean)
    : [relatives("Inlined in", (symbol.inlinedIn ?? []).map((id) => symbols[id])), relatives("Also holds the code of", symbol.absorbed)].filter(Boolean);
  return [
    heading(symbol.title, facts.filter(Boolean).join(", ")),
    livenessPanel(symbol),
    playPanel(symbol),
    family.length > 0 && panel(null, family),
    hasReferences && panel(null, referenceGraph(symbol)),
    hasReferences && columns(panel("Used by", stepTable(symbol.users)), panel("Uses", stepTable(symbol.uses))),
  ];
}
