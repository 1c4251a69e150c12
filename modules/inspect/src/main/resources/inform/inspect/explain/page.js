// Links the panes: the rows that come from one source line light up together.
const rowsOf = (line, within = document) => within.querySelectorAll(`[data-line="${line}"]`);
const lineAt = event => event.target.closest("[data-line]")?.dataset.line;
const linesWithTokens = [...document.querySelectorAll("#tokens [data-line]")];
const stops = (linesWithTokens.length ? linesWithTokens : [...document.querySelectorAll("#source [data-line]")])
  .map(row => Number(row.dataset.line));
let chosen = 0;

function light(style, line) {
  document.querySelectorAll("." + style).forEach(row => row.classList.remove(style));
  rowsOf(line).forEach(row => row.classList.add(style));
}

function choose(line, clickedPane) {
  chosen = Number(line);
  light("chosen", chosen);
  for (const pane of document.querySelectorAll(".rows")) {
    const first = rowsOf(chosen, pane)[0];
    if (first && pane !== clickedPane) {
      pane.scrollTop = first.offsetTop - pane.clientHeight / 4;
    }
  }
}

document.addEventListener("mouseover", event => light("hovered", lineAt(event)));
document.addEventListener("click", event => {
  if (lineAt(event)) {
    choose(lineAt(event), event.target.closest(".rows"));
  }
});
document.addEventListener("keydown", event => {
  const next = event.key === "ArrowDown" ? stops.find(line => line > chosen)
    : event.key === "ArrowUp" ? stops.filter(line => line < chosen).pop() : undefined;
  if (next) {
    event.preventDefault();
    choose(next);
  }
});

// An address that ends in #L12 opens at line 12.
const followAddress = () => choose(location.hash.match(/^#L(\d+)$/)?.[1] ?? 0);
addEventListener("hashchange", followAddress);
followAddress();
