// Every byte of the story as an area: by file, then by symbol.

const TREEMAP_HEIGHT = 480;
const GROUP_HEADING = 18;
const SMALLEST_TILE = 2;
const UNUSED_COLOUR = "#ef8f86";
const GROUP_COLOURS = ["#9fc3ea", "#a9d8b0", "#f0d48a", "#c9b6e8", "#9fdad8", "#e8c3a0", "#c7d39a", "#c4cbd4"];

function bytesByFile() {
  const byFile = d3.group(symbols.filter((symbol) => symbol.storyBytes > 0), (symbol) => symbol.file ?? "(veneer)");
  return data.size.files.filter((file) => file.bytes > 0).map((file, index) => ({
    name: file.name.split(/[\\/]/).pop(),
    colour: GROUP_COLOURS[index % GROUP_COLOURS.length],
    bytes: file.bytes,
    children: byFile.get(file.name)?.map((symbol) => ({ name: symbol.title, symbol, bytes: symbol.storyBytes })),
  }));
}

function treemap() {
  const files = bytesByFile();
  const area = element("div", { className: "treemap" });
  const back = element("button", { onclick: () => draw(files) }, "All files");
  let current = files;

  function tile(node) {
    const { name, symbol, colour } = node.data;
    const tint = colour ?? (symbol.unused ? UNUSED_COLOUR : d3.interpolateRgb(node.parent.data.colour, "white")(0.55));
    const [width, height] = [node.x1 - node.x0, node.y1 - node.y0];
    const box = element("div", { className: symbol ? "" : "group", title: `${name}\n${formatNumber(node.value)} bytes` }, width > 36 && height > 14 && name);
    Object.assign(box.style, { left: node.x0 + "px", top: node.y0 + "px", width: width + "px", height: height + "px", background: tint });
    box.onclick = () => (symbol ? (location.hash = symbolAddress(symbol)) : draw([node.data]));
    return box;
  }

  function draw(groups) {
    current = groups;
    const root = d3.hierarchy({ children: groups }).sum((each) => (each.children ? 0 : each.bytes)).sort((a, b) => b.value - a.value);
    d3.treemap().size([area.clientWidth, TREEMAP_HEIGHT]).round(true).padding(1).paddingTop((node) => (node.depth === 1 ? GROUP_HEADING : 0))(root);
    const visible = (node) => node.depth > 0 && node.x1 - node.x0 >= SMALLEST_TILE && node.y1 - node.y0 >= SMALLEST_TILE;
    area.replaceChildren(...root.descendants().filter(visible).map(tile));
    back.hidden = groups === files;
  }

  // The area has a width once the caller has put it in the page. The observer alone would wait for a painted frame.
  queueMicrotask(() => draw(current));
  new ResizeObserver(() => area.isConnected && draw(current)).observe(area);
  return element("div", {}, controls(back, faint("Click a file to enlarge it, or a symbol to go there. Red is unused.")), area);
}
