// Every byte of the story as an area: by file, then by group, then by symbol.

const TREEMAP_HEIGHT = 640;
const TILE_LINE = 15;
const TILE_INSET = 4;
const TILE_FONT = "11px system-ui, sans-serif";
const HEADING_FONT = "600 " + TILE_FONT;
/** In square pixels: about the least that can carry a name and a size. */
const SMALLEST_TILE = 2400;
const UNUSED_COLOUR = "#ef8f86";
const GROUP_COLOURS = ["#8db8e6", "#96cf9f", "#edcb70", "#bfa8e4", "#8bd2cf", "#e4b68b", "#bcca85", "#b7c0cb"];

const folder = (name, children) => ({ name, children, bytes: d3.sum(children, (child) => child.bytes) });

function storyParts() {
  const byFile = d3.group(symbols.filter((symbol) => symbol.storyBytes > 0), (symbol) => symbol.file ?? "(veneer)");
  const cell = (symbol) => ({ name: symbol.name, symbol, bytes: symbol.storyBytes });
  const gathered = (list, keyOf, nameOf, inner) => d3.groups(list, keyOf)
    .map(([key, members]) => (members.length === 1 ? cell(members[0]) : folder(nameOf(key), inner(members))));
  const withMethods = (list) => gathered(list, (symbol) => symbol.holder, (id) => symbols[id].name, (members) =>
    members.map((member) => ({ ...cell(member), name: member.holder === member.id ? member.name : member.name.replace(/^\w+(\.|::)/, "") })));
  const groupsOf = (list) => gathered(list, (symbol) => symbol.group, (name) => name, withMethods);
  const files = data.size.files.filter((file) => file.bytes > 0).map((file) => {
    const parts = byFile.has(file.name) ? groupsOf(byFile.get(file.name)) : data.remainders.filter((rest) => rest.file === file.name);
    return folder(fileName(file.name), parts.length === 1 && parts[0].children ? parts[0].children : parts);
  });
  return folder("Whole story", files);
}

/** The part as it is drawn: what is too small to label becomes one tile, which can be opened in its turn. */
function foldSmall(part, leastBytes, isTop) {
  const children = d3.sort(part.children ?? [], (child) => -child.bytes);
  const large = children.filter((child) => child.bytes >= leastBytes).length;
  // Even if all are small, opening a tile has to show something.
  const count = large + 1 >= children.length ? children.length : Math.max(large, isTop ? Math.min(60, children.length) * (large === 0) : 0);
  if (!isTop && (large === 0 || part.bytes < 6 * leastBytes)) return { part };
  const rest = children.slice(count);
  const others = rest.length > 0 ? [{ part: folder(`${formatNumber(rest.length)} smaller`, rest), isRest: true }] : [];
  return { part, children: [...children.slice(0, count).map((child) => foldSmall(child, leastBytes, false)), ...others] };
}

function tileColour(node) {
  if (node.data.part.symbol?.unused) return UNUSED_COLOUR;
  // A game in one file would be all one colour, so the groups inside a dominant part have their own.
  const line = node.ancestors().reverse();
  const depth = line[1].value > 0.8 * line[0].value && line.length > 2 ? 2 : 1;
  const base = GROUP_COLOURS[(line[depth].parent.children.indexOf(line[depth]) + depth - 1) % GROUP_COLOURS.length];
  return d3.interpolateRgb(base, "white")(Math.min(0.8, 0.3 * (node.depth - depth) + (node.children ? 0 : 0.15)));
}

function tileLines(node, width, height) {
  const { name } = node.data.part;
  const bytes = formatNumber(node.value);
  const font = node.children ? HEADING_FONT : TILE_FONT;
  const fits = (text) => textWidth(text, font) <= width;
  if (height < TILE_LINE) return [];
  if (!node.children && height >= 2 * TILE_LINE) return [fitted(name, width, font), fits(bytes) && bytes].filter(Boolean);
  const beside = fitted(name, width - textWidth("  " + bytes, font), font);
  return [beside ? `${beside}  ${bytes}` : fitted(name, width, font)];
}

function treemap() {
  const area = element("div", { className: "treemap" });
  const trail = element("span");
  let opened = [storyParts()];

  function tile(node) {
    const { part } = node.data;
    const [width, height] = [node.x1 - node.x0, node.y1 - node.y0];
    const lines = tileLines(node, width - 2 * TILE_INSET, height).map((line) => element("span", {}, line));
    const title = `${part.symbol?.title ?? part.name}\n${formatNumber(node.value)} bytes, ${formatShare(node.value / data.size.bytes)}`;
    const box = element("div", { className: node.children ? "group" : node.data.isRest ? "rest" : "", title }, lines);
    Object.assign(box.style, { left: node.x0 + "px", top: node.y0 + "px", width: width + "px", height: height + "px", background: tileColour(node) });
    const path = () => node.ancestors().reverse().slice(1).map((each) => each.data.part);
    box.onclick = () => (part.symbol ? (location.hash = symbolAddress(part.symbol)) : part.children && open([...opened, ...path()]));
    return box;
  }

  function open(parts) {
    opened = parts;
    const top = parts.at(-1);
    const root = d3.hierarchy(foldSmall(top, (top.bytes * SMALLEST_TILE) / (area.clientWidth * TREEMAP_HEIGHT), true))
      .sum((each) => (each.children ? 0 : each.part.bytes)).sort((a, b) => b.value - a.value);
    d3.treemap().tile(wideTiles).size([area.clientWidth, TREEMAP_HEIGHT]).round(true).paddingInner(1)
      .paddingOuter((node) => (node.depth > 0 ? 2 : 0)).paddingTop((node) => (node.depth > 0 ? TILE_LINE + 1 : 0))(root);
    area.replaceChildren(...root.descendants().slice(1).filter((node) => node.x1 > node.x0 && node.y1 > node.y0).map(tile));
    trail.replaceChildren(...parts.flatMap((part, index) =>
      [index > 0 ? " \u203a " : "", element("button", { disabled: part === top, onclick: () => open(parts.slice(0, index + 1)) }, part.name)]));
  }

  drawToWidth(area, () => open(opened));
  return element("div", {}, controls(trail, faint("Sizes are in bytes. Click a group to open it, or a symbol to go there. Red is unused.")), area);
}

/** Names run across, so tiles are laid out as squares in a space that is then stretched sideways. */
function wideTiles(node, x0, y0, x1, y1) {
  const stretch = 2.4;
  d3.treemapSquarify.ratio(1)(node, x0 / stretch, y0, x1 / stretch, y1);
  node.children.forEach((child) => Object.assign(child, { x0: child.x0 * stretch, x1: child.x1 * stretch }));
}
