// Graphs that unfold a step at a time, so that their size follows the reader's interest and not the game's.

const ROW = 28;
const BOX_HEIGHT = 22;
const COLUMN_GAP = 70;
const CHARACTER_WIDTH = 7.9;
const LONGEST_LABEL = 46;
const BRANCHES_AT_ONCE = 20;
const FEW_BRANCHES = 3;
const FIRST_ENTRIES = 12;
const TOGGLE_ROOM = 20;
const HOTTEST_EDGE = 9;
/** A call with more than this share of the instructions opens by itself, for a few steps. */
const HOT_SHARE = 0.3;
const HOT_STEPS = 1;
const MARGIN = 24;
const SMALLEST_SCALE = 0.75;

/** A place in an unfolding graph. `neighbours` gives the {symbol, label} steps that lead on from a symbol. */
class Branch {
  constructor(step, neighbours, openDepth, limit = BRANCHES_AT_ONCE) {
    Object.assign(this, step, { neighbours, openDepth, limit, steps: neighbours(step.symbol), open: openDepth > 0 || (step.heat > HOT_SHARE && openDepth > -HOT_STEPS) });
    this.made = [];
  }

  get text() {
    const title = this.symbol.title;
    // Under a caller, a routine shows only the share that ran under that call.
    const isTop = this.label === undefined || this.label === "entry";
    const share = isTop && this.symbol.cost ? " " + shareOfPlay(this.symbol.cost.total) : this.heat ? " " + formatShare(this.heat) : "";
    return (title.length > LONGEST_LABEL ? title.slice(0, LONGEST_LABEL - 1) + "\u2026" : title) + share;
  }

  get visible() {
    if (!this.open) return [];
    // A routine that opens by itself shows only a few, so that the first view stays short.
    const make = (step) => new Branch(step, this.neighbours, this.openDepth - 1, (this.openDepth > 1 || step.heat > HOT_SHARE) && step.label !== "" ? FEW_BRANCHES : BRANCHES_AT_ONCE);
    const count = this.steps.length === this.limit + 1 ? this.steps.length : this.limit;
    const shown = this.steps.slice(0, count).map((step, index) => (this.made[index] ??= make(step)));
    const hidden = this.steps.length - shown.length;
    const more = { text: `${formatNumber(hidden)} more\u2026`, label: "", steps: [], showMore: () => (this.limit += 2 * BRANCHES_AT_ONCE) };
    return hidden > 0 ? [...shown, more] : shown;
  }
}

const boxWidth = (branch) => branch.text.length * CHARACTER_WIDTH + 16;

/** Lays a tree out to the right (1) or left (-1) of a root whose box starts at x = 0. */
function layOut(top, direction) {
  const root = d3.tree().nodeSize([ROW, 1]).separation((a, b) => (a.parent === b.parent ? 1 : 1.3))(d3.hierarchy(top, (branch) => branch.visible));
  const widths = d3.rollup(root, (nodes) => d3.max(nodes, (node) => boxWidth(node.data)), (node) => node.depth);
  root.each((node) => {
    const width = boxWidth(node.data);
    const offset = d3.sum(d3.range(node.depth), (depth) => widths.get(depth) + COLUMN_GAP);
    const left = direction > 0 ? offset : widths.get(0) - offset - width;
    Object.assign(node, { width, left, middle: node.x, direction });
    node.inner = direction > 0 ? left : left + width;
    node.outer = direction > 0 ? left + width : left;
    node.columnEdge = node.inner + direction * (widths.get(node.depth) + TOGGLE_ROOM);
  });
  return root;
}

/** Straight out to the edge of the column, so as not to cross a longer neighbour, and then curved. */
function edgePath({ source, target }) {
  const curve = d3.linkHorizontal()({ source: [source.columnEdge, source.middle], target: [target.inner, target.middle] });
  return `M${source.outer},${source.middle}` + curve.replace("M", "L");
}

function nodeClass(node) {
  const symbol = node.data.symbol;
  const kind = ["routine", "class", "object"].includes(symbol?.kind) ? symbol.kind : "other";
  return `node ${kind}${symbol?.origin === "game" ? " game" : ""}${symbol?.unused ? " unused" : ""}${symbol?.covered?.calls === 0 ? " idle" : ""}${node.depth === 0 ? " centre" : ""}`;
}

function drawNodes(svg, nodes, redraw) {
  const boxes = svg.append("g").selectAll("g").data(nodes).join("g").attr("class", nodeClass).attr("transform", (node) => `translate(${node.left},${node.middle})`);
  const anchors = boxes.append("a").attr("href", (node) => (node.data.symbol?.id === undefined ? null : symbolAddress(node.data.symbol)));
  anchors.append("rect").attr("y", -BOX_HEIGHT / 2).attr("height", BOX_HEIGHT).attr("width", (node) => node.width).attr("rx", 5);
  anchors.append("text").attr("x", 8).attr("dy", "0.35em").text((node) => node.data.text);
  anchors.append("title").text(({ data: { symbol, label, site } }) => [symbol?.title, symbol?.place, site ? `${label} at ${site}` : label].filter(Boolean).join("\n"));
  anchors.filter((node) => node.data.showMore).on("click", (event, node) => { node.data.showMore(); redraw(); });

  const toggles = boxes.filter((node) => node.depth > 0 && node.data.steps.length > 0).append("g").attr("class", "toggle")
    .attr("transform", (node) => `translate(${node.outer - node.left + 11 * node.direction},0)`)
    .on("click", (event, node) => { node.data.open = !node.data.open; redraw(); });
  toggles.append("circle").attr("r", 8);
  toggles.append("text").attr("text-anchor", "middle").attr("dy", "0.33em").text((node) => (node.data.open ? "\u2212" : "+"));
}

/** A graph with one tree to the right of its root and, optionally, one to the left. */
function unfoldingGraph(right, left) {
  const frame = element("div", { className: "graph" });
  

  function redraw() {
    const roots = [layOut(right, 1), ...(left ? [layOut(left, -1)] : [])];
    const nodes = roots.flatMap((root, index) => root.descendants().slice(index));
    const x = d3.min(nodes, (node) => node.left) - MARGIN;
    const y = d3.min(nodes, (node) => node.middle) - MARGIN;
    const width = d3.max(nodes, (node) => node.left + node.width) + MARGIN - x;
    const height = d3.max(nodes, (node) => node.middle) + MARGIN - y;
    const svg = d3.create("svg").attr("viewBox", [x, y, width, height]).attr("width", width).attr("height", height);

    svg.append("g").selectAll("path").data(roots.flatMap((root) => root.links())).join("path").attr("class", ({ target }) => "edge " + target.data.label).attr("d", edgePath)
      .style("stroke-width", ({ target }) => (target.data.heat ? 1.3 + HOTTEST_EDGE * Math.sqrt(target.data.heat) : null));
    drawNodes(svg, nodes, redraw);
    // It shrinks a little to fit, and scrolls sideways only when it would become too small to read.
    svg.style("min-width", width * SMALLEST_SCALE + "px");
    frame.replaceChildren(svg.node());
  }

  redraw();
  return frame;
}

const EDGE_KINDS = ["call", "message", "dispatch", "address", "name"];
const kindOf = (step) => step.label.replace("possible ", "");
const heaviestFirst = (list, symbolOf) => d3.sort(list, (each) => -weightOf(symbolOf(each)));

/** A graph under its switches. `graphOf` is given a function that keeps the steps which the switches allow. */
function switchedGraph(hidden, advice, graphOf) {
  const holder = element("div");
  const allowed = (steps) => {
    const wanted = steps.filter((step) => !hidden.has(kindOf(step)) && !hidden.has(step.symbol.kind === "table" ? "table" : step.symbol.origin));
    const strongest = d3.groups(wanted, (step) => step.symbol).map(([, same]) => d3.least(same, (step) => EDGE_KINDS.indexOf(kindOf(step))));
    return d3.sort(heaviestFirst(strongest, (step) => step.symbol), (step) => -(step.heat ?? 0));
  };
  const draw = () => holder.replaceChildren(graphOf(allowed));
  const toggle = (name, ...sample) => element("label", {},
    element("input", { type: "checkbox", checked: !hidden.has(name), onchange: () => { if (!hidden.delete(name)) hidden.add(name); draw(); } }), ...sample, " " + name);
  const kinds = EDGE_KINDS.map((kind) => {
    const sample = d3.create("svg").attr("width", 30).attr("height", 8);
    sample.append("path").attr("d", "M0,4H30").attr("class", "edge " + kind);
    return toggle(kind, sample.node());
  });
  draw();
  return element("div", {}, controls(toggle("library"), toggle("veneer"), kinds), paragraph(advice), holder);
}

/** What uses a symbol, on its left, and what it uses, on its right. */
function referenceGraph(symbol) {
  const hidden = new Set([symbol.kind === "routine" && "name", symbol.origin !== "veneer" && "veneer"]);
  return switchedGraph(hidden, "Users are on the left. Click + to unfold, or a name to go there.", (allowed) => {
    const side = (field) => new Branch({ symbol }, (each) => allowed(each[field]), allowed(symbol[field]).length <= FEW_BRANCHES ? 2 : 1);
    return unfoldingGraph(side("uses"), side("users"));
  });
}

/** The game's own routines that no other of them calls, each with what it calls. */
function gameGraph() {
  const own = routines.filter((routine) => routine.origin === "game" && !routine.unused);
  const isCalledByGame = (routine) => routine.users.some((step) => ["call", "address"].includes(kindOf(step)) && step.symbol.kind === "routine" && step.symbol.origin === "game" && step.symbol !== routine);
  const isMain = (routine) => routine.name.toLowerCase() === "main";
  // With a profile the way from Main is the one to follow, even if Main is the library's.
  const libraryMain = routines.filter((routine) => play && isMain(routine) && routine.origin !== "game");
  const starts = heaviestFirst([...libraryMain, ...own.filter((routine) => !isCalledByGame(routine))], (routine) => routine);
  const tops = d3.sort(starts, (routine) => !isMain(routine) && (Boolean(play) || routine.name.toLowerCase() !== "initialise"));
  const root = { title: data.title };
  const advice = "The game's routines that the library or a table starts, weightiest first, and what they call. Click + to unfold, or a name to go there.";
  return switchedGraph(new Set(["veneer", "name"]), advice, (allowed) => {
    const steps = (symbol) => (symbol === root ? tops.map((top) => ({ symbol: top, label: "entry" })) : allowed(symbol.uses));
    return unfoldingGraph(new Branch({ symbol: root }, steps, 2, FIRST_ENTRIES));
  });
}

/** A forest under a made-up root. `below` gives the symbols under a symbol. */
function forestGraph(title, tops, below, openDepth) {
  const root = { title };
  const steps = (symbol) => (symbol === root ? tops : below(symbol)).map((each) => ({ symbol: each, label: "" }));
  return unfoldingGraph(new Branch({ symbol: root }, steps, openDepth));
}
