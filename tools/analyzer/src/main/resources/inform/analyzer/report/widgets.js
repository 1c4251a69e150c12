// Small pieces of page: links, panels and sortable tables.

const ROWS_AT_ONCE = 100;
const formatNumber = d3.format(",");
const formatShare = d3.format(".1%");

function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.flat().filter((child) => child !== null && child !== undefined && child !== false));
  return node;
}

const faint = (...children) => element("span", { className: "faint" }, ...children);
const paragraph = (...children) => element("p", { className: "faint" }, ...children);
const controls = (...children) => element("div", { className: "controls" }, ...children);
const panel = (title, ...children) => element("section", {}, title && element("h2", {}, title), ...children);
const columns = (...children) => element("div", { className: "columns" }, ...children);
const symbolAddress = (symbol) => "#symbol/" + symbol.id;
const link = (symbol) => element("a", { href: symbolAddress(symbol), className: symbol.unused ? "dead" : "" }, symbol.title);

/** Links to the first few symbols, and a count of the rest. */
function links(list, most) {
  const parts = list.slice(0, most).flatMap((symbol, index) => [index > 0 && ", ", link(symbol)]);
  return element("span", {}, parts, list.length > most && ` and ${formatNumber(list.length - most)} more`);
}

/** A column: `value` is what it sorts and filters by, and `show` what it displays. */
const textColumn = (heading, value, show = value) => ({ heading, value, show });
const numberColumn = (heading, value, show = (row) => formatNumber(value(row))) => ({ heading, value, show, numeric: true });

const symbolColumns = {
  name: textColumn("Name", (symbol) => symbol.title, link),
  kind: textColumn("Kind", (symbol) => symbol.kind),
  origin: textColumn("Origin", (symbol) => symbol.origin),
  place: textColumn("Place", (symbol) => symbol.place),
  bytes: numberColumn("Bytes", (symbol) => symbol.bytes),
  retained: numberColumn("Retained", (symbol) => symbol.retained),
};

/** A table that sorts by any column, and that filters and shows a part at a time when it is long. */
function table(columnList, rows, { sortBy = null, rowsAtOnce = ROWS_AT_ONCE } = {}) {
  if (rows.length === 0) return paragraph("None.");
  const collator = new Intl.Collator(undefined, { numeric: true });
  let order = sortBy && { column: sortBy, descending: sortBy.numeric };
  let limit = rowsAtOnce;
  const body = element("tbody");
  const count = faint();
  const filter = element("input", { type: "search", placeholder: "Filter", ariaLabel: "Filter", oninput: draw });
  const more = element("button", { onclick: () => { limit += 5 * ROWS_AT_ONCE; draw(); } }, "Show more");
  const cell = (tag, column, content) => element(tag, { className: column.numeric ? "number" : column.heading === "Place" ? "place" : "" }, content);
  const headings = columnList.map((column) => cell("th", column, element("button", { onclick: () => sortOn(column) }, column.heading)));

  function sortOn(column) {
    order = { column, descending: order?.column === column ? !order.descending : column.numeric };
    draw();
  }

  function compare(a, b) {
    const [left, right] = [order.column.value(a), order.column.value(b)];
    return (order.column.numeric ? left - right : collator.compare(left, right)) * (order.descending ? -1 : 1);
  }

  function draw() {
    const words = filter.value.toLowerCase().split(/\s+/).filter(Boolean);
    const holds = (row, word) => columnList.some((column) => !column.numeric && column.value(row).toLowerCase().includes(word));
    const kept = rows.filter((row) => words.every((word) => holds(row, word)));
    if (order) kept.sort(compare);
    headings.forEach((heading, index) => {
      heading.ariaSort = order?.column !== columnList[index] ? "none" : order.descending ? "descending" : "ascending";
    });
    body.replaceChildren(...kept.slice(0, limit).map((row) => element("tr", {}, columnList.map((column) => cell("td", column, column.show(row))))));
    count.textContent = `${formatNumber(Math.min(limit, kept.length))} of ${formatNumber(kept.length)}`;
    more.hidden = kept.length <= limit;
  }

  draw();
  const grid = element("table", {}, element("thead", {}, element("tr", {}, headings)), body);
  return element("div", {}, rows.length > Math.min(rowsAtOnce, 25) && controls(filter, count), grid, more);
}
