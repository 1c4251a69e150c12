// A source file, coloured by what the plays reached.

const LINES_AT_ONCE = 1000;
const LONGEST_DEFINITION = 200;

/** A link to a line of source, or plain text if the report does not have that file. */
function sourceLink(item, text = placeText(item)) {
  const index = play.coverage.files.findIndex((file) => file.name === item.file);
  return index >= 0 ? element("a", { href: `#source/${index}/${item.line}` }, text) : text;
}

/** A profile puts an object's texts at the object's first line, so look on from there for the opening words. */
function lineOfText(item, lines) {
  const opening = '"' + item.text.match(/^[\w ,.'-]{0,20}/)[0].trimEnd();
  const offset = lines.slice(item.line - 1, item.line + LONGEST_DEFINITION).findIndex((line) => line.includes(opening));
  return item.line + (opening.length > 1 ? Math.max(0, offset) : 0);
}

function sourcePage(index, wanted) {
  const file = play.coverage.files[index];
  const text = Object.hasOwn(play.sources, file.name) ? play.sources[file.name] : null;
  const title = heading(fileName(file.name), `${formatNumber(file.lines.reached)} of ${formatNumber(file.lines.total)} lines ran.`);
  if (!text) return [title, panel(null, paragraph("This file was not found when the report was made. Give its folder with --source."))];

  const partial = new Set(file.partial);
  const unreached = d3.group(["texts", "rooms", "grammar"].flatMap((kind) =>
    play.coverage[kind].filter((item) => item.count === 0 && item.file === file.name).map((item) => ({ kind, line: kind === "texts" ? lineOfText(item, text) : item.line }))), (item) => item.line);
  const notes = { texts: "text never printed", rooms: "never entered", grammar: "never matched" };
  const stateOf = (number) => (file.counts[number] === 0 ? "missed" : partial.has(number) ? "partial" : file.counts[number] ? "ran" : "");
  const row = (number) => {
    const remark = file.counts[number] === undefined && [...new Set(unreached.get(number)?.map((item) => notes[item.kind]))].join(", ");
    return element("div", { className: stateOf(number) + (number === wanted && wanted > 1 ? " wanted" : "") },
      element("span", { className: "line" }, number), element("span", { className: "count" }, number in file.counts ? formatNumber(file.counts[number]) : ""),
      element("code", {}, text[number - 1], remark ? element("em", {}, remark) : null));
  };
  const first = Math.floor((Math.min(Math.max(wanted, 1), text.length) - 1) / LINES_AT_ONCE) * LINES_AT_ONCE + 1;
  const last = Math.min(first + LINES_AT_ONCE - 1, text.length);
  const goTo = (line, label) => line >= 1 && line <= text.length && sourceLink({ file: file.name, line }, label);
  const numbers = Object.keys(file.counts).map(Number);
  const nextMissed = numbers.find((number, at) => number > wanted && file.counts[number] === 0 && file.counts[numbers[at - 1]] !== 0);
  const key = ["ran", "partial", "missed"].map((state, at) => element("span", { className: "key " + state }, ["ran", "ran in part", "never ran"][at]));
  const bar = controls(key, faint(`Lines ${formatNumber(first)} to ${formatNumber(last)} of ${formatNumber(text.length)}`),
    goTo(first - LINES_AT_ONCE, "Earlier"), goTo(last + 1, "Later"), goTo(nextMissed, "Next that never ran"));
  bar.classList.add("floating");
  return [title, bar, panel(null, element("div", { className: "source" }, d3.range(first, last + 1).map(row)))];
}
