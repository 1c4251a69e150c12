// What profiles add: the coverage and profile pages, and the weights of the call graph.

const play = data.play;
const routinesByName = d3.index(d3.groups(symbols.filter((symbol) => symbol.kind === "routine"), (routine) => routine.name), ([name]) => name);
const routineNamed = (name, line) => {
  const namesakes = routinesByName.get(name)?.[1] ?? [];
  return namesakes.find((routine) => routine.line === line) ?? namesakes[0];
};
const shareOfPlay = (instructions) => formatShare(instructions / (play.costs.instructions || 1));

for (const cost of play?.costs.routines ?? []) Object.assign(routineNamed(cost.name, cost.line) ?? {}, { cost });
for (const covered of play?.coverage.routines ?? []) Object.assign(routineNamed(covered.name, covered.line) ?? {}, { covered });
for (const [fromName, toName, instructions] of play?.calls ?? []) {
  const [from, to] = [routineNamed(fromName), routineNamed(toName)];
  if (from && to) {
    weigh(from.uses, to, instructions);
    weigh(to.users, from, instructions);
  }
}

/** Notes the instructions run under a call. One that the source does not show was made through a table. */
function weigh(steps, symbol, instructions) {
  if (!steps.some((step) => step.symbol === symbol && step.label !== "name")) steps.push({ symbol, label: "dispatch", site: "" });
  steps.filter((step) => step.symbol === symbol).forEach((step) => (step.heat = instructions / (play.costs.instructions || 1)));
}

const routineLink = (name, line) => (routineNamed(name, line) ? link(routineNamed(name, line)) : name);
const placeText = (item) => (item.file === null ? "(veneer)" : `${fileName(item.file)}:${item.line}`);
const placeColumn = textColumn("Place", placeText, (item) => [sourceLink(item), item.original && faint(" from " + placeText(item.original))]);
const fraction = (share) => (share.total === 0 ? 1 : share.reached / share.total);

function shareColumn(title, shareOf) {
  const show = (share) => [`${formatNumber(share.reached)} of ${formatNumber(share.total)} `, element("meter", { value: fraction(share), low: 0.5, high: 0.8, optimum: 1 })];
  return numberColumn(title, (row) => fraction(shareOf(row)), (row) => show(shareOf(row)));
}

function coveragePage() {
  const { plays, totals, files, routines: covered, rooms, grammar, texts } = play.coverage;
  const card = (name, label) => panel(null, element("b", {}, totals[name].total === 0 ? "\u2013" : formatShare(fraction(totals[name]))),
    faint(`${formatNumber(totals[name].reached)} of ${formatNumber(totals[name].total)} ${label}`));
  const never = (items) => items.filter((item) => item.count === 0);
  const text = (title) => textColumn(title, (item) => item.text.replaceAll("\n", "^"));
  const owner = (title) => textColumn(title, (item) => item.name ?? "");
  const missedLines = numberColumn("Missed", (routine) => routine.lines.total - routine.lines.reached);
  const short = { rowsAtOnce: 15 };
  return [
    heading("Coverage", `What ${plays === 1 ? "one play" : formatNumber(plays) + " plays"} reached. Click a file or a place to see its source.`),
    element("div", { className: "cards" }, card("lines", "lines"), card("routines", "routines"), card("rooms", "rooms"), card("grammar", "grammar lines"), card("texts", "texts")),
    panel("Files", table([
      textColumn("File", (file) => file.name, (file) => sourceLink({ file: file.name, line: 1 }, fileName(file.name))), symbolColumns.origin,
      shareColumn("Lines", (file) => file.lines), shareColumn("Routines", (file) => file.routines)], files)),
    panel("Routines with lines that never ran", table([
      textColumn("Routine", (routine) => routine.name, (routine) => routineLink(routine.name, routine.line)), symbolColumns.origin, placeColumn,
      numberColumn("Calls", (routine) => routine.calls), missedLines, shareColumn("Lines", (routine) => routine.lines),
    ], d3.sort(covered.filter(missedLines.value), (routine) => routine.origin, (routine) => -missedLines.value(routine)), short)),
    columns(panel("Rooms never entered", table([text("Room"), placeColumn], never(rooms).map((room) => ({ ...room, text: room.text || room.name })), short)),
      panel("Grammar lines never matched", table([text("Line"), placeColumn], never(grammar), short))),
    panel("Texts never printed", table([text("Text"), owner("In"), placeColumn], never(texts), short)),
  ];
}

function profilePage() {
  const { instructions, routines: costly, lines, commands } = play.costs;
  const cost = (title, field) => numberColumn(title, (row) => row[field], (row) => [formatNumber(row[field]), faint(" " + shareOfPlay(row[field]))]);
  const count = (title, field) => numberColumn(title, (row) => row[field]);
  const short = { rowsAtOnce: 15 };
  return [
    heading("Profile", `${formatNumber(instructions)} instructions. A routine's total includes all that it calls.`),
    panel(null, flameGraph()),
    panel("Routines", table([textColumn("Routine", (row) => row.name, (row) => routineLink(row.name, row.line)), placeColumn,
      count("Calls", "calls"), cost("Own", "own"), cost("Total", "total")], costly, short)),
    columns(panel("Lines", table([textColumn("Routine", (row) => row.routine), placeColumn, cost("Own", "own")], lines, short)),
      panel("Commands", table([textColumn("Command", (row) => row.text), count("Times", "times"), count("Most", "most"), cost("Total", "total")], commands, short))),
  ];
}

/** What the plays say of a routine, for its page. */
function playPanel({ cost, covered }) {
  if (!cost && !covered) return null;
  const facts = [
    cost ? `${formatNumber(cost.calls)} calls, ${shareOfPlay(cost.own)} of the instructions itself and ${shareOfPlay(cost.total)} in all.` : covered.calls === 0 && "It never ran.",
    covered?.calls > 0 && `${covered.lines.reached} of its ${covered.lines.total} lines ran.`,
  ];
  return panel("In play", facts.filter(Boolean).join(" ") + " ", covered && sourceLink(covered, "See the source"));
}
