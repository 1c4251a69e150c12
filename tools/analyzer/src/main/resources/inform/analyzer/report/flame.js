// The tree of calls, with callers on top and each box as wide as the instructions run under it.

const FLAME_ROW = 19;
const NARROWEST_FLAME = 2;
const FLAME_COLOURS = { game: "#f3b562", library: "#9fc3ea", veneer: "#cfd5dd" };

function flameTree() {
  const root = { name: "all", total: play.costs.instructions, children: [] };
  const nodes = [];
  for (const [parent, name, total] of play.flames) {
    nodes.push({ name, total, parent: nodes[parent] ?? root, children: [] });
    nodes.at(-1).parent.children.push(nodes.at(-1));
  }
  return root;
}

function flameGraph() {
  const area = element("div", { className: "flames" });
  let focus = flameTree();

  function box(node, depth, left, width) {
    const label = `${node.name}  ${shareOfPlay(node.total)}`;
    const room = width - 2 * TILE_INSET;
    const text = textWidth(label, TILE_FONT) <= room ? label : fitted(node.name, room, TILE_FONT);
    const title = `${node.name}\n${formatNumber(node.total)} instructions, ${shareOfPlay(node.total)}`;
    const flame = element("div", { title, onclick: () => { focus = node; draw(); } }, element("span", {}, text));
    const background = FLAME_COLOURS[routineNamed(node.name)?.origin ?? "veneer"];
    Object.assign(flame.style, { left: left + "px", top: depth * FLAME_ROW + "px", width: width - 1 + "px", background });
    return flame;
  }

  function draw() {
    const above = [];
    for (let node = focus.parent; node; node = node.parent) above.unshift(node);
    const boxes = above.map((node, depth) => box(node, depth, 0, area.clientWidth));
    const scale = area.clientWidth / (focus.total || 1);
    const pending = [{ node: focus, depth: above.length, left: 0 }];
    for (const { node, depth, left } of pending) {
      boxes.push(box(node, depth, left, node.total * scale));
      let next = left;
      for (const child of d3.sort(node.children, (each) => -each.total).filter((each) => each.total * scale >= NARROWEST_FLAME)) {
        pending.push({ node: child, depth: depth + 1, left: next });
        next += child.total * scale;
      }
    }
    area.style.height = (pending.at(-1).depth + 1) * FLAME_ROW + "px";
    area.replaceChildren(...boxes);
  }

  drawToWidth(area, draw);
  const key = Object.entries(FLAME_COLOURS).map(([origin, colour]) => element("span", { className: "key flame", style: "background: " + colour }, origin));
  return element("div", {}, controls(key, faint("Callers are above what they call. Click a box to widen it, or one above to go back.")), area);
}
